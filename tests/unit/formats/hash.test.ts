import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { contentHash } from '$lib/formats/hash';

test('a text of any length hashes as its UTF-8 does in Node', () => {
  for (const length of [2000, 1025, 1024, 1023, 1022, 1021, 1020, 3, 0])
    for (const end of ['', 'é', '🦀', '\ud83e']) {
      const text = 'a'.repeat(length) + end;
      expect(contentHash(text)).toBe(createHash('sha256').update(text).digest('hex'));
    }
});

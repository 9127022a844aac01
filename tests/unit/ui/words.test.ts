import { expect, test } from 'vitest';
import { grouped } from '../../../src/lib/ui/words';

test.each([0, 999, 1000, 50_000, 123_456, 1_000_000])(
  '%i is grouped as Intl groups it',
  (count) => {
    expect(grouped(count)).toBe(count.toLocaleString('en'));
  },
);

import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('inspect lists the decks and cards in use in a backup, and counts its media and reviews', () => {
  const args = ['bin/outlives.js', 'inspect', 'tests/fixtures/frozen/backup-1.outlives', '--json'];
  expect(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }))).toMatchObject({
    decks: [
      {
        id: 'mine',
        cards: ['compiles', 'fix', 'basic', 'cloze', 'choice'].map((kind) => ({ kind })),
      },
      { id: 'off', cards: [{ id: 'pick' }] },
    ],
    media: 1,
    // Of its four answers, one was undone and one is to a built-in card.
    reviews: 2,
  });
});

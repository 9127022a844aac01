import { expect, test } from 'vitest';
import { FormatError } from '../../../src/lib/formats/format-error';
import { contentHash } from '../../../src/lib/formats/hash';
import { LOCK_VERSION } from '../../../src/lib/formats/lock/lock';
import { cardsOf, fixture, read } from '../../support/text-files';

function forged(change) {
  const lock = JSON.parse(fixture('deck.lock.json'));
  change(lock, ...lock.cards);
  return JSON.stringify(lock);
}

function rewrite(lock, from, to) {
  lock.source = lock.source.replace(from, to);
  lock.sourceHash = contentHash(lock.source);
}

test("a lock gives its deck with rustc's answers", async () => {
  const [compiles, fix] = (await cardsOf(fixture('deck.lock.json'))).slice(-2);
  expect(compiles.programs[0].errors).toMatchObject([{ code: 'E0382' }]);
  expect(fix.outcomes.map(({ errors }) => errors.length === 0)).toEqual([false, true, false]);
});

test.each(
  Object.entries({
    'a newer version': (lock) => (lock.version = LOCK_VERSION + 1),
    'an edited source': (lock) => (lock.source += 'x'),
    'a source with a problem': (lock) => rewrite(lock, '.fix', '.mend'),
    'the id of a built-in deck': (lock) => rewrite(lock, 'id: kinds', 'id: "course:references"'),
    'a card without answers': (lock) => lock.cards.pop(),
    'too few outcomes': (_, __, fix) => fix.outcomes.pop(),
    'an error that is not there': (_, compiles) => (compiles.outcomes[0].errors = [9]),
    'a verdict against the claim': (_, compiles) => compiles.outcomes.reverse(),
    'a code against the claim': (_, compiles) => (compiles.errors[0].code = 'E0499'),
    'a code that is markup': (_, __, fix) => (fix.errors.at(-1).code = '<img src=x>'),
    'a start that compiles': (_, __, fix) => (fix.outcomes[0].errors = []),
    'a span past the last line': (_, compiles) => (compiles.errors[0].spans[0].endLine = 1e9),
    'a span far past the end of its line': (_, compiles) =>
      (compiles.errors[0].spans[0].endColumn = 1e9),
    'one error a thousand times': (_, compiles) =>
      (compiles.outcomes[0].errors = Array(1000).fill(0)),
    'a message that is no text': (_, compiles) => (compiles.errors[0].message = {}),
  }),
)('a lock with %s is refused', async (_, change) => {
  await expect(read(forged(change))).rejects.toThrow(FormatError);
});

test('a lock cannot bring HTML or other keys beside its source', async () => {
  const text = forged((_, compiles) => Object.assign(compiles, { title: { html: '<script>' } }));
  expect(await cardsOf(text)).toEqual(await cardsOf(fixture('deck.lock.json')));
});

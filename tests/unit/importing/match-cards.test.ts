import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchCards } from '../../../src/lib/importing/matching/match-cards';
import { cardsOf, fixture } from '../../support/text-files';

const FILE = 'What owns a buffer?\tA vector\nteh\tder\nWhen does a borrow end?\tAt its last use';
const ids = (cards) => cards.map(({ id }) => id);
const counts = ({ added, changed, unchanged, missing }) =>
  [added, changed, unchanged, missing].map((cards) => cards.length);

async function reimport(before, after) {
  const stored = matchCards(await cardsOf(before), []).cards;
  return { stored, ...matchCards(await cardsOf(after), stored) };
}

test.each([
  ['the front of a row', FILE, 'owns', 'onws', 1],
  ['the back of a row', FILE, 'A vector', 'Vec<T>', 1],
  ['a front of three letters', FILE, 'teh', 'the', 1],
  ['both sides of a row', FILE, 'end?\tAt its', "ends?\tAt it's", 1],
  ['a hashcards question', fixture('hashcards.md'), 'own?', 'possess?', 1],
  ['a text with two gaps', fixture('hashcards.md'), ' and a ', ' adn a ', 2],
  ['a Markdown heading without an id', '## What is a borow?\nA loan', 'borow', 'borrow', 1],
])('an edit to %s keeps the id', async (_, file, from, to, changed) => {
  const match = await reimport(file, file.replace(from, to));
  expect(ids(match.cards)).toEqual(ids(match.stored));
  expect(counts(match)).toEqual([0, changed, match.stored.length - changed, 0]);
});

test('an edited card is found after the rows were reordered', async () => {
  const match = await reimport(FILE, FILE.replace('owns', 'onws').split('\n').reverse().join('\n'));
  expect(ids(match.cards)).toEqual(ids(match.stored).reverse());
});

test('a different card in the same place starts afresh', async () => {
  expect(counts(await reimport(FILE, FILE.replace('teh\tder', 'cat\tKatze')))).toEqual([
    1, 0, 2, 1,
  ]);
});

test('a new card never takes the id that an edited one kept', async () => {
  const edited = FILE.replace('owns', 'holds');
  const { cards } = await reimport(FILE, edited);
  const match = matchCards(await cardsOf(`What owns a buffer?\tA string\n${edited}`), cards);
  expect(ids(match.cards).slice(1)).toEqual(ids(cards));
  expect(new Set(ids(match.cards)).size).toBe(4);
});

test('cards with ids of their own are matched by them alone', async () => {
  expect(counts(await reimport('## Same {#a}\nText', '## Same {#b}\nText'))).toEqual([1, 0, 0, 1]);
  expect(counts(await reimport('## Old {#a}\nText', '## New {#a}\nOther'))).toEqual([0, 1, 0, 0]);
});

test("a lock updates its bare deck, and the bare deck then keeps rustc's answers", async () => {
  const [deck, lock] = [fixture('deck.md'), fixture('deck.lock.json')];
  expect(counts(await reimport(deck, lock))).toEqual([0, 2, 4, 0]);
  expect(counts(await reimport(lock, deck))).toEqual([0, 0, 6, 0]);
});

test('every one of 2,000 fronts can be edited at once', async () => {
  const file = (word) =>
    Array.from({ length: 2000 }, (_, n) => `${word} number ${n}\tvalue ${n}`).join('\n');
  const match = await reimport(file('Qestion'), file('Question'));
  expect(ids(match.cards)).toEqual(ids(match.stored));
});

test('after any import, ids are distinct and the same file changes nothing', async () => {
  const word = fc.constantFrom('own', 'owns', 'owner', 'lend', 'lends', 'drop');
  const file = fc
    .array(fc.tuple(word, word), { minLength: 1, maxLength: 8 })
    .map((rows) => rows.map((row) => row.join('\t')).join('\n'));
  await fc.assert(
    fc.asyncProperty(fc.array(file, { minLength: 1, maxLength: 4 }), async (files) => {
      let stored = [];
      for (const text of files) {
        const read = await cardsOf(text);
        const { cards, missing } = matchCards(read, stored);
        stored = [...cards, ...missing];
        expect(new Set(ids(stored)).size).toBe(stored.length);
        expect(matchCards(read, stored).unchanged).toEqual(cards);
      }
    }),
    { numRuns: 300 },
  );
});

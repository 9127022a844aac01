import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { misread, read, RUST_LINES, sidesOf } from '../../support/text-files';

const CARDS = [
  ['own', 'to have, and to free'],
  ['borrow', 'to look at\nor to change'],
  ['"move" keyword', 'takes Vec<T>, by value'],
  ['copy', 'the bits\nand no more'],
];
const written = (sides, cards) => CARDS.map((card) => card.join(sides) + cards).join('');

test.each([
  ['quizlet-multiline.txt', ['Smart pointers', 'Box\nRc\nArc']],
  ['quizlet-semicolon-rows.txt', ['copy', 'duplicates the bits']],
  ['quizlet-comma-in-back.txt', ['What is Cell?', 'Mutation, by value, through a shared borrow']],
])('%s gives four whole cards, and says how it was read', async (name, card) => {
  const sides = await sidesOf(misread(name));
  expect(sides).toHaveLength(4);
  expect(sides).toContainEqual(card);
  expect(await read(misread(name))).toMatchObject({
    skipped: [],
    ambiguities: [{ choice: 'quizlet' }],
  });
});

test.each([
  ['\t', '\n'],
  ['\t', ';'],
  ['\t', '\n\n'],
  ['\t', '###'],
  [',', '\n'],
  [',', ';'],
  [' - ', '\n\n'],
  [' - ', '\n'],
  ['=>', '\n'],
  ['@@', '|||'],
  ['##', '\n---\n'],
])('%j between sides and %j between cards are found', async (sides, cards) => {
  expect(await sidesOf(written(sides, cards))).toEqual(CARDS);
});

test('any other text can be chosen for either', async () => {
  const choices = { betweenSides: 'MEANS', betweenCards: 'NEXT' };
  expect(await sidesOf(written('MEANS', 'NEXT'), choices)).toEqual(CARDS);
  expect((await read(written('MEANS', 'NEXT'), choices)).ambiguities).toEqual([]);
});

test('the mark between cards may stand in a back, and a comma in a front', async () => {
  expect(await sidesOf('let\tlet a = 1; let b = 2;own\tfree;move\tgive;')).toEqual([
    ['let', 'let a = 1; let b = 2'],
    ['own', 'free'],
    ['move', 'give'],
  ]);
  expect((await sidesOf(misread('quizlet-comma-in-front.txt')))[1]).toEqual([
    'Owned, on the heap',
    'Box',
  ]);
});

test('a list stays one when its sides are swapped, or its spaces do not break', async () => {
  const text = String(misread('quizlet-comma-in-back.txt'));
  expect((await sidesOf(text, { columns: ['back', 'front'] }))[1]).toEqual([
    'A counted, shared pointer',
    'What is Rc?',
  ]);
  expect(await sidesOf(text.replaceAll(', ', ',\u00a0'))).toEqual(await sidesOf(text));
});

test('quotes are text, and swallow no card', async () => {
  const cards = [
    ['"hi"', 'a literal'],
    ['opens', '"to be'],
    ['between', 'or'],
    ['closes', 'not to be"'],
    ['a', 'b'],
  ];
  expect(await sidesOf(cards.map((card) => card.join('\t')).join('\n'))).toEqual(cards);
});

test('a back may be much longer than the list', async () => {
  const back = 'one, two\nthree, four\nfive, six\nseven';
  expect(await sidesOf(`odd\t${back}\neven\t${back}`)).toEqual([
    ['odd', back],
    ['even', back],
  ]);
});

test("a section's title is no part of a back, and the learner can say that no line is", async () => {
  const text = 'own\thave\nmove\tgive\n\nWeek 2\nlend\tshare';
  expect((await sidesOf(text))[1]).toEqual(['move', 'give']);
  const { skipped, ambiguities } = await read(misread('quizlet-multiline.txt'), { quizlet: false });
  expect([skipped.length, ambiguities]).toEqual([3, []]);
});

test('a table that a CSV library wrote is never taken for a list', async () => {
  const cell = fc.constantFrom(
    ...RUST_LINES,
    'a => b',
    'x = 1; y = 2;',
    'one, two',
    'say "hi"',
    'a\nb',
    'a || b',
    'word',
    '<b>x</b>&nbsp;',
  );
  const row = fc.tuple(cell, cell).map(([front, back]) => [`On ${front}`, `It is ${back}`]);
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 2, maxLength: 8 }),
      fc.constantFrom('\t', ','),
      async (rows, delimiter) => {
        const { table } = await read(Papa.unparse(rows, { delimiter, newline: '\n' }));
        expect(table.quizlet).toBeUndefined();
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 300) },
  );
});

import { writeXlsx } from 'hucre';
import { expect, test } from 'vitest';
import { shownCell } from '$lib/formats/spreadsheet/shown-cell';
import { cardsOf, misread, read } from '../../support/text-files';

const DATE = new Date(Date.UTC(2024, 11, 24, 18, 30));
const readSheets = async (sheets, options) =>
  read(await writeXlsx({ sheets }), options, 'words.xlsx');

test('a sheet gives the same cards as its CSV', async () => {
  const csv = 'front,back\nVec<T>,A growable array\nBytes in a u32,4\nTwo lines,"first\nsecond"';
  const sides = (cards) => cards.map(({ id, front, back }) => [id, front, back]);
  expect(sides(await cardsOf(misread('spreadsheet.xlsx')))).toEqual(sides(await cardsOf(csv)));
});

test.each([
  [0.1 + 0.2, undefined, '0.3'],
  [9781718503106, undefined, '9781718503106'],
  [0.256, '0.0%', '25.6%'],
  [1234.5, '"$"#,##0.00', '$1,234.50'],
  [501, '00000', '00501'],
  [0.75, '# ?/?', '3/4'],
  [true, undefined, 'TRUE'],
  [DATE, 'yyyy-mm-dd', '2024-12-24'],
  [DATE, 'd mmm yyyy h:mm AM/PM', '24 Dec 2024 6:30 PM'],
  [DATE, 'm/d/yyyy', '12/24/2024'],
])('%s in the format %s is shown as %s', (value, pattern, text) => {
  expect(shownCell(value, pattern, 'en-US')).toBe(text);
});

test("the short date follows the reader's system, as in Excel", () => {
  expect(shownCell(DATE, 'm/d/yyyy', 'de-DE')).toBe('24.12.2024');
});

test("a cell's own format is used", async () => {
  const columns = [
    { header: 'Front', key: 'a', numFmt: 'yyyy-mm-dd' },
    { header: 'Back', key: 'b', numFmt: '0%' },
  ];
  const { table } = await readSheets([{ name: 'Days', columns, data: [{ a: DATE, b: 0.5 }] }]);
  expect(table.firstRows[1]).toEqual(['2024-12-24', '50%']);
});

test('each sheet is a deck with its own columns, and what is left out has its place', async () => {
  const { decks, skipped } = await readSheets([
    {
      name: 'Moves',
      rows: [['Week 1'], [], ['Answer', 'Question'], ['Its owner', 'What frees it?'], ['Lonely']],
    },
    { name: 'Sheet2', rows: [['own', 'have']] },
    { name: 'Empty', rows: [] },
    { name: 'Lists', rows: [['a', 'b']], hidden: true },
  ]);
  expect(
    decks.map(({ title, cards }) => [title, cards.map(({ front }) => front.markdown)]),
  ).toEqual([
    ['Moves', ['What frees it?']],
    ['words::Sheet2', ['own']],
  ]);
  expect(skipped.map(({ where }) => where)).toEqual(['sheet "Lists"', 'sheet "Moves", row 5']);
});

test("a lone unnamed sheet takes the file's name, and columns can be chosen", async () => {
  const sheets = [
    {
      name: 'Sheet1',
      rows: [
        ['eins', 'one', 'un'],
        ['zwei', 'two', 'deux'],
      ],
    },
  ];
  expect((await readSheets(sheets)).ambiguities).toMatchObject([{ choice: 'columns' }]);
  const { decks } = await readSheets(sheets, { columns: ['ignore', 'back', 'front'] });
  expect([decks[0].id, decks[0].cards[0].front.markdown]).toEqual(['words', 'un']);
});

test('an empty workbook and one cut short are refused', async () => {
  await expect(readSheets([{ name: 'A', rows: [] }])).rejects.toThrow('no cards');
  await expect(read(misread('spreadsheet.xlsx').subarray(0, -30))).rejects.toThrow('damaged');
});

import { expect, test } from 'vitest';
import { writeFiles } from '$lib/formats/write-file';
import { cardsOf, misread, read, sidesOf } from '../../support/text-files';

const formulas = (html) =>
  Array.from(html.matchAll(/x-tex">(.*?)<\/annotation>/g), ([, tex]) => tex);
const texOf = async (text) =>
  (await cardsOf(text)).map(({ front, back }) => formulas(front.html + back.html));

test('TeX in brackets is drawn in CSV and in hashcards', async () => {
  expect(await texOf(misread('csv-paren-tex.csv'))).toEqual([['x^2=4', 'x=\\pm 2'], ['\\pi r^2']]);
  expect(await texOf(misread('hashcards-paren-tex.md'))).toEqual([
    ['\\sin x', '\\cos x'],
    ['\\pi'],
  ]);
  expect((await cardsOf('Q: Area\nA: \\[\n\\pi r^2\n\\]'))[0].back.html).toContain(
    'display="block"',
  );
});

test.each(['Q: Count\nA: The \\(n\\)th costs $5', 'front,back\nCount,The \\(n\\)th costs $5'])(
  'a letter may follow a formula: %j',
  async (text) => {
    expect(await texOf(text)).toEqual([['n']]);
    expect((await sidesOf(text))[0][1]).toBe('The nth costs $5');
  },
);

test('a regular expression stays text, even in a file that holds TeX', async () => {
  const backs = [
    '`\\(\\d+\\)`',
    '\\(\\d+\\)',
    's/\\(.*\\)/\\1/',
    '`\\(x^2\\)`',
    'let r = r"\\(a+\\)";',
  ];
  const text = `Square\t\\(x^2\\)\n${backs.map((back) => `Match\t${back}`).join('\n')}`;
  expect((await sidesOf(text)).slice(1).map(([, back]) => back)).toEqual(
    backs.map((back) => back.replaceAll('`', '')),
  );
});

test('escaped brackets in hashcards stay brackets', async () => {
  expect(await sidesOf('Q: &\\[u8\\] and v\\[i\\]\nA: \\[plain words\\]')).toEqual([
    ['&[u8] and v[i]', '[plain words]'],
  ]);
});

test.each(['md', 'csv'])('the formulas survive an export as .%s', async (extension) => {
  const { decks } = await read(misread('csv-paren-tex.csv'));
  const [{ bytes }] = await writeFiles(extension, { decks, media: [], log: [] });
  expect(await texOf(bytes)).toEqual(await texOf(misread('csv-paren-tex.csv')));
});

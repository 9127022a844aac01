import { describe, expect, test } from 'vitest';
import { escapeHtml } from '../../../src/lib/rendering/highlight';
import { cardsOf, RUST_BLOCK, RUST_LINES, shown } from '../../support/text-files';

const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const FORMATS = {
  CSV: (text) => `${quoted(text)},${quoted(text)}`,
  'Anki text': (text) => `#separator:tab\n#html:false\n${quoted(text)}\t${quoted(text)}`,
  'our Markdown': (text) => `## Card {#card}\n### Front\n${text}\n### Back\n${text}`,
  'our cloze': (text) => `## Card {#card .cloze}\n${text}\n\n{{c1::gap}}`,
  hashcards: (text) => `Q:\n${text}\nA:\n${text}`,
  'hashcards cloze': (text) => `C:\n${text}\n\n[gap]`,
  quiz: (text) =>
    `[[questions]]\ntype = "ShortAnswer"\nprompt.prompt = ${JSON.stringify(text)}\nanswer.answer = ${JSON.stringify(text)}`,
};

async function expectBothSides(file, text) {
  const cards = await cardsOf(file);
  expect(cards).toHaveLength(1);
  for (const side of shown(cards[0])) expect(side.replace(/\n(gap|\[\.\.\.\])$/, '')).toBe(text);
  return cards[0];
}

describe.each(Object.entries(FORMATS))('%s', (_, fileWith) => {
  test.each(RUST_LINES)('keeps %s', (line) => expectBothSides(fileWith(line), line));

  test('keeps a fenced program, and colours it', async () => {
    const card = await expectBothSides(fileWith(`\`\`\`rust\n${RUST_BLOCK}\n\`\`\``), RUST_BLOCK);
    expect(card.front.html).toContain('<span class="c-k">struct</span>');
  });
});

test.each(RUST_LINES)('unquoted tab-separated text keeps %s', (line) =>
  expectBothSides(`${line}\t${line}`, line),
);

test('a cell keeps a bare program, and colours it', async () => {
  const card = await expectBothSides(FORMATS.CSV(RUST_BLOCK), RUST_BLOCK);
  expect(card.front.html).toContain('<span class="c-k">struct</span>');
});

test('a cell keeps its leading spaces', () =>
  expectBothSides(FORMATS.CSV('    x + 1'), '    x + 1'));

test('an HTML cell keeps a program, and colours it', async () => {
  const cell = quoted(`<pre>${escapeHtml(RUST_BLOCK)}</pre>`);
  const card = await expectBothSides(`#html:true\n${cell}\t${cell}`, RUST_BLOCK);
  expect(card.front.html).toContain('<span class="c-k">struct</span>');
});

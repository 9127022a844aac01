import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { renderMarkdown } from '../../../src/lib/rendering/markdown';
import { writeFiles } from '../../../src/lib/formats/write-file';
import { cardsOf, fixture, read, RUST_LINES, shown } from '../../support/text-files';

const ABOUT = { id: 'd', title: 'Deck: "one"', description: '', lesson: null, crates: [] };
const PIECES = [
  ...RUST_LINES,
  ...['\n', '\n\n', ' ', '    ', '\t', 'word', 'é', '"', "'", ',', '=', '`', '*', '\\', '%20', '$'],
  ...['\n## ', '\n### Back\n', '\n```rust\n', '\n```\n', '\n- [x] ', '\n1. ', '\n---\n', '\nQ: '],
  ...['{#id}', '{{c1::', '<b>', '&amp;', '```{=html}\n'],
];
const text = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 6 })
  .map((pieces) => pieces.join(''));
const markdown = text.map((written) => renderMarkdown(written));
const filled = text.map((written) => renderMarkdown(`x${written}`));
const html = text.map((written) => ({ html: `<div>x${written}</div>` }));
const [, , , , compiles, fix] = await cardsOf(fixture('deck.md'));

const anyCard = fc.oneof(
  fc.record({
    kind: fc.constant('basic'),
    front: fc.oneof(filled, html),
    back: fc.oneof(markdown, html),
  }),
  fc.record({ kind: fc.constant('cloze'), front: html, back: html }),
  fc.tuple(text, text).map(([before, gap]) => ({ hashcards: `C: x${before}[y${gap}]` })),
  fc.tuple(filled, filled, filled, markdown).map(([prompt, right, wrong, explanation]) => ({
    kind: 'choice',
    prompt,
    options: [
      { text: wrong, right: false },
      { text: right, right: true },
    ],
    explanation,
  })),
  fc.tuple(markdown, markdown).map(([prompt, explanation]) => ({
    ...compiles,
    prompt,
    programs: compiles.programs.map((program) => ({ ...program, explanation })),
  })),
  fc.tuple(markdown, markdown).map(([goal, explanation]) => ({ ...fix, goal, explanation })),
);
const word = fc.stringMatching(/^[!-~]{1,6}$/);

/** What the learner sees and the scheduler keys on: everything but the way the text was typed. */
const content = (cards) =>
  JSON.parse(JSON.stringify(cards, (key, value) => (key === 'markdown' ? undefined : value)));

async function written(extension, deck, media = []) {
  const [file] = await writeFiles(extension, { decks: [deck], media, log: [] });
  return file.bytes;
}

describe.each(['md', 'csv'])('%s', (extension) => {
  test('any cards of the five kinds import back the same', async () => {
    const entries = fc.array(fc.tuple(anyCard, word, word), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(entries, async (drawn) => {
        const cards = [];
        for (const [card, id, tag] of drawn) {
          const made = card.hashcards ? await cardsOf(card.hashcards).catch(() => [fix]) : [card];
          cards.push({ ...made[0], id: id + cards.length, tags: [tag] });
        }
        const { decks, skipped } = await read(await written(extension, { ...ABOUT, cards }));
        expect(skipped).toEqual([]);
        expect(decks[0].title).toBe(ABOUT.title);
        expect(content(decks[0].cards)).toEqual(content(cards));
      }),
      { numRuns: Number(process.env.RUNS ?? 200) },
    );
  });

  test.each(['rust.csv', 'anki-notes.txt', 'hashcards.md', 'quiz.toml', 'deck.md'])(
    'the cards of %s import back the same',
    async (name) => {
      const [deck] = (await read(fixture(name))).decks;
      expect(content(await cardsOf(await written(extension, deck)))).toEqual(content(deck.cards));
    },
  );
});

test('a built-in deck comes back whole from Markdown', async () => {
  const name = readdirSync('decks').findLast((file) => /^\d.*\.md$/.test(file));
  const { decks } = await read(readFileSync(`decks/${name}`));
  expect((await read(await written('md', decks[0]))).decks).toEqual(decks);
});

test("Markdown carries an Anki deck's style, pictures and sounds", async () => {
  const name = readdirSync('tests/fixtures/anki').find((file) => file.endsWith('.apkg'));
  const { decks, media } = await read(readFileSync(`tests/fixtures/anki/${name}`));
  const deck = decks.find(({ cards }) => JSON.stringify(cards).includes('media:'));
  const back = await read(await written('md', deck, media));
  expect(back.decks[0].style).toBe(deck.style.trim());
  expect(content(back.decks[0].cards)).toEqual(content(deck.cards));
  expect(back.media.length).toBeGreaterThan(0);
  for (const file of back.media) expect(media).toContainEqual(file);
});

test('a picture under the id of another is refused', async () => {
  const { media, skipped } = await read(
    `## A\nb\n\n[media:${'0'.repeat(64)}]: data:image/png;base64,AAAA`,
  );
  expect(media).toEqual([]);
  expect(skipped).toEqual([{ where: 'line 4', why: expect.stringContaining('damaged') }]);
});

describe('in a spreadsheet', () => {
  const rowsOf = (bytes) => Papa.parse(new TextDecoder().decode(bytes).trim()).data;

  test('no cell is a formula, and each imports back as it was', async () => {
    const fronts = ['=1+1', '+x', '-x', '@x', "'=' is a char"];
    const [deck] = (await read(fronts.map((front) => `${front}\t${front}`).join('\n'))).decks;
    const bytes = await written('csv', { ...deck, title: '=cmd()' });
    for (const cell of rowsOf(bytes).flat()) expect(cell).not.toMatch(/^\s*[=+\-@]/);
    expect((await cardsOf(bytes)).map((card) => shown(card)[0])).toEqual(fronts);
  });

  test('an edit to a side counts, and the card keeps its id', async () => {
    const rows = rowsOf(await written('csv', (await read(fixture('deck.md'))).decks[0]));
    rows[1][1] = 'Edited';
    const [card] = await cardsOf(Papa.unparse(rows, { delimiter: ';' }));
    expect([card.id, shown(card)[1]]).toEqual(['promise', 'Edited']);
  });
});

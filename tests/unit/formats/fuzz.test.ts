import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { cardSchema } from '../../../src/lib/formats/backup/card-schema';
import { FormatError } from '../../../src/lib/formats/format-error';
import { fixture, read, shown } from '../../support/text-files';

const SAMPLES = [
  'rust.csv',
  'anki-notes.txt',
  'hashcards.md',
  'quiz.toml',
  'deck.md',
  'deck.lock.json',
];
const MARKS = [
  '"',
  '\n',
  '\t',
  ',',
  '`',
  '```',
  '[',
  ']',
  '{{c1::',
  '}}',
  '$',
  '$0',
  '<',
  '## ',
  '---',
  '\0',
  '\\',
  '{#',
  '9',
];

/** Either a cause, or whole cards with distinct ids. */
async function expectSound(content) {
  const reading = await read(content).catch((error) => {
    if (!(error instanceof FormatError)) throw error;
  });
  if (!reading) return;
  expect(reading.decks.flatMap(({ cards }) => cards)).not.toEqual([]);
  for (const { id, cards } of reading.decks) {
    expect(id).toMatch(/^[^/:]+$/);
    expect(new Set(cards.map((card) => card.id)).size).toBe(cards.length);
    for (const card of cards) shown(v.parse(cardSchema, card));
  }
}

test.each(SAMPLES)('damage to %s gives cards or a cause', async (name) => {
  const sample = fixture(name);
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(30), fc.constantFrom('', ...MARKS));
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) =>
      expectSound(
        edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
          sample,
        ),
      ),
    ),
    { numRuns: Number(process.env.RUNS ?? 150) },
  );
});

test('any bytes give cards or a cause', async () => {
  await fc.assert(fc.asyncProperty(fc.uint8Array({ maxLength: 60 }), expectSound), {
    numRuns: 300,
  });
});

test('50,000 rows are 50,000 cards', async () => {
  const rows = Array.from({ length: 50_000 }, (_, n) => `Question ${n},Answer ${n}`);
  expect((await read(rows.join('\n'))).decks[0].cards).toHaveLength(50_000);
});

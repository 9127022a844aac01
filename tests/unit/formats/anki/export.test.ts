import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { clozeNumbers, clozeSide } from '$lib/formats/anki/templates/cloze';
import { clozeMarkup } from '$lib/formats/anki/export/cloze-markup';
import { readFile } from '$lib/formats/read-file';
import { escapeHtml } from '$lib/rendering/highlight';
import { plainText } from '$lib/rendering/plain-text';
import { writeFiles } from '$lib/formats/write-file';
import { liveReviews } from '$lib/scheduling/log';
import { cardsOf, scheduleOf } from '../../../support/anki';
import { exportedSample } from '../../../support/anki-export';

let exported, reading, pairs;

beforeAll(async () => {
  exported = await exportedSample();
  reading = await readFile(exported.bytes, 'decks.apkg');
  const again = cardsOf(reading);
  pairs = cardsOf(exported).map((card) => [
    card,
    again.find(({ id, deck }) => id === card.id && deck.title === card.deck.title),
  ]);
});

test('a deck from Anki comes back from its export with the same keys, text and media', () => {
  const fromAnki = pairs.filter(([before]) => before.deck.title.startsWith('Rust'));
  expect(fromAnki.length).toBeGreaterThan(20);
  const seen = ({ key, kind, tags, front, back }) => [
    key,
    // Masks go as two pictures, which is a basic note.
    front.html.includes('class="occlusion"') ? 'basic' : kind,
    tags,
    plainText(front.html),
    plainText(back.html),
    (front.html + back.html).match(/media:\w+|<math/g),
  ];
  for (const [before, after] of fromAnki) expect(seen(after)).toEqual(seen(before));
  expect(reading.media.map(({ id }) => id).sort()).toEqual(
    exported.media.map(({ id }) => id).sort(),
  );
});

test('every card comes back with its reviews and its place in the schedule', () => {
  const log = [...reading.history, ...reading.suspensions];
  expect(liveReviews(log)).toHaveLength(liveReviews(exported.log).length);
  for (const [before, after] of pairs) {
    const { phase, due, suspended, reviews, lapses } = scheduleOf(exported.log, before.key);
    expect(scheduleOf(log, after.key)).toMatchObject({ phase, due, suspended, reviews, lapses });
  }
});

test('decks of the same title stay apart', async () => {
  const deck = exported.decks.at(-1);
  const [{ bytes }] = await writeFiles('apkg', {
    decks: [deck, { ...deck, id: 'other' }],
    media: [],
    log: [],
  });
  const { decks } = await readFile(bytes, 'decks.apkg');
  expect(decks.map(({ title, cards }) => [title, cards.length])).toEqual([
    ['Own', 3],
    ['Own (2)', 3],
  ]);
});

test('any Rust in or around a gap survives as cloze markup', () => {
  const rust = fc
    .string({ unit: fc.constantFrom('{', '}', ':', '::', '{{c2::', '}}', '<T>', '&', 'a') })
    .map(escapeHtml);
  fc.assert(
    fc.property(rust, rust, rust, rust, (before, answer, hint, after) => {
      const [front, back] = [`[?${hint}]`, answer].map(
        (gap) => `${before}<span class="cloze">${gap}</span>${after}`,
      );
      const markup = clozeMarkup(front, back);
      expect(clozeNumbers(markup)).toEqual([1]);
      expect(plainText(clozeSide(markup, 1, 'front'))).toBe(plainText(front));
      expect(plainText(clozeSide(markup, 1, 'back'))).toBe(plainText(back));
    }),
    { numRuns: 500 },
  );
});

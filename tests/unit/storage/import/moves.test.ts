import * as device from '../backup/devices';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { readFile } from '$lib/formats/read-file';
import { writeFiles } from '$lib/formats/write-file';
import { DAY_MS } from '$lib/scheduling/study-day';
import { readCardRecord } from '$lib/storage/log/card-record';
import { installCourse } from '$lib/storage/decks/course';
import { db } from '$lib/storage/database/database';
import { readDeckExport } from '$lib/storage/decks/deck-export';
import { importReadings } from '$lib/storage/import/import-readings';
import { replayAllCards } from '$lib/storage/log/merge-log';
import { listDeletedCards, saveCards } from '$lib/storage/decks/own-decks';
import { undoLast } from '$lib/storage/log/undo';
import { readHistories } from '$lib/storage/log/weights';
import { readSample } from '../../../support/anki';

const DECISIONS = { keepHistory: true, removeMissing: false, overwriteEdits: false, updates: [] };
const store = async (reading, decisions = {}) =>
  (await importReadings([await reading], { ...DECISIONS, ...decisions }))[0];
const text = (content, name = 'words.csv') => readFile(new TextEncoder().encode(content), name);
const WORDS = ['Hund,dog', 'Katze,cat', 'Maus,mouse', 'Brot,bread', 'Milch,milk'];
/** The five words, each in the deck of its letter. */
const table = (decks) =>
  text(`front,back,deck\n${WORDS.map((word, at) => `${word},${decks[at]}`).join('\n')}`);
const cardsOf = async (deckId) => (await readDeckExport(deckId, false)).decks[0].cards;
const keyOf = async (deckId, word) =>
  `${deckId}/${(await cardsOf(deckId)).find(({ front }) => front.html.includes(word)).id}`;
const reviewsOf = async (deckId, word) =>
  (await db.schedules.get(await keyOf(deckId, word))).schedule.reviews;
const answers = async () => (await db.tallies.toArray()).reduce((sum, day) => sum + day.answers, 0);
const titles = async () =>
  (await db.decks.toArray()).flatMap(({ id, title, deleted }) =>
    deleted || id.startsWith('course:') ? [] : title,
  );
const nextDay = () => vi.setSystemTime(Date.now() + DAY_MS);
async function answer(deckId, word) {
  nextDay();
  await device.act(await keyOf(deckId, word));
}
/** The package that Anki would write after the learner changed its decks there. */
async function packaged(content) {
  const [{ bytes }] = await writeFiles('apkg', content);
  return readFile(bytes, 'decks.apkg');
}

beforeEach(() => device.newDevice());

describe('a card that a table moves to another deck', () => {
  beforeEach(async () => {
    await store(table('aaabb'));
    await answer('a', 'Hund');
    nextDay();
  });

  test('takes its progress along, and the same file again changes nothing', async () => {
    const { decks } = await store(table('baabb'));
    expect(decks).toMatchObject([
      { id: 'b', moved: 1, counts: { added: 0, unchanged: 3 } },
      { id: 'a', moved: 0, counts: { missing: 0, unchanged: 2 } },
    ]);
    expect([await reviewsOf('b', 'Hund'), await answers()]).toEqual([1, 1]);
    expect(await db.loads.get('a')).toMatchObject({ cards: 2, seen: 0 });
    expect(await listDeletedCards('a')).toEqual([]);
    const once = await device.saveDisk();
    await store(table('baabb'));
    expect(await device.saveDisk()).toEqual(once);
  });

  test('has one history on its page, in an export, for the optimiser and for undo', async () => {
    await store(table('caabb'));
    await answer('c', 'Hund');
    const key = await keyOf('c', 'Hund');
    const types = (log) => log.map(({ type }) => type);
    expect(types((await readCardRecord(key)).history)).toEqual(['review', 'link', 'review']);
    expect((await readDeckExport('c', true)).log.map(({ cardKey }) => cardKey)).toEqual([key, key]);
    expect(await readHistories(() => {})).toHaveLength(1);
    for (const left of [1, 0]) {
      vi.setSystemTime(device.START_MS);
      await undoLast(device.now());
      expect([await reviewsOf('c', 'Hund'), await answers()]).toEqual([left, left]);
    }
  });

  test('can move on and back, is reset as one card, and equals its replay', async () => {
    for (const deck of 'bca') {
      await store(table(`${deck}aabb`));
      await answer(deck, 'Hund');
    }
    expect([await reviewsOf('a', 'Hund'), await answers()]).toEqual([4, 4]);
    expect(await titles()).toEqual(['a', 'b']);
    await device.act(await keyOf('a', 'Hund'), { type: 'reset' });
    const cached = await device.sharedState();
    await replayAllCards();
    expect(await device.sharedState()).toEqual(cached);
  });

  test("keeps the learner's edit", async () => {
    const [dog] = await cardsOf('a');
    await saveCards('a', [{ ...dog, back: { html: '<p>a dog</p>' } }]);
    await store(table('baabb'));
    expect((await cardsOf('b'))[0].back.html).toBe('<p>a dog</p>');
  });

  test('gets the reviews that another device made in its old deck, in either order', async () => {
    const start = await device.saveDisk();
    await answer('a', 'Hund');
    const [other, otherBackup] = [await device.saveDisk(), await device.backUp()];
    await device.loadDisk(start);
    await store(table('baabb'));
    await answer('b', 'Hund');
    const backup = await device.backUp();
    await device.restore(otherBackup);
    expect([await reviewsOf('b', 'Hund'), await answers()]).toEqual([3, 3]);
    const merged = await device.sharedState();
    await device.loadDisk(other);
    await device.restore(backup);
    expect(await device.sharedState()).toEqual(merged);
    expect((await readFile(await device.backUp(), 'backup')).history).toHaveLength(3);
  });

  test('a renamed deck is the same deck, and merged decks are one', async () => {
    await store(table('zzzbb'));
    expect([await titles(), await reviewsOf('a', 'Hund')]).toEqual([['z', 'b'], 1]);
    expect((await store(table('zzzbb'))).decks.map((deck) => deck.isUntouched)).toEqual([
      true,
      true,
    ]);
    await store(table('bbbbb'));
    expect([await titles(), await reviewsOf('b', 'Hund')]).toEqual([['b'], 1]);
  });

  test('an unrelated file takes no card, and neither does a copy', async () => {
    await store(text('front,back,deck\nHund,dog,other\nHase,hare,other\n', 'other.csv'));
    await store(table('zzzbb'), { updates: [{ z: false }] });
    expect(await db.loads.get('a')).toMatchObject({ cards: 3, seen: 1 });
    expect(await reviewsOf('other', 'Hund')).toBe(0);
  });
});

test("Anki's history counts once, whether a device imported it before a move or after", async () => {
  const sample = await readSample('modern.apkg');
  const { cardKey } = sample.history.find(({ type }) => type === 'review');
  const from = sample.decks.find(({ id }) => cardKey.startsWith(`${id}/`));
  const card = from.cards.find(({ id }) => cardKey === `${from.id}/${id}`);
  const to = { ...from, id: 'sub', title: 'Rust::Sub', cards: [card] };
  const newKey = `sub/${card.id}`;
  const moved = {
    ...sample,
    decks: [
      ...sample.decks.map((deck) => ({
        ...deck,
        cards: deck.cards.filter((other) => other !== card),
      })),
      to,
    ],
    history: sample.history.map((entry) =>
      entry.cardKey === cardKey
        ? { ...entry, cardKey: newKey, id: entry.id.replace(cardKey, newKey) }
        : entry,
    ),
  };
  await store(moved);
  const [total, backup] = [await answers(), await device.backUp()];
  const { reviews, due } = (await db.schedules.get(newKey)).schedule;

  await device.newDevice();
  await store(sample);
  expect(await store(moved)).toMatchObject({ reviews: 0 });
  await device.restore(backup);
  expect((await db.schedules.get(newKey)).schedule).toMatchObject({ reviews, due });
  expect(await answers()).toBe(total);
});

describe('our own package', () => {
  const LOCK = 'decks/04-signatures.lock.json';
  const locked = () => readFile(readFileSync(LOCK), LOCK);

  test.each([
    ['a checked deck', locked],
    ['every kind of card', () => text(readFileSync('tests/fixtures/text/deck.md'), 'deck.md')],
    ['a table', () => text(WORDS.join('\n'))],
  ])('of %s comes back and changes nothing', async (_, reading) => {
    const [{ id }] = (await store(reading())).decks;
    for (const card of (await cardsOf(id)).slice(0, 3)) await device.act(`${id}/${card.id}`);
    await device.act(`${id}/${(await cardsOf(id))[0].id}`, { type: 'suspend', on: true });
    const before = await device.saveDisk();
    await store(packaged(await readDeckExport(id, true)));
    expect(await device.saveDisk()).toEqual(before);
  });

  test('brings the edits of basic cards', async () => {
    await store(text(WORDS.join('\n')));
    const content = await readDeckExport('words', true);
    content.decks[0].cards[0].back = { html: 'hound' };
    const { decks } = await store(packaged(content));
    expect(decks).toMatchObject([{ id: 'words', counts: { changed: 1, unchanged: 4 } }]);
  });

  test('of a built-in deck brings its new reviews, and new cards go beside it', async () => {
    const deck = { ...(await locked()).decks[0], id: 'course:signatures' };
    const index = { version: '2', decks: [{ id: deck.id, version: '2', url: '' }] };
    await installCourse(index, async () => deck);
    const key = `${deck.id}/${deck.cards[0].id}`;
    await device.act(key);
    const before = await device.saveDisk();
    nextDay();
    await device.act(key);
    const content = await readDeckExport(deck.id, true);
    content.decks[0].cards.push(device.basicCard('added-in-anki'));
    await device.loadDisk(before);

    const { decks, reviews } = await store(packaged(content));
    expect(decks).toMatchObject([{ id: deck.id, isUntouched: true }, { counts: { added: 1 } }]);
    expect([reviews, await answers(), (await db.schedules.get(key)).schedule.reviews]).toEqual([
      1, 2, 2,
    ]);
    expect(await cardsOf(deck.id)).toEqual(deck.cards);
  });
});

test('decks whose names differ in symbols or script get different ids, in every format', async () => {
  const names = [
    'c',
    'c++',
    'c#',
    'c*',
    '日本語',
    '中文',
    'рус',
    'укр',
    'काल',
    'कुल',
    '❤️',
    '☀️',
    'a 🇫🇷',
    'a 🇩🇪',
  ];
  for (const content of [WORDS.join('\n'), 'Q: a\nA: b\n', '## a\n\nb\n']) {
    const readings = await Promise.all(names.map((name) => text(content, `${name}.txt`)));
    const ids = readings.map(({ decks }) => decks[0].id);
    expect(new Set(ids).size).toBe(names.length);
    expect(ids.slice(0, 5)).toEqual(['c', 'c-plus-plus', 'c-sharp', 'c-u2a', '日本語']);
    expect(readings.flatMap(({ skipped }) => skipped)).toEqual([]);
  }
});

import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { readFile } from '$lib/formats/read-file';
import { readingOf } from '$lib/formats/reading';
import { writeFiles } from '$lib/formats/write-file';
import { DAY_MS, localMoment } from '$lib/scheduling/study-day';
import { db } from '$lib/storage/database/database';
import { readDeckExport } from '$lib/storage/decks/deck-export';
import { importReadings } from '$lib/storage/import/import-readings';
import { mergeEntries } from '$lib/storage/log/merge-log';
import { altered } from '../../../support/anki';
import { misread } from '../../../support/text-files';

const DECISIONS = { keepHistory: true, removeMissing: false, overwriteEdits: false, updates: [] };
/** What the readers of release 1.0 made of these files. */
const RELEASED = JSON.parse(readFileSync('tests/fixtures/misread/as-read-by-1.0.json', 'utf8'));

const store = async (reading) => (await importReadings([reading], DECISIONS))[0];
const storeAsReleased = (name) => store({ ...readingOf('', []), ...RELEASED[name] });
const storeAgain = async (name) => store(await readFile(misread(name), name));
const scheduleOf = async (key) => (await db.schedules.get(key)).schedule;
const keys = () => db.cards.toCollection().primaryKeys();
const own = (cardKey, action, atMs = Date.UTC(2025, 0, 10)) =>
  mergeEntries([
    { ...action, id: `${cardKey} ${atMs}`, cardKey, order: atMs, ...localMoment(atMs, 4) },
  ]);
const answer = (phase, days) => ({
  type: 'review',
  grade: 'good',
  tookMs: 1,
  interval: { days },
  phase,
});

beforeEach(() => Promise.all(db.tables.map((table) => table.clear())));

test.each(Object.keys(RELEASED).filter((name) => !/reset|modern/.test(name)))(
  'the cards that release 1.0 made of %s are mended in place, and keep their progress',
  async (name) => {
    await storeAsReleased(name);
    const before = await keys();
    for (const key of before) await own(key, answer('new', 9));
    const { decks } = await storeAgain(name);
    expect(decks).toMatchObject([{ id: RELEASED[name].decks[0].id, counts: { missing: 0 } }]);
    const [fresh] = (await readFile(misread(name), name)).decks;
    const { cards } = (await readDeckExport(decks[0].id, false)).decks[0];
    expect(cards.map(({ id, ...card }) => card)).toEqual(
      fresh.cards.map(({ id, ...card }) => card),
    );
    for (const key of before) expect((await scheduleOf(key)).reviews).toBe(1);
  },
);

test('a reset that release 1.0 missed arrives with a second import, and no review is doubled', async () => {
  await storeAsReleased('unlogged-reset.apkg');
  const [key] = await keys();
  expect((await scheduleOf(key)).memory.stability).toBeGreaterThan(1000);
  expect((await storeAgain('unlogged-reset.apkg')).reviews).toBe(0);
  expect((await scheduleOf(key)).memory.stability).toBeCloseTo(2.3, 1);
});

test('an occlusion that release 1.0 suspended is drawn and unsuspended', async () => {
  await storeAsReleased('../anki/modern.apkg');
  const [key] = await keys();
  expect((await scheduleOf(key)).suspended).toBe(true);
  await storeAgain('../anki/modern.apkg');
  expect((await db.cards.get(key)).card.front.html).toContain('<rect');
  expect((await scheduleOf(key)).suspended).toBe(false);
});

test('answers given here gain no reset or estimate from their own export', async () => {
  await storeAgain('csv-paren-tex.csv');
  const [twice, placed] = await keys();
  const at = (days) => Date.UTC(2025, 0, 10) + days * DAY_MS;
  // Learnt on two devices, and known without having been learnt here.
  for (const [days, phase] of [
    [0, 'new'],
    [9, 'review'],
    [10, 'new'],
  ])
    await own(twice, answer(phase, 9), at(days));
  for (const days of [0, 30]) await own(placed, answer('review', 30), at(days));
  const before = await Promise.all([twice, placed].map(scheduleOf));
  const [file] = await writeFiles('apkg', await readDeckExport('csv-paren-tex', true));
  await store(await readFile(file.bytes, file.fileName));
  expect(await Promise.all([twice, placed].map(scheduleOf))).toEqual(before);
});

describe('a suspension in Anki', () => {
  const FIRST = "nid = (select id from notes where guid = 'sample/0')";
  const KEY = 'rust-521fe5/f4d494f08882-1';
  const CREATED_MS = Date.UTC(2024, 0, 1);
  /** Imports the sample with its first card in that queue, changed on that day. */
  async function isSuspendedAfter(queue, day, sql = '') {
    const mod = (CREATED_MS + day * DAY_MS) / 1000;
    const bytes = await altered(
      `update cards set id = ${CREATED_MS}, queue = ${queue}, mod = ${mod} where ${FIRST}; ${sql}`,
    );
    await store(await readFile(bytes, 'a.apkg'));
    return (await scheduleOf(KEY)).suspended;
  }

  test('is lifted and renewed by later files, and not by an older one', async () => {
    const states = [];
    for (const [queue, day] of [
      [-1, 1],
      [0, 2],
      [-1, 1],
      [-1, 3],
      [0, 2],
    ])
      states.push(await isSuspendedAfter(queue, day));
    expect(states).toEqual([true, false, false, true, true]);
  });

  test('is not lifted by an export without scheduling', async () => {
    await isSuspendedAfter(-1, 1);
    expect(
      await isSuspendedAfter(0, 2, 'delete from revlog; update cards set type = 0, queue = 0'),
    ).toBe(true);
  });

  test.each([true, false])("never overrules the learner's own choice of %s", async (on) => {
    await isSuspendedAfter(-1, 1);
    await own(KEY, { type: 'suspend', on }, CREATED_MS + 1.5 * DAY_MS);
    expect([await isSuspendedAfter(0, 2), await isSuspendedAfter(-1, 3)]).toEqual([on, on]);
  });
});

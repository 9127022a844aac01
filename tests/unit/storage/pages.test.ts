import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readingOf } from '$lib/formats/reading';
import type { LogEntry } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { DAY_MS } from '$lib/scheduling/study-day';
import { mergeBackups } from '$lib/storage/backup/merge-backup';
import { db, read } from '$lib/storage/database/database';
import { savePreference } from '$lib/storage/database/preferences';
import { setDeckOff } from '$lib/storage/decks/decks';
import { saveCards, setCardDeleted, setDeckDeleted } from '$lib/storage/decks/own-decks';
import { removeDeck } from '$lib/storage/decks/remove-deck';
import { importReadings } from '$lib/storage/import/import-readings';
import { readCardRecord } from '$lib/storage/log/card-record';
import { mergeEntries, setWeights } from '$lib/storage/log/merge-log';
import { record } from '$lib/storage/log/record';
import { BULK } from '$lib/storage/pages/bulk';
import { wakeSchedules } from '$lib/storage/pages/wake';
import { sweepDrafts } from '$lib/storage/pages/write-volume';
import { readToday } from '$lib/storage/study/day';
import { madeBackup } from '../../support/made-backup';
import {
  act,
  backUp,
  basicCard,
  deckOf,
  GOOD,
  momentOf,
  newDevice,
  now,
  open,
  saveDisk,
  sharedState,
  START_MS,
} from './backup/devices';

const CARDS = 400;
const { leastRows } = BULK;
afterEach(() => void (BULK.leastRows = leastRows));

const model = new MemoryModel(DEFAULT_SETTINGS);
const review = (cardKey: string, daysAgo: number): LogEntry => {
  const moment = momentOf(START_MS - daysAgo * DAY_MS);
  return { ...GOOD, ...moment, id: `${cardKey} ${daysAgo}`, cardKey, order: moment.atMs };
};
/** Every fourth card is studied, and one is of the course, one unknown, and two are linked. */
const LOG: LogEntry[] = [
  ...Array.from({ length: CARDS / 4 }, (_, at) =>
    [9, 1 + (at % 7)].map((daysAgo) => review(`big/${4 * at}`, daysAgo)),
  ).flat(),
  review('course:one/a', 5),
  review('big/unknown', 5),
  { ...momentOf(START_MS), type: 'link', id: 'l1', cardKey: 'big/4', to: 'old/4', order: 1 },
  { ...momentOf(START_MS), type: 'link', id: 'l2', cardKey: 'old/4', to: 'big/4', order: 1 },
  review('old/4', 20),
];
const backup = await open(await madeBackup('big', CARDS, LOG));
const imported = readingOf('test', [
  deckOf(
    'other',
    Array.from({ length: CARDS }, (_, at) => basicCard(`${at}`, 'long '.repeat(40))),
  ),
]);
const DECISIONS = { keepHistory: true, removeMissing: true, overwriteEdits: true, updates: [] };

const ignoringRemoved = (work: Promise<void>) =>
  work.catch((error) => expect(error.message).toMatch(/removed for good|Only your own/));

const ACTIONS = {
  answer: (key, _, step) =>
    record({ id: `${step}`, cardKey: key, action: GOOD, now: now() }, model),
  merge: (key, _, step) => mergeEntries([review(key, 30 + step)]),
  edit: (key, deck) => ignoringRemoved(saveCards(deck, [basicCard(key.split('/')[1], 'edited')])),
  deleteCard: (key) => ignoringRemoved(setCardDeleted(key, true)),
  switchOff: (_, deck, step) => setDeckOff(deck, step % 2 === 0),
  deleteDeck: (_, deck) => ignoringRemoved(setDeckDeleted(deck, true)),
  remove: (_, deck) => ignoringRemoved(setDeckDeleted(deck, true).then(() => removeDeck(deck))),
  weights: () => setWeights(model.weights.with(2, 9)),
  limit: () => savePreference('newPerDay', 250),
  restore: () => mergeBackups([backup]),
  import: () => importReadings([imported], DECISIONS),
};

async function outcomeOf(steps, isPaged: boolean) {
  BULK.leastRows = isPaged ? 1 : Infinity;
  await newDevice();
  const queues = [];
  for (const [step, { action, deck, card }] of steps.entries()) {
    await ACTIONS[action](`${deck}/${card}`, deck, step);
    await wakeSchedules();
    queues.push((await readToday()).day.cards.map(({ key }) => key));
  }
  const { madeAtMs, ...rows } = await open(await backUp());
  const inFile = Object.values(rows).map((list) => list.map((row) => JSON.stringify(row)).sort());
  const history = (await readCardRecord('big/8'))?.history;
  return { state: JSON.parse(JSON.stringify(await sharedState())), queues, inFile, history };
}

test('whatever the learner does, pages give what single rows give', async () => {
  const step = fc.record({
    action: fc.constantFrom(...Object.keys(ACTIONS)),
    deck: fc.constantFrom('big', 'other'),
    card: fc.constantFrom(0, 1, 4, 8, 398, 399),
  });
  const [restore, add] = ['restore', 'import'].map((action) => ({ action }));
  await fc.assert(
    fc.asyncProperty(step, fc.array(step, { minLength: 3, maxLength: 5 }), async (first, rest) => {
      const steps = [first, restore, add, ...rest];
      expect(await outcomeOf(steps, true)).toEqual(await outcomeOf(steps, false));
    }),
    { numRuns: 10, endOnFailure: true },
  );
});

test('of an imported deck, only the cards that are nearly next get rows of their own', async () => {
  BULK.leastRows = 1;
  await newDevice([]);
  await importReadings([imported], DECISIONS);
  await wakeSchedules();
  expect(await db.cards.count()).toBe(0);
  expect(await db.schedules.count()).toBeLessThan(CARDS);
  expect((await readToday()).day.load.newCards).toBe(CARDS);
});

describe('a restore in stages', () => {
  /** Calls `interfere` once the first pages are written. */
  async function restoreWhile(interfere: () => unknown, signal?: AbortSignal) {
    BULK.leastRows = 1;
    let interference;
    await mergeBackups([backup], { signal, onProgress: () => (interference ??= interfere()) });
    await interference;
  }

  test('shows nothing before its commit, and takes in an answer given meanwhile', async () => {
    const answer = () =>
      record({ id: 'meanwhile', cardKey: 'course:one/a', action: GOOD, now: now() }, model);
    await newDevice();
    const before = await sharedState();
    let seen;
    await restoreWhile(() =>
      Promise.all([(seen = read(async () => await sharedState())), answer()]),
    );
    expect(await seen).toEqual(before);
    const staged = await sharedState();

    BULK.leastRows = Infinity;
    await newDevice();
    await answer();
    await mergeBackups([backup]);
    expect(staged).toEqual(await sharedState());
  });

  test('leaves no trace when it is cancelled', async () => {
    await newDevice();
    await act('course:one/b');
    const before = await saveDisk();
    const controller = new AbortController();
    await expect(restoreWhile(() => controller.abort(), controller.signal)).rejects.toThrow();
    expect(await saveDisk()).toEqual(before);
  });

  test('is whole even if another tab sweeps its drafts away', async () => {
    await newDevice();
    await restoreWhile(() => {
      vi.setSystemTime(START_MS + DAY_MS);
      return sweepDrafts();
    });
    expect((await sharedState()).log).toHaveLength(LOG.length);
    const names = (await db.volumes.toArray()).map(({ name }) => name);
    const pages = await db.pages.toCollection().primaryKeys();
    expect(pages.filter((id) => !names.includes(id.split('/')[0]))).toEqual([]);
  });
});

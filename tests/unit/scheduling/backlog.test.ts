import { entry, keyOf, noon, scheduled, startWith, times, TODAY } from './history';
import { beforeEach, expect, test } from 'vitest';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { planDay } from '$lib/scheduling/queue';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { readDay } from '$lib/storage/study/day';
import { allowMore, moreFor } from '$lib/storage/study/more';
import { mergeEntries } from '$lib/storage/log/merge-log';
import { savePreference } from '$lib/storage/database/preferences';
import { newEntryId, record } from '$lib/storage/log/record';
import { study } from '../../../scripts/simulation/study';

const model = new MemoryModel(DEFAULT_SETTINGS);
const dayOf = (day = TODAY) => readDay(noon(day).atMs);
const planOf = async (day = TODAY) => planDay(await dayOf(day), noon(day), model);
const more = async () => moreFor(await dayOf(), await planOf());

/** Answers all that the queue offers, and returns the cards' numbers. */
async function finishDay(day = TODAY) {
  const answered = [];
  for (let card; (card = (await planOf(day)).next);) {
    const action = {
      type: 'review',
      grade: 'good',
      tookMs: 1,
      interval: { days: 99 },
      phase: 'review',
    } as const;
    await record({ id: newEntryId(), cardKey: card.key, action, now: noon(day) }, model);
    answered.push(Number(card.key.slice(-4)));
  }
  return answered;
}

/** The lower its number, the more lately a card fell due. */
const fallBehind = (count: number) =>
  mergeEntries(times(count, (card) => scheduled(card, TODAY - 60, 20, TODAY - card)));

// These put the course under daily limits, which own decks always are.
beforeEach(async () => {
  await startWith(80);
  await savePreference('reviewsPerDay', 5);
  await savePreference('newPerDay', 2);
});

test('a backlog is taken from its oldest end, a limit a day, and new cards wait until it fits', async () => {
  await fallBehind(12);
  expect(await planOf()).toMatchObject({
    total: 5,
    course: { backlog: 7 },
    counts: { newCards: 0 },
  });
  expect(await finishDay()).toEqual([11, 10, 9, 8, 7]);
  expect((await planOf()).resumes).toEqual({ day: TODAY + 1 });
  expect(await finishDay(TODAY + 1)).toEqual([6, 5, 4, 3, 2]);
  expect((await finishDay(TODAY + 2)).sort((a, b) => a - b)).toEqual([0, 1, 12, 13]);
});

test('of the cards due on one day, the most faded comes first', async () => {
  await savePreference('newPerDay', 0);
  await mergeEntries(
    [9, 2, 30].map((stability, card) => scheduled(card, TODAY - 20, stability, TODAY - 1)),
  );
  expect(await finishDay()).toEqual([1, 0, 2]);
});

test('reviews that just fit the limit hold no new card back', async () => {
  await fallBehind(5);
  expect((await planOf()).counts).toEqual({ newCards: 2, learning: 0, reviews: 5 });
});

test('new cards that were put off do not hide the reviews behind them', async () => {
  await fallBehind(8);
  await mergeEntries(
    times(30, (at) => entry(40 + at, TODAY - 21, { type: 'skip', untilDay: TODAY - 20 })),
  );
  expect(await planOf()).toMatchObject({
    total: 5,
    course: { backlog: 3 },
    next: { key: keyOf(7) },
  });
});

test('ten more is ten: reviews to the end of the backlog, then new cards, and only for today', async () => {
  await fallBehind(15);
  await finishDay();
  await allowMore(await more());
  expect(await finishDay()).toEqual([9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
  for (const first of [15, 25]) {
    await allowMore(await more());
    expect(await finishDay()).toEqual(times(10, (at) => first + at));
  }
  expect((await planOf(TODAY + 1)).total).toBe(2);
});

test('ten more after an ordinary day is ten, even on a double tap', async () => {
  await finishDay();
  const asked = await more();
  await Promise.all([allowMore(asked), allowMore(asked)]);
  expect((await planOf()).total).toBe(10);
});

test('the simulation reads the same queues as storage, and its balanced due days survive a merge', async () => {
  const { collection, days } = study({
    seed: 'same',
    days: 30,
    cardKeys: times(80, keyOf),
    settings: { minutesPerDay: null, reviewsPerDay: 5, newPerDay: 2 },
    away: { from: 15, days: 15 },
  });
  await mergeEntries([...collection.log].reverse());
  const { day } = days[29].tally;
  const stored = await dayOf(day);
  expect(days[29].backlog).toBeGreaterThan(0);
  const queue = (snapshot) => {
    const { reviews, newCards } = planDay(snapshot, noon(day), model).course;
    return [...reviews, ...newCards].map(({ key, schedule }) => ({ key, schedule }));
  };
  expect(queue(stored)).toEqual(queue(collection.snapshot()));
  expect(stored.load).toEqual(collection.load);
  expect(planDay(stored, noon(day), model).course.backlog).toBe(days[29].backlog);
});

import {
  entry,
  keyOf,
  noon,
  ownKeyOf,
  review,
  scheduled,
  startWith,
  times,
  TODAY,
  verdict,
  withOwnDeck,
} from './history';
import { beforeEach, describe, expect, test } from 'vitest';
import type { Grade } from '$lib/cards/answer';
import { minutesLeft } from '$lib/scheduling/budget/minutes-left';
import { simulateCourse } from '$lib/scheduling/forecast/course-days';
import { nextIntervals } from '$lib/scheduling/intervals';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { planDay } from '$lib/scheduling/queue';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { db, write } from '$lib/storage/database/database';
import { readSettings, savePreference } from '$lib/storage/database/preferences';
import { mergeEntries } from '$lib/storage/log/merge-log';
import { newEntryId, record } from '$lib/storage/log/record';
import { undoLast } from '$lib/storage/log/undo';
import { isBudgetNews } from '$lib/storage/study/budget-news';
import { readDay } from '$lib/storage/study/day';
import { allowMore, moreFor } from '$lib/storage/study/more';
import { readCourseOutset } from '$lib/storage/study/outset';
import { saveSetting, settleBudget } from '$lib/storage/study/save-setting';
import { readEarned } from '$lib/storage/study/standing';
import { upgradeToBudget } from '$lib/storage/study/upgrade-to-budget';
import { budgetYear, courseOfSize } from '../../../scripts/simulation/budget';
import { at, oneCard } from './learner';

const model = new MemoryModel(DEFAULT_SETTINGS);
const dayOf = (day = TODAY) => readDay(noon(day).atMs);
const planOf = async (day = TODAY) => planDay(await dayOf(day), noon(day), model);

/** Answers all that is offered. Returns the cards, and the count before each. */
async function finishDay(seconds: number, grade: Grade = 'good', day = TODAY) {
  const [keys, totals] = [[], []];
  for (let plan; (plan = await planOf(day)).next;) {
    const { key, kind } = plan.next;
    const interval = nextIntervals(plan.next, day, model, {})[grade];
    const answer = kind && { kind, right: grade !== 'again' };
    const action = { type: 'review', grade, tookMs: seconds * 1000, interval, answer };
    await record({ id: newEntryId(), cardKey: key, action, now: noon(day) }, model);
    keys.push(key);
    totals.push(plan.total);
  }
  return { keys, totals };
}

/** Yesterday, 57 of the last cards took so long each, and none of them is due soon. */
const measuredAt = (seconds: number, kind = 'compiles', first = 100) =>
  mergeEntries(
    times(57, (at) =>
      review(first + at, TODAY - 1, {
        tookMs: seconds * 1000,
        days: 99,
        answer: { ...verdict(true, true), kind },
      }),
    ),
  );
const due = (count: number, dueDay = TODAY, first = 0) =>
  mergeEntries(times(count, (at) => scheduled(first + at, TODAY - 40, 30, dueDay)));

describe('the waits of a card of the course', () => {
  const card = (retention = 0.9) =>
    oneCard(new MemoryModel({ ...DEFAULT_SETTINGS, retention }), 'course:one/card');
  const on = (day: number) => at(`2026-03-${10 + day}T12:00+00:00`);

  test.each(['hard', 'good', 'easy'] as const)(
    '%s at the first try is done for the day',
    (grade) => {
      expect(card().intervals(on(0))[grade]).toHaveProperty('days');
    },
  );

  test.each(['again', 'hard', 'good', 'easy'] as const)(
    'a miss comes back once that day, and after %s tomorrow',
    (grade) => {
      const { answer } = card();
      for (const day of [0, 1]) {
        expect(answer('again', on(day)).due).toHaveProperty('atMs');
        expect(answer(grade, on(day)).due).toEqual({ day: on(day + 1).day });
      }
    },
  );

  test('a second try that was left until another day is a first try', () => {
    const { answer, intervals } = card();
    answer('again', on(0));
    expect(intervals(on(3)).again).toHaveProperty('minutes');
    expect(intervals(on(3)).good).toHaveProperty('days');
  });

  test('a card that was often missed still moves on once passed, unless more retention is asked for', () => {
    const waitAfterMisses = (retention: number) => {
      const { answer, intervals } = card(retention);
      for (const day of [0, 0, 1, 1, 2, 2]) answer('again', on(day));
      return intervals(on(3)).good.days;
    };
    expect(waitAfterMisses(0.9)).toBeGreaterThanOrEqual(3);
    expect(waitAfterMisses(0.91)).toBe(1);
  });
});

describe('a day', () => {
  beforeEach(() => startWith(220));

  test('starts at ten cards, and its count falls by one an answer however quick they are', async () => {
    expect((await finishDay(1)).totals).toEqual([10, 9, 8, 7, 6, 5, 4, 3, 2, 1]);
  });

  test('ends by the clock for a learner who is slower than was planned', async () => {
    expect((await finishDay(90)).keys).toHaveLength(4);
  });

  test('shows each missed card twice, and no more', async () => {
    const { keys } = await finishDay(10, 'again');
    expect(keys.sort()).toEqual(times(10, (at) => [keyOf(at), keyOf(at)]).flat());
  });

  test.each([
    [5, 60, 5],
    [5, 20, 15],
    [10, 60, 10],
    [5, 0.1, 30],
    [1, 180, 1],
  ])('of %i minutes at %d seconds a card has %i reviews', async (minutes, seconds, reviews) => {
    await savePreference('minutesPerDay', minutes);
    await Promise.all([measuredAt(seconds), due(60)]);
    expect((await planOf()).counts).toEqual({ reviews, newCards: 0, learning: 0 });
  });

  test('is planned by the time of the kinds that are in it', async () => {
    await Promise.all([measuredAt(19), measuredAt(100, 'fix', 160), due(60)]);
    const compiles = (await planOf()).total;
    await db.schedules.toCollection().modify({ kind: 'fix' });
    expect([compiles, (await planOf()).total]).toEqual([15, 3]);
  });

  test('takes on no new card while the next days are full', async () => {
    await due(40, TODAY + 2);
    expect(await planOf()).toMatchObject({ total: 0, resumes: { day: TODAY + 1 } });
  });

  test('after an absence is as long as ever, and More adds five', async () => {
    await due(90, TODAY - 30);
    expect(minutesLeft(await dayOf(), await planOf())).toEqual({ course: 5, own: 0 });
    expect((await finishDay(30)).keys).toHaveLength(10);
    await allowMore(moreFor(await dayOf(), await planOf()));
    expect((await finishDay(60)).totals).toEqual([5, 4, 3, 2, 1]);
  });

  test('is not stretched by the learning steps that an earlier day left', async () => {
    const step = { type: 'review', grade: 'good', tookMs: 0, interval: { minutes: 10 } };
    await mergeEntries(times(40, (card) => entry(card, TODAY - 1, { ...step, phase: 'learning' })));
    expect((await finishDay(30)).keys.length * 30).toBeLessThanOrEqual(360);
  });

  test('earns the rules met and passed, a streak and a topic, and Undo takes its share back', async () => {
    await mergeEntries([
      review(0, TODAY - 1, { days: 1 }),
      review(0, TODAY),
      review(1, TODAY, { grade: 'again' }),
      review(2, TODAY, { phase: 'new', grade: 'again' }),
    ]);
    expect(await readEarned(noon(TODAY).atMs)).toMatchObject({
      streak: 2,
      met: [{ title: { html: 'Rule 2' } }],
      strengthened: [{ title: { html: 'Rule 0' } }],
      tomorrow: { topic: 'One', isNew: true },
    });
    const before = await db.tallies.toArray();
    const { keys } = await finishDay(7, 'again');
    for (let left = keys.length; left > 0; left--) await undoLast(noon(TODAY));
    expect(await db.tallies.toArray()).toEqual(before);
  });

  test('of own decks keeps its limits and steps, and takes turns with the course', async () => {
    await withOwnDeck(50);
    const { keys } = await finishDay(5);
    expect(keys.slice(0, 4)).toEqual([ownKeyOf(0), keyOf(0), ownKeyOf(1), keyOf(1)]);
    expect(keys.filter((key) => key.startsWith('own'))).toHaveLength(20);
    expect(keys.filter((key) => key.startsWith('course'))).toHaveLength(10);
  });

  test.each([
    ['own decks', { own: -30, course: 0 }],
    ['the course', { own: 0, course: -30 }],
  ])('is not starved by an older backlog in %s', async (_, ago) => {
    await savePreference('minutesPerDay', 5);
    await savePreference('reviewsPerDay', 3);
    await withOwnDeck(60);
    await due(60, TODAY + ago.course);
    await mergeEntries(
      times(60, (at) => ({
        ...scheduled(at, TODAY - 40, 30, TODAY + ago.own),
        cardKey: ownKeyOf(at),
      })),
    );
    expect(await planOf()).toMatchObject({
      course: { reviews: { length: 10 }, backlog: 50 },
      own: { reviews: { length: 3 }, backlog: 57 },
    });
  });
});

describe('a learner from before the budget', () => {
  beforeEach(async () => {
    await startWith(40);
    await withOwnDeck(1);
    await mergeEntries([review(0, TODAY - 2), { ...review(0, TODAY - 1), cardKey: ownKeyOf(0) }]);
  });

  test('gets the tallies of a replay, the budget, and the news', async () => {
    const replayed = await db.tallies.toArray();
    await db.tallies.bulkPut(replayed.map(({ course, ...tally }) => tally));
    expect(await isBudgetNews()).toBe(false);
    await write(upgradeToBudget);
    expect(await db.tallies.toArray()).toEqual(replayed);
    expect([await isBudgetNews(), (await readSettings()).minutesPerDay]).toEqual([true, 5]);
    await settleBudget();
    expect(await isBudgetNews()).toBe(false);
  });

  test('whose history arrives in a backup is known by its learning steps', async () => {
    await finishDay(5, 'again');
    expect(await isBudgetNews()).toBe(false);
    await mergeEntries([{ ...review(1, TODAY - 9), interval: { minutes: 10 } }]);
    expect(await isBudgetNews()).toBe(true);
  });

  test('who changed a limit keeps the limits, even at their defaults, and has no news', async () => {
    await savePreference('newPerDay', 17);
    await write(upgradeToBudget);
    expect([await isBudgetNews(), (await planOf()).counts.newCards]).toEqual([false, 17]);
    await saveSetting('newPerDay', 10);
    expect((await readSettings()).minutesPerDay).toBeNull();
  });

  test('who changes a limit now keeps the budget', async () => {
    await saveSetting('newPerDay', 17);
    expect(await readSettings()).toMatchObject({ newPerDay: 17, minutesPerDay: 5 });
  });
});

test('the forecast of when the course is seen is near what a simulated learner takes', async () => {
  await startWith(120);
  const daysToSeeAll = async () =>
    [...simulateCourse(await readCourseOutset(noon(TODAY).atMs))].findIndex(
      ({ unseen }) => !unseen,
    );
  const usual = await daysToSeeAll();
  const taken = budgetYear('1', courseOfSize(120), {}).mostDaysToMeetAll;
  expect(Math.abs(usual / taken - 1)).toBeLessThan(0.3);
  await savePreference('minutesPerDay', 10);
  expect(await daysToSeeAll()).toBeLessThan(0.6 * usual);
});

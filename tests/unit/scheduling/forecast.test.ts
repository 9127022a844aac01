import { noon, ownKeyOf, scheduled, startWith, times, TODAY, withOwnDeck } from './history';
import { expect, test } from 'vitest';
import { answerPace } from '$lib/scheduling/forecast/answer-pace';
import { simulateDays } from '$lib/scheduling/forecast/simulate-days';
import { catchUpPlan, expectedWorkload } from '$lib/scheduling/forecast/workload';
import { emptyTally } from '$lib/scheduling/tally';
import { mergeEntries } from '$lib/storage/log/merge-log';
import { readOutset } from '$lib/storage/study/outset';
import { savePreference } from '$lib/storage/database/preferences';
import { mean } from '../../../scripts/simulation/figures';
import { ANSWER_MS, study } from '../../../scripts/simulation/study';

const MINUTE_AN_ANSWER = { answerMs: 60_000, isMeasured: true };
const outsetNow = async () => (await readOutset(noon(TODAY).atMs)).outset;
const workloadNow = async () => expectedWorkload(simulateDays(await outsetNow()), MINUTE_AN_ANSWER);

/** Cards so stable that each is surely recalled, and then gone for years. */
async function overdue(count: number, reviewsPerDay: number) {
  // The course's cards are no part of this forecast.
  await startWith(30);
  await mergeEntries(times(20, (card) => scheduled(card, TODAY - 9, 1, TODAY - 3)));
  await withOwnDeck(count);
  await savePreference('reviewsPerDay', reviewsPerDay);
  await mergeEntries(
    times(count, (card) => ({
      ...scheduled(card, TODAY - 9, 30_000, TODAY - (card % 7)),
      cardKey: ownKeyOf(card),
    })),
  );
}

test('the pace is the mean time of an answer, once 20 have been timed', () => {
  const day = (answers: number, tookMs: number) => ({ ...emptyTally(0), answers, tookMs });
  expect(answerPace([day(19, 19_000), day(500, 0)])).toEqual({
    answerMs: 20_000,
    isMeasured: false,
  });
  expect(answerPace([day(15, 30_000), day(5, 90_000)])).toEqual({
    answerMs: 6000,
    isMeasured: true,
  });
});

test('95 overdue cards at 10 a day are caught up in 9 days, at 10 answers a day', async () => {
  await overdue(95, 10);
  const plan = catchUpPlan(simulateDays(await outsetNow()), MINUTE_AN_ANSWER);
  expect(plan.days).toBe(9);
  expect(plan.minutes).toBeCloseTo(10, 1);
  const workload = await workloadNow();
  expect(workload.daysBehind).toBe(9);
  expect(workload.monthMinutes).toBeCloseTo(95 / 30, 1);
  expect(workload.yearMinutes).toBeCloseTo(95 / 365, 1);
});

test('with a limit of no reviews there is no catching up', async () => {
  await overdue(5, 0);
  expect(catchUpPlan(simulateDays(await outsetNow()), MINUTE_AN_ANSWER)).toEqual({
    minutes: 0,
    days: null,
  });
});

test('a large collection is sampled, and still counted in full', async () => {
  await overdue(520, 100);
  const outset = await outsetNow();
  expect(outset.sample).toHaveLength(400);
  expect(catchUpPlan(simulateDays(outset), MINUTE_AN_ANSWER).days).toBe(5);
});

test('no new cards cost no time, and more cards or more retention cost more', async () => {
  await startWith(30);
  await withOwnDeck(300);
  const minutesWith = async (newPerDay: number, retention: number) => {
    await savePreference('newPerDay', newPerDay);
    await savePreference('retention', retention);
    return (await workloadNow()).monthMinutes;
  };
  expect(await minutesWith(0, 0.9)).toBe(0);
  const usual = await minutesWith(5, 0.9);
  expect((await minutesWith(10, 0.9)) / usual).toBeCloseTo(2, 0);
  expect(await minutesWith(5, 0.95)).toBeGreaterThan(usual);
  expect(await minutesWith(5, 0.8)).toBeLessThan(usual);
});

test('the plan comes true for a simulated learner who goes through the real queue', () => {
  const scenario = {
    seed: 'plan',
    cardKeys: times(600, ownKeyOf),
    settings: { reviewsPerDay: 60 },
    away: { from: 50, days: 30 },
  };
  const { collection } = study({ ...scenario, days: 80 });
  const { days } = study({ ...scenario, days: 110 });
  const back = days.slice(80);
  const sample = [...collection.cards.values()]
    .filter(({ dueDay }) => dueDay !== undefined)
    .sort((a, b) => a.dueDay - b.dueDay);
  const { settings, load } = collection;
  const outset = { settings, load, sample, tally: emptyTally(back[0].tally.day) };
  const pace = { answerMs: ANSWER_MS, isMeasured: true };

  const daysTaken = back.findIndex(({ backlog }) => backlog === 0);
  expect(daysTaken).toBeGreaterThan(5);
  expect(Math.abs(catchUpPlan(simulateDays(outset), pace).days - daysTaken)).toBeLessThanOrEqual(2);
  const minutesTaken = mean(back.map(({ tally }) => tally.tookMs / 60_000));
  expect(
    Math.abs(expectedWorkload(simulateDays(outset), pace).monthMinutes / minutesTaken - 1),
  ).toBeLessThan(0.1);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextIntervals } from '$lib/scheduling/intervals';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { NEW_SCHEDULE, type Schedule } from '$lib/scheduling/schedule';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';

const model = new MemoryModel(DEFAULT_SETTINGS);
const TODAY = 20_000;

function daysFor(
  stability: number,
  elapsed: number,
  dueIn: Record<number, number> = {},
  key = 'a/b',
) {
  const schedule: Schedule = {
    ...NEW_SCHEDULE,
    phase: 'review',
    memory: { stability, difficulty: 5 },
    lastReview: { day: TODAY - elapsed, atMs: 0 },
  };
  const dueByDay = Object.fromEntries(
    Object.entries(dueIn).map(([days, count]) => [TODAY + Number(days), count]),
  );
  const { hard, good, easy } = nextIntervals({ key, schedule }, TODAY, model, dueByDay);
  return { hard: hard.days, good: good.days, easy: easy.days };
}

// A second Good on one day leaves a stability of 30 as it is, so the ideal interval is 30 days.
// Anki's fuzz there is 1 + 0.15 × 4.5 + 0.1 × 13 + 0.05 × 10 = 3.475 days: from 27 to 33.
test.each([27, 28, 29, 30])('day %i wins when it has the fewest reviews', (quiet) => {
  expect(daysFor(30, 0, { 27: 9, 28: 9, 29: 9, 30: 9, [quiet]: 8 }).good).toBe(quiet);
});

test('empty days before the fuzz range or after the ideal day are passed over', () => {
  expect(daysFor(30, 0, { 27: 9, 28: 7, 29: 9, 30: 9 }).good).toBe(28);
});

test('equally quiet days are shared among cards, each of which always gets the same one', () => {
  const chosen = () => Array.from({ length: 40 }, (_, at) => daysFor(30, 0, {}, `a/${at}`).good);
  expect(new Set(chosen())).toEqual(new Set([27, 28, 29, 30]));
  expect(chosen()).toEqual(chosen());
});

test('Good on a shaky card comes back tomorrow, although Hard does too', () => {
  expect(daysFor(0.3, 0)).toEqual({ hard: 1, good: 1, easy: 2 });
});

test('a better grade never gives a shorter wait, and none is over 100 years', () => {
  const stability = fc.double({ min: -3, max: 4.56, noNaN: true }).map((power) => 10 ** power);
  const load = fc.dictionary(fc.nat(60).map(String), fc.nat(9));
  fc.assert(
    fc.property(stability, fc.nat(400), load, (stability, elapsed, dueIn) => {
      const { hard, good, easy } = daysFor(stability, elapsed, dueIn);
      const waits = [1, hard, good, easy, 36_500];
      expect(waits).toEqual([...waits].sort((a, b) => a - b));
    }),
  );
});

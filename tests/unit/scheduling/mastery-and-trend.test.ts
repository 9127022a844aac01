import { expect, test } from 'vitest';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { masteryOf } from '$lib/scheduling/progress/mastery';
import { trendOf } from '$lib/scheduling/progress/trend';
import { NEW_SCHEDULE } from '$lib/scheduling/schedule';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { emptyTally } from '$lib/scheduling/tally';

const model = new MemoryModel(DEFAULT_SETTINGS);
const days = (scores: [number, number][]) =>
  scores.map((score, day) => ({ ...emptyTally(day), scores: { 'first sight': score } }));

test.each([
  ['+++', 10, 'mastered'],
  ['--+++', 10, 'mastered'],
  ['++-++', 10, 'growing'],
  ['+', 0, 'growing'],
  ['', 0, 'growing'],
  ['++++-', 0, 'shaky'],
  ['+++++', 1000, 'shaky'],
])('after answers "%s" and %i days a rule is %s', (answers, today, mastery) => {
  const schedule = {
    ...NEW_SCHEDULE,
    memory: { stability: 10, difficulty: 5 },
    lastReview: { day: 0, atMs: 0 },
    recentlyRight: [...answers].map((sign) => sign === '+'),
  };
  expect(masteryOf(schedule, today, model)).toBe(mastery);
});

test('a rule that was never answered is not met', () => {
  expect(masteryOf(NEW_SCHEDULE, 0, model)).toBe('unmet');
});

test('there is no trend until two stretches have 20 programs each', () => {
  expect(trendOf([])).toBeNull();
  expect(trendOf([emptyTally(0)])).toBeNull();
  expect(
    trendOf(
      days([
        [19, 1],
        [40, 40],
      ]),
    ),
  ).toBeNull();
});

test('stretches are made from the latest day back, and a stump joins the first', () => {
  expect(trendOf(days(Array(5).fill([10, 7])))).toEqual({
    stretches: [
      { from: 0, to: 2, score: [30, 21] },
      { from: 3, to: 4, score: [20, 14] },
    ],
    earlier: [30, 21],
    later: [20, 14],
    direction: 'level',
  });
});

test('a long history makes at most eight stretches, and loses no program', () => {
  for (let length = 3; length <= 90; length++) {
    const { stretches } = trendOf(days(Array(length).fill([21, 15])))!;
    expect(stretches.length).toBeLessThanOrEqual(8);
    expect(stretches.reduce((sum, { score }) => sum + score[0], 0)).toBe(21 * length);
  }
});

// With 100 programs on each side and about 70% right, two standard errors are 13 points.
test.each([
  [64, 76, 'level'],
  [63, 77, 'up'],
  [77, 63, 'down'],
])('from %i to %i of 100 is %s', (before, after, direction) => {
  expect(
    trendOf(
      days([
        [100, before],
        [100, after],
      ]),
    )!.direction,
  ).toBe(direction);
});

import { expect, test } from 'vitest';
import { budgetYear, courseOfSize, LEARNERS } from '../../../scripts/simulation/budget';
import { placementByLevel } from '../../../scripts/simulation/placement';
import {
  largeBacklog,
  OTHER_ORDERS,
  steadyYear,
  yearWithBreak,
} from '../../../scripts/simulation/figures';

const year = (learner: string) => budgetYear('1', courseOfSize(316), LEARNERS[learner]);

test.each(['50% right', '73% right, 30 days away', '100% right'])(
  'a year of the course takes a mean of at most 6 minutes, and no day over 8: %s',
  (learner) => {
    const { minutes, mostMinutes, repeats, backlog } = year(learner);
    expect(minutes).toBeGreaterThan(2);
    expect(minutes).toBeLessThanOrEqual(6);
    expect(mostMinutes).toBeLessThanOrEqual(8);
    if (learner.startsWith('73%')) expect(repeats).toBeLessThanOrEqual(0.25);
    if (!learner.includes('away')) expect(backlog).toBeLessThan(5);
  },
);

test('a learner who forgets as FSRS says meets 316 cards in eight months, and keeps them', () => {
  const { mostDaysToMeetAll, recallAtEnd, backlog } = year('FSRS');
  expect(mostDaysToMeetAll).toBeLessThanOrEqual(243);
  expect(recallAtEnd).toBeGreaterThan(0.9);
  expect(backlog).toBeLessThan(0.5);
});

test('placement lands within one deck 80% of the time at every level, in at most 12 programs', () => {
  const levels = placementByLevel(12, 200);
  expect(Math.min(...levels.map(({ withinOne }) => withinOne))).toBeGreaterThanOrEqual(0.8);
  expect(Math.max(...levels.map(({ mostPrograms }) => mostPrograms))).toBe(12);
});

test('a year keeps retention within 2 points and the limits, and balancing evens it', () => {
  const year = steadyYear('1', true);
  expect(Math.abs(year.retention - 0.9)).toBeLessThan(0.02);
  expect(year).toMatchObject({ mostReviews: 100, mostNewCards: 10 });
  expect(year.spread).toBeLessThan(0.85 * steadyYear('1', false).spread);
});

test('a 30-day break is made up in under three weeks, within the limits', () => {
  const year = yearWithBreak('1');
  expect(year.backlog).toBeGreaterThan(500);
  expect(year.daysToCatchUp).toBeLessThan(21);
  expect(year).toMatchObject({ mostReviews: 100, mostNewCards: 10, newCardsWhileBehind: 0 });
  expect(Math.abs(year.retentionAfterwards - 0.9)).toBeLessThan(0.02);
});

test('in a large backlog the queue reaches every card, and saves more than other orders', () => {
  const ours = largeBacklog('1');
  expect(ours.passedOver).toBe(0);
  for (const order of Object.values(OTHER_ORDERS))
    expect(ours.recall).toBeGreaterThan(largeBacklog('1', order).recall);
});

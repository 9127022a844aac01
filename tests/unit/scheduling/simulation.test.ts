import { expect, test } from 'vitest';
import {
  largeBacklog,
  OTHER_ORDERS,
  steadyYear,
  yearWithBreak,
} from '../../../scripts/simulation/figures';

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

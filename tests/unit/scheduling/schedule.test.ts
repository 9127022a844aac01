import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GRADES } from '$lib/cards/answer';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { replay } from '$lib/scheduling/replay';
import { isLeech } from '$lib/scheduling/schedule';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { DAY_MS, momentAt } from '$lib/scheduling/study-day';
import { at, oneCard } from './learner';

const noon = at('2026-03-10T12:00+00:00');
const onDay = (day: number) => momentAt(day * DAY_MS + DAY_MS / 2, 0, 4);

test('a new card passes steps of 1 and 10 minutes, then graduates', () => {
  const card = oneCard();
  expect(card.answer('again', noon).due).toEqual({ atMs: noon.atMs + 60_000 });
  expect(card.answer('good', noon).due).toEqual({ atMs: noon.atMs + 600_000 });
  expect(card.answer('good', noon)).toMatchObject({ phase: 'review', due: { day: noon.day + 1 } });
});

test('the interval offered is the same a moment later, and is the one saved', () => {
  const card = oneCard();
  card.answer('easy', noon);
  const now = onDay(noon.day + 30);
  const offered = card.intervals(now);
  const later = momentAt(now.atMs + 1234, 0, 4);
  expect(card.intervals(later)).toEqual(offered);
  expect(card.answer('good', later).due).toEqual({ day: now.day + offered.good.days });
});

test('cards with the same history are spread over several days', () => {
  const dueDays = Array.from(
    { length: 30 },
    (_, id) => oneCard(undefined, `deck/${id}`).answer('easy', noon).due.day,
  );
  // A first Easy is ideally 8 days, and the fuzz range starts at 6.
  expect(new Set(dueDays.map((day) => day - noon.day))).toEqual(new Set([6, 7, 8]));
});

test('a better grade never gives a shorter wait, and none passes a hundred years', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom('easy', 'easy', 'easy', ...GRADES), { maxLength: 30, size: 'max' }),
      (grades) => {
        const card = oneCard();
        let now = noon;
        for (const grade of grades) {
          const waits = Object.values(card.intervals(now)).map(
            (wait) => wait.minutes ?? wait.days * 1440,
          );
          expect(waits).toEqual([...waits].sort((a, b) => a - b));
          expect(waits[3]).toBeLessThanOrEqual(36_500 * 1440);
          now = onDay(card.answer(grade, now).due.day ?? now.day);
        }
      },
    ),
    { numRuns: 40 },
  );
});

test('undo brings back the whole schedule, due date included', () => {
  const card = oneCard();
  const before = card.answer('easy', noon);
  card.answer('again', onDay(noon.day + 9));
  const after = card.append({ type: 'undo', target: card.log[1].id }, onDay(noon.day + 9));
  expect(after).toEqual({ ...before, lastOrder: after.lastOrder });
});

test('new weights give a new stability and keep the due date', () => {
  const card = oneCard();
  const before = card.answer('easy', noon);
  const weights = new MemoryModel(DEFAULT_SETTINGS).weights;
  weights[3] = 20;
  const after = replay(card.log, new MemoryModel({ retention: 0.9, weights }));
  expect(after.memory!.stability).toBe(20);
  expect(after.due).toEqual(before.due);
});

test('the eighth lapse makes a leech, and failed steps are no lapses', () => {
  const card = oneCard();
  card.answer('easy', noon);
  const leeches = Array.from({ length: 8 }, () => {
    card.answer('again', noon);
    card.answer('again', noon);
    return isLeech(card.answer('good', noon));
  });
  expect(leeches).toEqual([...Array(7).fill(false), true]);
});

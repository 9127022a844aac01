import { expect, test } from 'vitest';
import type { Grade } from '$lib/cards/answer';
import { fuzzRange, MemoryModel } from '$lib/scheduling/memory-model';
import { momentAt } from '$lib/scheduling/study-day';
import vectors from '../../fixtures/fsrs/vectors.json';
import { oneCard } from './learner';

type Row = [number, Grade, string, number, number, number];

test('schedules agree with the fsrs package on PyPI', () => {
  expect(vectors.histories.length).toBeGreaterThanOrEqual(200);
  for (const [index, { reviews, ...settings }] of vectors.histories.entries()) {
    const model = new MemoryModel(settings);
    const card = oneCard(model);
    for (const [day, grade, phase, stability, difficulty, waitMinutes] of reviews as Row[]) {
      const where = `history ${index}, day ${day}, ${grade}`;
      const now = momentAt(Date.UTC(2025, 0, 1 + day, 12), 0, 4);
      const offered = card.intervals(now);
      const interval = offered[grade];
      const schedule = card.answer(grade, now);
      expect(schedule.phase, where).toBe(phase);
      expect(schedule.memory!.stability / stability, where).toBeCloseTo(1, 4);
      expect(schedule.memory!.difficulty, where).toBeCloseTo(difficulty, 4);
      if ('minutes' in interval) {
        // The 5.5 minutes of a first Hard are rounded.
        expect(interval.minutes, where).toBe(Math.round(waitMinutes));
        continue;
      }
      const days = waitMinutes / 1440;
      expect(model.intervalDays(schedule.memory!), where).toBe(days);
      // Balancing may bring the day forward within the fuzz range. Hard and Easy keep clear of Good.
      const allowed = [fuzzRange(days, 0).min, days];
      if ('days' in offered.good && grade === 'hard')
        allowed[0] = Math.min(allowed[0], offered.good.days - 1);
      if ('days' in offered.good && grade === 'easy')
        allowed[1] = Math.max(days, offered.good.days + 1);
      expect(interval.days, where).toBeGreaterThanOrEqual(allowed[0]);
      expect(interval.days, where).toBeLessThanOrEqual(allowed[1]);
    }
  }
});

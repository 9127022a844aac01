import type { Grade } from '../cards/answer';
import { isBuiltIn } from '../cards/deck';
import { seededRandom } from '../cards/random';
import { courseStep, leastCourseDays } from './budget/course-waits';
import type { DueByDay } from './load';
import type { Interval } from './log';
import { fuzzRange, MAX_INTERVAL_DAYS, type MemoryModel } from './memory-model';
import { elapsedDays, type Schedule } from './schedule';
import { nextStep } from './steps';
import type { StudyDay } from './study-day';

export type Intervals = Record<Grade, Interval>;

/**
 * What each grade would give. Within the fuzz range the day with the fewest reviews wins; ties
 * are broken by card and repetition, so asking twice gives the same answer.
 */
export function nextIntervals(
  card: { key: string; schedule: Schedule },
  today: StudyDay,
  model: MemoryModel,
  dueByDay: DueByDay,
): Intervals {
  const { schedule } = card;
  const isCourse = isBuiltIn(card.key);
  const elapsed = elapsedDays(schedule, today);
  const tieBreak = seededRandom(`${card.key} ${schedule.reviews}`)();

  const intervalFor = (grade: Grade, shortest: number, longest: number): Interval => {
    if (isCourse) {
      const wait = courseStep(schedule, today, grade);
      if (wait) return wait;
    } else {
      const step = nextStep(schedule.phase, schedule.step, grade);
      if (step) return { minutes: step.minutes };
    }
    const ideal = Math.max(
      model.intervalDays(model.afterReview(schedule.memory, elapsed, grade)),
      isCourse && grade !== 'hard' ? leastCourseDays(schedule, elapsed, model.retention) : 0,
    );
    const bounded = (days: number): number => Math.min(Math.max(days, shortest), longest);
    // Only the early half of the range: later days are still filling, so they would nearly always win.
    return { days: quietestInterval(bounded(fuzzRange(ideal, elapsed).min), bounded(ideal)) };
  };
  const quietestInterval = (min: number, max: number): number => {
    const candidates = Array.from({ length: max - min + 1 }, (_, offset) => min + offset);
    const dueAfter = (days: number): number => dueByDay[today + days] ?? 0;
    const fewest = Math.min(...candidates.map(dueAfter));
    const quietest = candidates.filter((days) => dueAfter(days) === fewest);
    return quietest[Math.floor(tieBreak * quietest.length)];
  };
  // A better grade never gives a shorter wait. The others make way for Good, the usual answer:
  // pushing it a day past Hard would review every shaky card late.
  const good = intervalFor('good', 1, MAX_INTERVAL_DAYS);
  const goodDays = 'days' in good ? good.days : 0;
  return {
    again: intervalFor('again', 1, 1),
    hard: intervalFor('hard', 1, Math.max(1, goodDays - 1)),
    good,
    easy: intervalFor('easy', goodDays + 1, MAX_INTERVAL_DAYS),
  };
}

import { GRADES, type Grade } from '../cards/answer';
import { seededRandom } from '../cards/random';
import type { DueByDay } from './load';
import type { Interval } from './log';
import { fuzzRange, MAX_INTERVAL_DAYS, type MemoryModel } from './memory-model';
import { elapsedDays, type Schedule } from './schedule';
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
  const elapsed = elapsedDays(schedule, today);
  const tieBreak = seededRandom(`${card.key} ${schedule.reviews}`)();
  let shortest = 1;

  const intervalFor = (grade: Grade): Interval => {
    const step = model.nextStep(schedule.phase, schedule.step, grade);
    if (step) return { minutes: step.minutes };
    const ideal = model.intervalDays(model.afterReview(schedule.memory, elapsed, grade));
    const range = fuzzRange(ideal, elapsed);
    const days = quietestInterval(Math.max(range.min, shortest), Math.max(range.max, shortest));
    // A better grade never gives a shorter wait.
    shortest = Math.min(days + 1, MAX_INTERVAL_DAYS);
    return { days };
  };
  const quietestInterval = (min: number, max: number): number => {
    const candidates = Array.from({ length: max - min + 1 }, (_, offset) => min + offset);
    const dueAfter = (days: number): number => dueByDay[today + days] ?? 0;
    const fewest = Math.min(...candidates.map(dueAfter));
    const quietest = candidates.filter((days) => dueAfter(days) === fewest);
    return quietest[Math.floor(tieBreak * quietest.length)];
  };
  return Object.fromEntries(GRADES.map((grade) => [grade, intervalFor(grade)])) as Intervals;
}

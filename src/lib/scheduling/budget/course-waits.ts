import type { Grade } from '../../cards/answer';
import type { Interval } from '../log';
import type { Schedule } from '../schedule';
import { DEFAULT_SETTINGS } from '../settings';
import type { StudyDay } from '../study-day';

export const SECOND_TRY_MINUTES = 3;
const YOUNG = { leastDays: 4, growth: 3, untilDays: 90 };

/**
 * The wait of a card of the course, or null where the memory model sets it. A miss comes back once
 * that day, and then tomorrow: each showing is a new program, so drilling might never end.
 */
export function courseStep(
  { phase, lastReview }: Schedule,
  today: StudyDay,
  grade: Grade,
): Interval | null {
  if (phase.endsWith('learning') && lastReview && lastReview.day >= today) return { days: 1 };
  return grade === 'again' ? { minutes: SECOND_TRY_MINUTES } : null;
}

/**
 * The least that a young card of the course waits after a passed review. FSRS takes a few misses
 * to mean that a card needs a review every day or two, and a dozen such cards would be the whole
 * budget for good. Whoever asks for more than the default retention gets FSRS alone.
 */
export function leastCourseDays(
  { phase, due, lastReview }: Schedule,
  elapsedDays: number,
  retention: number,
): number {
  if (phase !== 'review' || elapsedDays === 0 || retention > DEFAULT_SETTINGS.retention) return 0;
  // Being late earns nothing here: the memory model already rewards it.
  const planned = due && 'day' in due && lastReview ? due.day - lastReview.day : 0;
  const grown = YOUNG.growth * Math.min(planned, elapsedDays);
  return Math.min(YOUNG.untilDays, Math.max(YOUNG.leastDays, grown));
}

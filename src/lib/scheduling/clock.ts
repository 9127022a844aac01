import { DAY_MS, type StudyDay } from './study-day';

/** A nearer date may be a holiday's end seen from a slow clock, and the wait for it is short. */
export const FAR_AHEAD_DAYS = 7;
export const FAR_AHEAD_MS = FAR_AHEAD_DAYS * DAY_MS;

/**
 * Answers dated after today mean that a clock was ahead then, or that this one is behind now. It
 * is the first if they stand apart from today, and the days of study near today outnumber them.
 * `hasComeBack` counts as one such day: this device saw its clock leap forward, and return.
 */
export function isClockCredible(
  today: StudyDay,
  studyDays: StudyDay[],
  hasComeBack: boolean,
): boolean {
  // Another time zone may be a day on.
  const future = studyDays.filter((day) => day > today + 1);
  if (future.length === 0) return true;
  const gap = Math.min(...future) - today;
  const near = studyDays.filter((day) => day <= today + 1 && day > today - gap);
  return gap > FAR_AHEAD_DAYS && near.length + Number(hasComeBack) > future.length;
}

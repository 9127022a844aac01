import type { DayPlan } from '../scheduling/queue';
import { dateOf, MINUTE_MS, type Moment } from '../scheduling/study-day';
import { counted } from './words';

/** Completes "The next cards come…". */
export function describeDue(due: NonNullable<DayPlan['resumes']>, now: Moment): string {
  if ('atMs' in due) {
    const minutes = Math.max(1, Math.ceil((due.atMs - now.atMs) / MINUTE_MS));
    return `in ${minutes < 90 ? counted(minutes, 'minute') : counted(Math.round(minutes / 60), 'hour')}`;
  }
  const days = due.day - now.day;
  if (days <= 1) return days === 1 ? 'tomorrow' : 'today';
  const date = dateOf(due.day).toLocaleDateString('en-GB', {
    weekday: 'long',
    day: 'numeric',
    month: 'long',
    timeZone: 'UTC',
  });
  return `in ${counted(days, 'day')}, on ${date}`;
}

/** An estimate, as in "Expect … a day". */
export function describeMinutes(minutes: number): string {
  return minutes < 0.75 ? 'under a minute' : `about ${counted(Math.round(minutes), 'minute')}`;
}

import type { Grade } from '../cards/answer';
import type { Interval } from '../scheduling/log';
import type { DayPlan } from '../scheduling/queue';
import { dateOf, MINUTE_MS, type Moment } from '../scheduling/study-day';
import type { CardKind } from '../cards/card';

export const GRADE_NAMES: Record<Grade, string> = {
  again: 'Again',
  hard: 'Hard',
  good: 'Good',
  easy: 'Easy',
};

/** A whole number with commas. The first use of `Intl` would hold up a slow phone's screen. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function describeCounts({ newCards, learning, reviews }: DayPlan['counts']): string {
  const parts = [
    newCards && `${newCards} new`,
    learning && `${learning} learning`,
    reviews && `${reviews} due`,
  ];
  // A line may break between the parts only.
  return parts.flatMap((part) => (part ? part.replace(' ', '\u00a0') : [])).join(' · ');
}

export function describeInterval(interval: Interval): string {
  if ('minutes' in interval) return `${Math.round(interval.minutes)} min`;
  const { days } = interval;
  if (days < 100) return counted(days, 'day');
  return days < 365 ? `${(days / 30.4).toFixed(1)} mo` : `${(days / 365).toFixed(1)} yr`;
}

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

export const KIND_NAMES: Record<CardKind, string> = {
  compiles: 'Compiles',
  fix: 'Fix',
  basic: 'Basic',
  cloze: 'Cloze',
  choice: 'Choice',
};

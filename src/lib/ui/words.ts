import type { Grade } from '../cards/answer';
import type { Interval } from '../scheduling/log';
import type { DayPlan } from '../scheduling/queue';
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

export const KIND_NAMES: Record<CardKind, string> = {
  compiles: 'Compiles',
  fix: 'Fix',
  basic: 'Basic',
  cloze: 'Cloze',
  choice: 'Choice',
};

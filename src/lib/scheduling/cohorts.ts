import type { Schedule } from './schedule';

/**
 * Seen cards, grouped by like stability and like day of last review, so that a deck's recall on any
 * day follows from a few dozen groups. The sums are whole numbers: taking a card out is exact.
 */
export type Cohorts = Record<string, [cards: number, lastDays: number, stabilityUnits: number]>;

export const STABILITY_UNITS_PER_DAY = 1000;

/** Adds a card to its cohort, or with -1 takes it out. It changes `cohorts` in place. */
export function countMemory(
  cohorts: Cohorts,
  { memory, lastReview }: Schedule,
  sign: 1 | -1,
): void {
  if (!memory || !lastReview) return;
  const units = Math.ceil(memory.stability * STABILITY_UNITS_PER_DAY);
  // A cohort spans a doubling of stability, and about as many days as that stability.
  const doublings = 31 - Math.clz32(units);
  const period = Math.floor((lastReview.day * STABILITY_UNITS_PER_DAY) / 2 ** doublings);
  const name = `${doublings} ${period}`;
  const sums = (cohorts[name] ??= [0, 0, 0]);
  sums[0] += sign;
  sums[1] += sign * lastReview.day;
  sums[2] += sign * units;
  if (sums[0] === 0) delete cohorts[name];
}

import type { QueuedCard } from './queued-card';
import type { Schedule } from './schedule';

/**
 * Seen cards, grouped by like stability and like day of last review, so that a deck's recall on any
 * day follows from the groups alone. The sums are whole numbers: taking a card out is exact.
 */
export type Cohorts = Record<string, [cards: number, lastDays: number, stabilityUnits: number]>;

/** The cohorts of one deck's cards that were last reviewed in one season. */
export interface Season {
  id: string;
  deckId: string;
  cohorts: Cohorts;
}

export const STABILITY_UNITS_PER_DAY = 1000;
// Years of neglected cards make thousands of cohorts, too many to rewrite with every answer.
const SEASON_DAYS = 64;

/** Null for a card that counts in none. */
export function seasonIdOf({ deckId, retired, schedule }: QueuedCard): string | null {
  if (retired || !schedule.lastReview) return null;
  return `${deckId}/${Math.floor(schedule.lastReview.day / SEASON_DAYS)}`;
}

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

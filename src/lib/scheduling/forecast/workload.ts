import { MINUTE_MS } from '../study-day';
import type { Tally } from '../tally';
import { simulateDays, type ForecastDay, type Outset } from './simulate-days';

const ASSUMED_ANSWER_MS = 20_000;
const ANSWERS_FOR_A_PACE = 20;

export interface Pace {
  answerMs: number;
  /** False while it is only an assumption. */
  isMeasured: boolean;
}

export function paceOf(tallies: Tally[]): Pace {
  // Imported history may have no times.
  const timed = tallies.filter(({ tookMs }) => tookMs > 0);
  const answers = timed.reduce((sum, tally) => sum + tally.answers, 0);
  if (answers < ANSWERS_FOR_A_PACE) return { answerMs: ASSUMED_ANSWER_MS, isMeasured: false };
  return {
    answerMs: timed.reduce((sum, { tookMs }) => sum + tookMs, 0) / answers,
    isMeasured: true,
  };
}

export interface Workload {
  /** Minutes a day over the next 30 days, and over the next 365. */
  monthMinutes: number;
  yearMinutes: number;
  /** Days of the year on which the review limit would be too low. */
  daysBehind: number;
}

export function expectedWorkload(outset: Outset, pace: Pace): Workload {
  const days = [...simulateDays(outset)];
  return {
    monthMinutes: minutesADay(days.slice(0, 30), pace),
    yearMinutes: minutesADay(days, pace),
    daysBehind: days.filter(({ isBehind }) => isBehind).length,
  };
}

export interface CatchUp {
  minutes: number;
  /** From today to the first day whose reviews all fit, or null if that is over a year away. */
  days: number | null;
}

export function catchUpPlan(outset: Outset, pace: Pace): CatchUp {
  const days: ForecastDay[] = [];
  for (const day of simulateDays(outset)) {
    // The day on which the reviews fit is a light one, and would make the others look shorter.
    if (!day.isBehind && days.length > 0)
      return { minutes: minutesADay(days, pace), days: days.length };
    days.push(day);
  }
  return { minutes: minutesADay(days, pace), days: null };
}

function minutesADay(days: ForecastDay[], { answerMs }: Pace): number {
  const answers = days.reduce((sum, day) => sum + day.answers, 0);
  return (answers * answerMs) / days.length / MINUTE_MS;
}

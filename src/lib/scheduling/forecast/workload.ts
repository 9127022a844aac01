import type { Pace } from './answer-pace';
import { MINUTE_MS } from '../study-day';
import type { ForecastDay } from './simulate-days';

export interface Workload {
  /** Minutes a day over the next 30 days, and over the next 365. */
  monthMinutes: number;
  yearMinutes: number;
  /** Days of the year on which the review limit would be too low. */
  daysBehind: number;
}

export function expectedWorkload(forecast: Iterable<ForecastDay>, pace: Pace): Workload {
  const days = [...forecast].slice(0, 365);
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

export function catchUpPlan(forecast: Iterable<ForecastDay>, pace: Pace): CatchUp {
  const days: ForecastDay[] = [];
  for (const day of forecast) {
    // The day on which the reviews fit is a light one, and would make the others look shorter.
    if (!day.isBehind && days.length > 0)
      return { minutes: minutesADay(days, pace), days: days.length };
    if (days.push(day) === 365) break;
  }
  return { minutes: minutesADay(days, pace), days: null };
}

function minutesADay(days: ForecastDay[], { answerMs }: Pace): number {
  const answers = days.reduce((sum, day) => sum + day.answers, 0);
  return (answers * answerMs) / days.length / MINUTE_MS;
}

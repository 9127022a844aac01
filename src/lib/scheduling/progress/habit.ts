import { dueBy, type Load } from '../load';
import type { Score } from '../scores';
import { dateOf, type StudyDay } from '../study-day';
import type { Tally } from '../tally';

export const CALENDAR_WEEKS = 17;
/** Retention and time look back this many days, and the reviews due look as many ahead. */
export const MONTH_DAYS = 30;
export const ENOUGH_REVIEWS = 30;

/** `days` are in order, none after today. A streak is not broken until today is over. */
export function streaks(days: StudyDay[], today: StudyDay): { current: number; longest: number } {
  let run = 0;
  let longest = 0;
  days.forEach((day, at) => {
    run = days[at - 1] === day - 1 ? run + 1 : 1;
    longest = Math.max(longest, run);
  });
  return { current: days[days.length - 1] >= today - 1 ? run : 0, longest };
}

export interface CalendarDay {
  day: StudyDay;
  answers: number;
}

/** Weeks from Monday, the last of which stops at today. */
export function calendarWeeks(tallies: Tally[], today: StudyDay): CalendarDay[][] {
  const answersOn = new Map(tallies.map(({ day, answers }) => [day, answers]));
  const thisMonday = today - ((dateOf(today).getUTCDay() + 6) % 7);
  return Array.from({ length: CALENDAR_WEEKS }, (_, week) => {
    const monday = thisMonday - 7 * (CALENDAR_WEEKS - 1 - week);
    return Array.from({ length: Math.min(7, today - monday + 1) }, (_, weekday) => ({
      day: monday + weekday,
      answers: answersOn.get(monday + weekday) ?? 0,
    }));
  });
}

export interface LastMonth {
  studyDays: number;
  tookMs: number;
  todayMs: number;
  /** Reviews of cards past their learning steps, and how many were not Again. */
  retention: Score;
}

export function lastMonth(tallies: Tally[], today: StudyDay): LastMonth {
  const month = tallies.filter(({ day }) => day > today - MONTH_DAYS);
  const sum = (field: 'tookMs' | 'reviews' | 'recalled'): number =>
    month.reduce((total, tally) => total + tally[field], 0);
  return {
    studyDays: month.length,
    tookMs: sum('tookMs'),
    todayMs: month.find(({ day }) => day === today)?.tookMs ?? 0,
    retention: [sum('reviews'), sum('recalled')],
  };
}

/** Overdue cards are kept apart: on today's bar they would flatten all the others. */
export function dueAhead(load: Load, today: StudyDay): { overdue: number; days: number[] } {
  return {
    overdue: dueBy(load, today - 1),
    days: Array.from({ length: MONTH_DAYS }, (_, ahead) => load.dueByDay[today + ahead] ?? 0),
  };
}

/** A local calendar date as days since 1970-01-01, less one before the hour at which the day turns. */
export type StudyDay = number;

/** An instant as the learner lived it. */
export interface Moment {
  atMs: number;
  /** East of Greenwich is positive. */
  utcOffsetMinutes: number;
  day: StudyDay;
}

export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;

export function momentAt(atMs: number, utcOffsetMinutes: number, rolloverHour: number): Moment {
  const wallClockMs = atMs + utcOffsetMinutes * MINUTE_MS;
  const day = Math.floor((wallClockMs - rolloverHour * 60 * MINUTE_MS) / DAY_MS);
  return { atMs, utcOffsetMinutes, day };
}

/** Uses the offset that the device's time zone has at that instant. */
export function localMoment(atMs: number, rolloverHour: number): Moment {
  return momentAt(atMs, 0 - new Date(atMs).getTimezoneOffset(), rolloverHour);
}

/** Midnight UTC of the day's date: format it with `timeZone: 'UTC'`. */
export function dateOf(day: StudyDay): Date {
  return new Date(day * DAY_MS);
}

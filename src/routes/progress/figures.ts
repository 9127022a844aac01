import { dateOf, MINUTE_MS, type StudyDay } from '$lib/scheduling/study-day';
import { grouped } from '$lib/ui/words';

export function percent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

export function outOf(part: number, whole: number): string {
  return `${grouped(Math.round(part))} of ${grouped(whole)}`;
}

export function duration(ms: number): string {
  const minutes = Math.round(ms / MINUTE_MS);
  if (minutes === 0 && ms > 0) return '< 1 min';
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 > 0 ? ` ${minutes % 60} min` : ''}`;
}

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

export function monthName(day: StudyDay): string {
  return MONTHS[dateOf(day).getUTCMonth()];
}

export function shortDate(day: StudyDay): string {
  return `${dateOf(day).getUTCDate()} ${monthName(day)}`;
}

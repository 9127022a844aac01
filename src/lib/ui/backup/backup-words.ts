import { localMoment, dateOf } from '../../scheduling/study-day';
import { counted } from '../words';

const calendarDay = (atMs: number): number => localMoment(atMs, 0).day;

/** Not ".zip", which Safari would unpack on arrival. */
export function backupFileName(madeAtMs: number, part: number, parts: number): string {
  const date = dateOf(calendarDay(madeAtMs)).toISOString().slice(0, 10);
  return `backup-${date}${parts > 1 ? `-${part}-of-${parts}` : ''}.outlives`;
}

export function describeLastBackup(lastAtMs: number | null, nowMs: number): string {
  if (lastAtMs === null) return 'No backup yet.';
  const days = calendarDay(nowMs) - calendarDay(lastAtMs);
  const made = new Date(lastAtMs);
  const time = made.toLocaleTimeString('en-GB', { timeStyle: 'short' });
  if (days === 0 || days === 1) return `Last backup: ${days ? 'yesterday' : 'today'} at ${time}.`;
  const date = made.toLocaleDateString('en-GB', { dateStyle: 'long' });
  return `Last backup: ${days > 0 ? `${counted(days, 'day')} ago, on ` : ''}${date}.`;
}

import { DAY_MS } from '../../scheduling/study-day';
import type { BackupState } from '../../storage/backup/last-backup';

const PAUSE_MS = 14 * DAY_MS;

/** A week or two of ordinary study, or less time with a great many reviews. */
export function shouldRemind(
  { daysSince, reviewsSince, putOffAtMs }: Omit<BackupState, 'lastAtMs' | 'isEmpty'>,
  nowMs: number,
): boolean {
  if (putOffAtMs !== null && Math.abs(nowMs - putOffAtMs) < PAUSE_MS) return false;
  return (daysSince >= 7 && reviewsSince >= 150) || (daysSince >= 3 && reviewsSince >= 1000);
}

import { DAY_MS, MINUTE_MS } from '../../scheduling/study-day';
import type { SyncStatus } from '../../storage/sync/sync-state';

const HOUR_MS = 60 * MINUTE_MS;
const TROUBLE_MS = 3 * DAY_MS;

/** It has synced, and not been failing for days. A holiday without opening the app is no failure. */
export function isSyncWorking(status: SyncStatus | undefined, nowMs: number): boolean {
  return status?.syncedAtMs !== undefined && !hasFailedForDays(status, nowMs);
}

export function hasFailedForDays({ failure }: SyncStatus, nowMs: number): boolean {
  return failure !== undefined && nowMs - failure.sinceMs >= TROUBLE_MS;
}

export function describeSpan(spanMs: number): string {
  const [unitMs, unit] =
    spanMs >= DAY_MS
      ? [DAY_MS, 'day']
      : spanMs >= HOUR_MS
        ? [HOUR_MS, 'hour']
        : [MINUTE_MS, 'minute'];
  const count = Math.round(spanMs / unitMs);
  return `${count} ${unit}${count === 1 ? '' : 's'}`;
}

export function describeLastSync({ syncedAtMs }: SyncStatus, nowMs: number): string {
  if (syncedAtMs === undefined) return 'Not synced yet';
  return nowMs - syncedAtMs < MINUTE_MS
    ? 'Synced just now'
    : `Synced ${describeSpan(nowMs - syncedAtMs)} ago`;
}

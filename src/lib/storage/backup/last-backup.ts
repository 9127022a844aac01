import { isBuiltIn } from '../../cards/deck';
import { localMoment } from '../../scheduling/study-day';
import { db, read, write } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { readSettings } from '../database/preferences';
import { EVERY_CARD, rowsIn } from '../pages/scan-rows';

/** Enough to tell that much is at stake, and few enough that launch stays quick. */
const DAYS_READ = 60;

export interface BackupState {
  /** No history and no deck of the learner's own, as on a first launch. */
  isEmpty: boolean;
  lastAtMs: number | null;
  /** Study days after the last backup's, and their reviews. Only the latest days are counted. */
  daysSince: number;
  reviewsSince: number;
  /** When the learner last put the reminder off. */
  putOffAtMs: number | null;
}

/** Records that a file holds all that this device had at `madeAtMs`. */
export function noteBackup(madeAtMs: number): Promise<void> {
  return write(async () => {
    const last = (await readDevice('lastBackupAtMs')) ?? 0;
    // A date in the future came from a wrong clock, and must not hide every later backup.
    if (madeAtMs > last || last > Date.now()) await saveDevice('lastBackupAtMs', madeAtMs);
  });
}

export function readBackupState(): Promise<BackupState> {
  return read(async () => {
    const [lastAtMs = null, putOffAtMs = null, { rolloverHour }] = await Promise.all([
      readDevice('lastBackupAtMs'),
      readDevice('backupPutOffAtMs'),
      readSettings(),
    ]);
    const lastDay = lastAtMs === null ? -Infinity : localMoment(lastAtMs, rolloverHour).day;
    const days = await db.tallies.where('day').above(lastDay).reverse().limit(DAYS_READ).toArray();
    const reviewsSince = days.reduce((sum, { answers }) => sum + answers, 0);
    const isEmpty =
      (await rowsIn('log', EVERY_CARD, 1)).length === 0 &&
      !(await db.decks.filter(({ id }) => !isBuiltIn(id)).first());
    return { isEmpty, lastAtMs, daysSince: days.length, reviewsSince, putOffAtMs };
  });
}

import type { Extra } from '../../scheduling/day-snapshot';
import type { StudyDay } from '../../scheduling/study-day';
import { db, read, write } from './database';

export interface DeviceState {
  /** Log entries made here that Undo may take back, oldest first. Dates of a slow clock are raised. */
  undoable: { id: string; day: StudyDay; atMs: number }[];
  extra: Extra;
  /** The learner studied here before the course had a budget. */
  predatesBudget: true;
  /** Names the built-in decks that are installed. */
  courseVersion: string;
  /** The last log entry that `upgradeSchedules` has looked at. Absent once it is done. */
  logUpgradedUpTo: string;
  /** As the last sync found it. */
  isClockBehindServer: boolean;
  /** The weights before the last change, for going back. */
  earlierWeights: number[] | null;
  lastBackupAtMs: number;
  backupPutOffAtMs: number;
  persistAskedAtMs: number;
  testPutOffDay: StudyDay;
}

export function readDevice<Name extends keyof DeviceState>(
  name: Name,
): Promise<DeviceState[Name] | undefined> {
  return read(async () => (await db.device.get(name))?.value as DeviceState[Name] | undefined);
}

export function saveDevice<Name extends keyof DeviceState>(
  name: Name,
  value: DeviceState[Name],
): Promise<void> {
  return write(async () => {
    await db.device.put({ name, value });
  });
}

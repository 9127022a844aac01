import { DAY_MS } from '../../scheduling/study-day';
import { readDevice, saveDevice } from '../../storage/database/device';

const ASK_EVERY_MS = 7 * DAY_MS;

/** Whether the browser has promised not to clear the data when it is short of space. */
export type Persistence = 'persistent' | 'clearable' | 'unsupported';

export async function readPersistence(): Promise<Persistence> {
  // Absent on plain HTTP.
  if (!navigator.storage?.persisted) return 'unsupported';
  return (await navigator.storage.persisted().catch(() => false)) ? 'persistent' : 'clearable';
}

export function askToPersist(): Promise<boolean> {
  return navigator.storage.persist().catch(() => false);
}

/** Chromium and Safari decide silently and may relent with use. Firefox asks the learner each time. */
export async function askToPersistNowAndThen(nowMs: number): Promise<void> {
  if ((await readPersistence()) !== 'clearable') return;
  const askedAtMs = await readDevice('persistAskedAtMs');
  if (askedAtMs !== undefined && Math.abs(nowMs - askedAtMs) < ASK_EVERY_MS) return;
  await saveDevice('persistAskedAtMs', nowMs);
  await askToPersist();
}

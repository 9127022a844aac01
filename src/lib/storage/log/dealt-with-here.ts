import type { QueuedCard } from '../../scheduling/queued-card';
import { db, read } from '../database/database';
import { readDevice } from '../database/device';
import { readSyncStatus } from '../sync/sync-state';

/** For a card whose log has grown since it was shown: was that another tab, and not a sync? */
export function wasDealtWithHere({ key, schedule }: QueuedCard): Promise<boolean> {
  return read(async () => {
    if (!(await readSyncStatus())) return true;
    const own = await db.log.bulkGet(((await readDevice('undoable')) ?? []).map(({ id }) => id));
    return own.some((entry) => entry?.cardKey === key && entry.order > schedule.lastOrder);
  });
}

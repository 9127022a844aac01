import { BUILT_IN_PREFIX } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import { db } from '../database/database';
import { noteBackup } from './last-backup';

/** With more outside the file than this, a new backup is due in any case. */
const MOST_LATER_ENTRIES = 1000;

/**
 * A merged file is this device's last backup if all that it lacks came after it, as when the
 * learner tried a few cards before restoring. Call it in the merge's transaction, at its end.
 */
export async function noteRestore({ log, cards, madeAtMs }: Backup): Promise<void> {
  // Such a file is a further part of a backup, with media alone.
  if (log.length + cards.length === 0) return;
  const ownCards =
    (await db.cards.count()) - (await db.cards.where(':id').startsWith(BUILT_IN_PREFIX).count());
  const lacking = (await db.log.count()) - log.length;
  if (ownCards !== cards.length || lacking > MOST_LATER_ENTRIES) return;
  if (lacking > 0) {
    const held = new Set(log.map(({ id }) => id));
    const ids = (await db.log.toCollection().primaryKeys()).filter((id) => !held.has(id));
    if ((await db.log.bulkGet(ids)).some((entry) => entry!.atMs <= madeAtMs)) return;
  }
  // Entries from a device whose clock is ahead are in the file all the same.
  const latestMs = log.reduce((latest, { atMs }) => Math.max(latest, atMs), madeAtMs);
  await noteBackup(Math.max(madeAtMs, Math.min(latestMs, Date.now())));
}

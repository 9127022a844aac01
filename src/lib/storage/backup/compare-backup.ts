import type { Backup } from '../../formats/backup/backup';
import type { LogEntry } from '../../scheduling/log';
import { OWN_CARDS } from '../pages/scan-rows';
import { forEachBatch } from '../pages/batches';
import { newerRows, type NewerRows } from './newer-rows';
import { winsTie } from './precedence';

/** With more outside the file than this, a new backup is due in any case. */
const MOST_LATER_ENTRIES = 1000;

export interface Comparison {
  newer: NewerRows;
  /** Entries that this device lacks. */
  fresh: LogEntry[];
  /** Two devices in different time zones give the same imported review different study days. */
  winning: LogEntry[];
  /** All that the file lacks came after it, as when the learner tried a few cards before restoring. */
  isWhole: boolean;
}

/** Reads in short transactions. The log only grows, so what it finds known stays known. */
export async function compareBackup(backup: Backup): Promise<Comparison> {
  const newer = await newerRows(backup);
  // Such a file is a further part of a backup, with media alone.
  if (backup.log.length + backup.cards.length === 0)
    return { newer, fresh: [], winning: [], isWhole: false };

  let unmet: Map<string, LogEntry> | undefined;
  const winning: LogEntry[] = [];
  let [later, isWhole] = [0, true];
  await forEachBatch('log', (entries) => {
    for (const stored of entries) {
      unmet ??= new Map(backup.log.map((entry) => [entry.id, entry]));
      const incoming = unmet.get(stored.id);
      unmet.delete(stored.id);
      if (!incoming) isWhole &&= stored.atMs > backup.madeAtMs && ++later <= MOST_LATER_ENTRIES;
      else if (winsTie(incoming, stored)) winning.push(incoming);
    }
  });
  const keys = new Set(backup.cards.map(({ key }) => key));
  for (const range of isWhole ? OWN_CARDS : [])
    await forEachBatch(
      'cards',
      (rows) => (isWhole &&= rows.every(({ key }) => keys.has(key))),
      range,
    );
  return { newer, fresh: unmet ? [...unmet.values()] : backup.log, winning, isWhole };
}

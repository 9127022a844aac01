import { liveReviews, type LogEntry } from '../scheduling/log';
import { MemoryModel } from '../scheduling/memory-model';
import { queuedCard } from '../scheduling/queued-card';
import { replay } from '../scheduling/schedule';
import {
  absentPlacement,
  saveSchedules,
  saveTallies,
  type ScheduleChange,
  type TallyChange,
} from './caches';
import { db, write } from './database';
import { readSettings, savePreference } from './preferences';

const CARDS_AT_A_TIME = 2000;

export interface MergeOptions {
  /** Chooses between two entries with one id. Without it, the stored one stays. */
  replaces?: (incoming: LogEntry, stored: LogEntry) => boolean;
  /** From 0 to 1. */
  onProgress?: (done: number) => void;
}

/** Adds the entries that the log lacks, wherever they fall in time, and replays their cards. */
export function mergeEntries(entries: LogEntry[], options: MergeOptions = {}): Promise<number> {
  return write(async () => {
    const byCard = new Map<string, LogEntry[]>();
    for (const entry of entries) {
      const ofCard = byCard.get(entry.cardKey);
      if (ofCard) ofCard.push(entry);
      else byCard.set(entry.cardKey, [entry]);
    }
    return await replayCards([...byCard.keys()], (key) => byCard.get(key) ?? [], false, options);
  });
}

/** Memory states follow the new weights. Due dates stay as the log has them. */
export function setWeights(weights: number[] | null): Promise<void> {
  return write(async () => {
    await savePreference('weights', weights);
    await replayAllCards();
  });
}

export function replayAllCards(): Promise<void> {
  return write(async () => {
    await replayCards(await db.schedules.toCollection().primaryKeys(), () => [], true);
  });
}

async function replayCards(
  keys: string[],
  incoming: (key: string) => LogEntry[],
  evenUnchanged: boolean,
  { replaces, onProgress }: MergeOptions = {},
): Promise<number> {
  const model = new MemoryModel(await readSettings());
  let addedCount = 0;
  for (let from = 0; from < keys.length; from += CARDS_AT_A_TIME) {
    onProgress?.(from / keys.length);
    const rows = await db.schedules.bulkGet(keys.slice(from, from + CARDS_AT_A_TIME));
    const logs = await Promise.all(
      rows.map((row) =>
        row?.schedule.lastOrder ? db.log.where({ cardKey: row.key }).toArray() : [],
      ),
    );
    const added: LogEntry[] = [];
    const replaced: LogEntry[] = [];
    const schedules: ScheduleChange[] = [];
    const tallies: TallyChange[] = [];
    rows.forEach((before, at) => {
      const key = keys[from + at];
      const byId = new Map(logs[at].map((entry) => [entry.id, entry]));
      let isChanged = false;
      for (const entry of incoming(key)) {
        const stored = byId.get(entry.id);
        if (stored && !replaces?.(entry, stored)) continue;
        (stored ? replaced : added).push(entry);
        byId.set(entry.id, entry);
        isChanged = true;
      }
      const log = [...byId.values()];
      if (log.length === 0 || !(isChanged || evenUnchanged)) return;
      schedules.push({
        before,
        after: queuedCard(before ?? absentPlacement(key), replay(log, model)),
      });
      for (const review of liveReviews(logs[at])) tallies.push({ review, sign: -1 });
      for (const review of liveReviews(log)) tallies.push({ review, sign: 1 });
    });
    await Promise.all([
      db.log.bulkAdd(added),
      replaced.length > 0 && db.log.bulkPut(replaced),
      saveSchedules(schedules),
      saveTallies(tallies),
    ]);
    addedCount += added.length;
  }
  return addedCount;
}

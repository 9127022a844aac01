import { joinKeys, linksIn, logsByKey } from '../../scheduling/linked-keys';
import { liveReviews, type LogEntry } from '../../scheduling/log';
import { MemoryModel } from '../../scheduling/memory-model';
import { queuedCard, type QueuedCard } from '../../scheduling/queued-card';
import { replay } from '../../scheduling/replay';
import {
  absentPlacement,
  saveSchedules,
  saveTallies,
  type ScheduleChange,
  type TallyChange,
} from './caches';
import { db, write } from '../database/database';
import { findRows } from '../pages/find-rows';
import { readSettings, savePreference } from '../database/preferences';
import { forEachBatch } from '../pages/batches';
import { readEntries } from './read-log';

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
    const keys: string[] = [];
    await forEachBatch('schedules', (rows) => {
      for (const { key, schedule } of rows) if (schedule.lastOrder) keys.push(key);
    });
    await replayKeys(keys);
  });
}

/** Call it inside `write`. */
export async function replayKeys(keys: string[]): Promise<void> {
  await replayCards(keys, () => [], true);
}

async function replayCards(
  keys: string[],
  incoming: (key: string) => LogEntry[],
  evenUnchanged: boolean,
  { replaces, onProgress }: MergeOptions = {},
): Promise<number> {
  const model = new MemoryModel(await readSettings());
  const { groups, rows } = await readGroups(keys, incoming);
  let addedCount = 0;
  for (let from = 0; from < groups.length; from += CARDS_AT_A_TIME) {
    onProgress?.(from / groups.length);
    const batch = groups.slice(from, from + CARDS_AT_A_TIME);
    const batchKeys = batch.flat();
    const logs = new Map(batchKeys.map((key): [string, LogEntry[]] => [key, []]));
    const studied = batchKeys.filter((key) => rows.get(key)?.schedule.lastOrder);
    for (const entry of await readEntries(studied)) logs.get(entry.cardKey)!.push(entry);
    const added: LogEntry[] = [];
    const replaced: LogEntry[] = [];
    const schedules: ScheduleChange[] = [];
    const tallies: TallyChange[] = [];
    for (const group of batch) {
      const earlier = group.flatMap((key) => logs.get(key)!);
      const byId = new Map(earlier.map((entry) => [entry.id, entry]));
      let isChanged = false;
      for (const entry of group.flatMap(incoming)) {
        const stored = byId.get(entry.id);
        if (stored && !replaces?.(entry, stored)) continue;
        (stored ? replaced : added).push(entry);
        byId.set(entry.id, entry);
        isChanged = true;
      }
      const log = [...byId.values()];
      if (log.length === 0 || !(isChanged || evenUnchanged)) continue;
      const schedule = replay(log, model);
      for (const key of group) {
        const before = rows.get(key);
        schedules.push({ before, after: queuedCard(before ?? absentPlacement(key), schedule) });
      }
      const counted = group.length === 1 ? [earlier] : new Set(logsByKey(earlier).values());
      for (const review of [...counted].flatMap(liveReviews)) tallies.push({ review, sign: -1 });
      for (const review of liveReviews(log)) tallies.push({ review, sign: 1 });
    }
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

/** The keys of each card, which are several if it has moved between decks, and their rows. */
async function readGroups(
  keys: string[],
  incoming: (key: string) => LogEntry[],
): Promise<{ groups: string[][]; rows: Map<string, QueuedCard | undefined> }> {
  const rows = new Map<string, QueuedCard | undefined>();
  const links = keys.flatMap((key) => linksIn(incoming(key)));
  let unread = [...new Set(keys.concat(links.flat()))];
  while (unread.length > 0) {
    const found = await findRows('schedules', unread);
    unread.forEach((key, at) => rows.set(key, found[at]));
    for (const row of found) if (row?.schedule.keys) links.push(row.schedule.keys);
    unread = [...new Set(links.flat())].filter((key) => !rows.has(key));
  }
  const joined = joinKeys(links);
  return { groups: [...new Set(Array.from(rows.keys(), (key) => joined.get(key) ?? [key]))], rows };
}

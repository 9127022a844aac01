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

/** Adds the entries that the log lacks, wherever they fall in time, and replays their cards. */
export function mergeEntries(entries: LogEntry[]): Promise<number> {
  return write(async () => {
    const byCard = new Map<string, LogEntry[]>();
    for (const entry of entries) {
      const ofCard = byCard.get(entry.cardKey);
      if (ofCard) ofCard.push(entry);
      else byCard.set(entry.cardKey, [entry]);
    }
    return await replayCards([...byCard.keys()], (key) => byCard.get(key) ?? [], false);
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
): Promise<number> {
  const model = new MemoryModel(await readSettings());
  let addedCount = 0;
  for (let from = 0; from < keys.length; from += CARDS_AT_A_TIME) {
    const rows = await db.schedules.bulkGet(keys.slice(from, from + CARDS_AT_A_TIME));
    const logs = await Promise.all(
      rows.map((row) =>
        row?.schedule.lastOrder ? db.log.where({ cardKey: row.key }).toArray() : [],
      ),
    );
    const added: LogEntry[] = [];
    const schedules: ScheduleChange[] = [];
    const tallies: TallyChange[] = [];
    rows.forEach((before, at) => {
      const key = keys[from + at];
      const known = new Set(logs[at].map(({ id }) => id));
      const fresh = incoming(key).filter(({ id }) => !known.has(id) && known.add(id));
      const log = [...logs[at], ...fresh];
      if (log.length === 0 || (fresh.length === 0 && !evenUnchanged)) return;
      for (const entry of fresh) added.push(entry);
      schedules.push({
        before,
        after: queuedCard(before ?? absentPlacement(key), replay(log, model)),
      });
      for (const review of liveReviews(logs[at])) tallies.push({ review, sign: -1 });
      for (const review of liveReviews(log)) tallies.push({ review, sign: 1 });
    });
    await Promise.all([db.log.bulkAdd(added), saveSchedules(schedules), saveTallies(tallies)]);
    addedCount += added.length;
  }
  return addedCount;
}

import Dexie from 'dexie';
import { logsByKey } from '../../scheduling/linked-keys';
import type { LogEntry } from '../../scheduling/log';
import { readCardLog, readDeckLog } from '../log/read-log';
import type { DeckPlan } from './planner';

/** Anki's log has one row to a millisecond, so an export may shift a row by a few. */
const SHIFT_MS = 100;

/**
 * A file's log entries, moved to the keys that its cards have here, without those that this device
 * has under other ids. Call it in a transaction.
 */
export async function entriesToImport(entries: LogEntry[], plans: DeckPlan[]): Promise<LogEntry[]> {
  if (entries.length === 0) return [];
  const keys = new Map(plans.flatMap((plan) => [...plan.keys]));
  const logs = new Map<string, LogEntry[]>();
  for (const { before, arrivals } of plans) {
    const stored = logsByKey(before ? await Dexie.Promise.resolve(readDeckLog(before.id)) : []);
    for (const [key, log] of stored) logs.set(key, log);
    for (const [key, from] of arrivals) {
      const earlier = await Dexie.Promise.resolve(readCardLog(from));
      logs.set(key, earlier.concat(logs.get(key) ?? []));
    }
  }
  return entries.flatMap((entry) => {
    const key = keys.get(entry.cardKey);
    if (key === undefined) return [];
    // Ids are unique across the log, and the same history may come for a second copy of a deck.
    const moved =
      key === entry.cardKey ? entry : { ...entry, cardKey: key, id: `${entry.id}@${key}` };
    return logs.get(key)?.some((stored) => covers(stored, moved)) ? [] : [moved];
  });
}

/** An export that comes back has new ids for the same answers. */
function covers(stored: LogEntry, entry: LogEntry): boolean {
  if (stored.type !== entry.type) return false;
  // A file's suspension has no date of its own, and never overrules the learner.
  if (stored.id === entry.id || entry.type === 'suspend') return true;
  return entry.atMs >= Math.floor(stored.atMs) && entry.atMs - stored.atMs < SHIFT_MS;
}

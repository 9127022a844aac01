import Dexie from 'dexie';
import { isFromAnki } from '../../formats/anki/ids';
import type { Reading } from '../../formats/reading';
import { changedSuspension, type Clock } from '../../importing/suspensions';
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
export async function entriesToImport(
  { history, suspensions, standings }: Reading,
  plans: DeckPlan[],
  keepHistory: boolean,
  clock: Clock,
): Promise<LogEntry[]> {
  const entries = suspensions.concat(keepHistory ? history : []);
  const hasLogs = plans.some(({ before, arrivals }) => before || arrivals.size > 0);
  if (entries.length === 0 && !(standings && hasLogs)) return [];
  const keys = new Map(plans.flatMap((plan) => plan.keys()));
  const logs = new Map<string, LogEntry[]>();
  for (const { before, arrivals } of plans) {
    const stored = logsByKey(before ? await Dexie.Promise.resolve(readDeckLog(before.id)) : []);
    for (const [key, log] of stored) logs.set(key, log);
    for (const [key, from] of arrivals) {
      const earlier = await Dexie.Promise.resolve(readCardLog(from));
      logs.set(key, earlier.concat(logs.get(key) ?? []));
    }
  }
  const lacking = entries.flatMap((entry) => {
    const key = keys.get(entry.cardKey);
    if (key === undefined) return [];
    // Ids are unique across the log, and the same history may come for a second copy of a deck.
    const moved =
      key === entry.cardKey ? entry : { ...entry, cardKey: key, id: `${entry.id}@${key}` };
    return logs.get(key)?.some((stored) => covers(stored, moved)) ? [] : [moved];
  });

  // An export without scheduling shows every card as new and none as suspended.
  const isStripped =
    history.length + suspensions.length === 0 &&
    [...logs.values()].some((log) => log.some((one) => one.type === 'review' && isFromAnki(one)));
  for (const [fileKey, standing] of isStripped ? [] : (standings ?? [])) {
    const key = keys.get(fileKey) ?? '';
    const log = logs.get(key);
    const change = log && changedSuspension(key, log, standing, clock);
    if (change) lacking.push(change);
  }
  return lacking;
}

function isInferred(entry: LogEntry): boolean {
  return entry.type === 'reset' || (entry.type === 'reschedule' && entry.replacesMemory === true);
}

/** An export that comes back has new ids for the same answers. */
function covers(stored: LogEntry, entry: LogEntry): boolean {
  // Anki's log may suggest a reset or a lost start beside an answer given here, where we know better.
  if (stored.type === 'review' && !isFromAnki(stored) && isInferred(entry))
    return Math.abs(entry.atMs - stored.atMs) < SHIFT_MS;
  if (stored.type !== entry.type) return false;
  // A file's suspension has no date of its own, and never overrules the learner.
  if (stored.id === entry.id || entry.type === 'suspend') return true;
  return entry.atMs >= Math.floor(stored.atMs) && entry.atMs - stored.atMs < SHIFT_MS;
}

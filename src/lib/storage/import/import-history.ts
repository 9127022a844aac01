import { cardKey } from '../../cards/deck';
import type { LogEntry } from '../../scheduling/log';
import { db } from '../database';
import type { DeckPlan } from './planner';

/**
 * A file's log entries, moved to the keys that its cards have here, without those that this device
 * has under other ids. `plans` is by the deck's id in the file. Call it in a transaction.
 */
export async function entriesToImport(
  entries: LogEntry[],
  plans: Map<string, DeckPlan>,
): Promise<LogEntry[]> {
  if (entries.length === 0) return [];
  const keys = new Map<string, string>();
  const stored = new Set<string>();
  for (const [fileId, plan] of plans) {
    for (const [cardId, key] of plan.keys) keys.set(cardKey(fileId, cardId), key);
    if (!plan.before) continue;
    const log = await db.log
      .where('cardKey')
      .between(`${plan.deck.id}/`, `${plan.deck.id}0`)
      .toArray();
    for (const entry of log) stored.add(entry.id).add(eventOf(entry));
  }
  return entries.flatMap((entry) => {
    const key = keys.get(entry.cardKey);
    if (key === undefined) return [];
    // Ids are unique across the log, and the same history may come for a second copy of a deck.
    const moved =
      key === entry.cardKey ? entry : { ...entry, cardKey: key, id: `${entry.id}@${key}` };
    return stored.has(moved.id) || stored.has(eventOf(moved)) ? [] : [moved];
  });
}

/** An export that comes back has new ids for the same answers. */
function eventOf({ type, atMs, cardKey }: LogEntry): string {
  return `${type} ${atMs} ${cardKey}`;
}

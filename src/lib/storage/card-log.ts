import type { LogEntry } from '../scheduling/log';
import { db } from './database';

/** A card's log, with what it gathered in other decks. Call it in a transaction. */
export async function readCardLog(key: string): Promise<LogEntry[]> {
  const keys = (await db.schedules.get(key))?.schedule.keys ?? [key];
  return (await Promise.all(keys.map((cardKey) => db.log.where({ cardKey }).toArray()))).flat();
}

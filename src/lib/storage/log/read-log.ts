import type { LogEntry } from '../../scheduling/log';
import { db } from '../database/database';
import { deckIdOf } from '../../cards/deck';

/** A card's log, with what it gathered in other decks. Call it in a transaction. */
export async function readCardLog(key: string): Promise<LogEntry[]> {
  const keys = (await db.schedules.get(key))?.schedule.keys ?? [key];
  return (await Promise.all(keys.map((cardKey) => db.log.where({ cardKey }).toArray()))).flat();
}

/** The entries of a deck's cards, with those that they gathered in other decks. Call it in a transaction. */
export async function readDeckLog(deckId: string): Promise<LogEntry[]> {
  const log = await db.log.where('cardKey').between(`${deckId}/`, `${deckId}0`).toArray();
  const moved = await db.schedules.bulkGet(
    log.flatMap(({ type, cardKey }) => (type === 'link' ? cardKey : [])),
  );
  const others = [...new Set(moved.flatMap((row) => row?.schedule.keys ?? []))]
    .filter((key) => deckIdOf(key) !== deckId)
    .map((cardKey) => db.log.where({ cardKey }).toArray());
  return log.concat((await Promise.all(others)).flat());
}

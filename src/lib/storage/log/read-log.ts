import { deckIdOf } from '../../cards/deck';
import type { LogEntry } from '../../scheduling/log';
import { db } from '../database/database';
import { findRow, findRows, pagedRows } from '../pages/find-rows';
import { latestOf, rowsOfDeck } from '../pages/scan-rows';

// Call these in a transaction.

/** The entries under these keys, wherever they are stored. */
export async function readEntries(keys: string[]): Promise<LogEntry[]> {
  const [paged, single] = await Promise.all([
    pagedRows('log', keys),
    Promise.all(keys.map((cardKey) => db.log.where({ cardKey }).toArray())),
  ]);
  return latestOf(paged, single.flat());
}

/** A card's log, with what it gathered in other decks. */
export async function readCardLog(key: string): Promise<LogEntry[]> {
  return await readEntries((await findRow('schedules', key))?.schedule.keys ?? [key]);
}

/** The entries of a deck's cards, with those that they gathered in other decks. */
export async function readDeckLog(deckId: string): Promise<LogEntry[]> {
  const log = await rowsOfDeck('log', deckId);
  const moved = await findRows(
    'schedules',
    log.flatMap(({ type, cardKey }) => (type === 'link' ? cardKey : [])),
  );
  const keys = [...new Set(moved.flatMap((row) => row?.schedule.keys ?? []))];
  return log.concat(await readEntries(keys.filter((key) => deckIdOf(key) !== deckId)));
}

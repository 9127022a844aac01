import type { Table } from 'dexie';
import { deckIdOf } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import { db } from '../database/database';
import type { Stamped } from '../../importing/rows';
import { rowToStore } from './precedence';

const ROWS_AT_A_TIME = 2000;

export type NewerRows = Pick<Backup, 'decks' | 'cards' | 'preferences' | 'media'>;

/** What a backup has that this device lacks, or holds in an older version. Call it in a transaction. */
export async function newerRows(rows: NewerRows, nowMs: number = Date.now()): Promise<NewerRows> {
  const decks = await newerThanStored(db.decks, rows.decks, ({ id }) => id, nowMs);
  const owners = await db.decks.bulkGet([...new Set(rows.cards.map(({ key }) => deckIdOf(key)))]);
  const removed = new Set([...owners, ...decks].map((deck) => deck?.removed && deck.id));
  const cards = rows.cards.filter(({ key }) => !removed.has(deckIdOf(key)));
  const mediaCounts = await Promise.all(
    rows.media.map(({ id }) => db.media.where(':id').equals(id).count()),
  );
  return {
    decks,
    cards: await newerThanStored(db.cards, cards, ({ key }) => key, nowMs),
    preferences: await newerThanStored(db.preferences, rows.preferences, ({ name }) => name, nowMs),
    media: rows.media.filter((_, at) => mediaCounts[at] === 0),
  };
}

async function newerThanStored<Row extends Stamped>(
  table: Table<Row, string>,
  rows: Row[],
  keyOf: (row: Row) => string,
  nowMs: number,
): Promise<Row[]> {
  const newer: Row[] = [];
  for (let from = 0; from < rows.length; from += ROWS_AT_A_TIME) {
    const batch = rows.slice(from, from + ROWS_AT_A_TIME);
    const stored = await table.bulkGet(batch.map(keyOf));
    newer.push(...batch.flatMap((row, at) => rowToStore(row, stored[at], nowMs) ?? []));
  }
  return newer;
}

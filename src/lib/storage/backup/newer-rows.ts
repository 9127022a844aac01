import type { Table } from 'dexie';
import type { Backup } from '../../formats/backup/backup';
import { db } from '../database/database';
import type { Stamped } from '../../importing/rows';
import { supersedes } from './precedence';

const ROWS_AT_A_TIME = 2000;

export type NewerRows = Pick<Backup, 'decks' | 'cards' | 'preferences' | 'media'>;

/** What a backup has that this device lacks, or holds in an older version. Call it in a transaction. */
export async function newerRows(backup: Backup): Promise<NewerRows> {
  const storedMedia = new Set(await db.media.toCollection().primaryKeys());
  return {
    decks: await newerThanStored(db.decks, backup.decks, ({ id }) => id),
    cards: await newerThanStored(db.cards, backup.cards, ({ key }) => key),
    preferences: await newerThanStored(db.preferences, backup.preferences, ({ name }) => name),
    media: backup.media.filter(({ id }) => !storedMedia.has(id)),
  };
}

async function newerThanStored<Row extends Stamped>(
  table: Table<Row, string>,
  rows: Row[],
  keyOf: (row: Row) => string,
): Promise<Row[]> {
  const newer: Row[] = [];
  for (let from = 0; from < rows.length; from += ROWS_AT_A_TIME) {
    const batch = rows.slice(from, from + ROWS_AT_A_TIME);
    const stored = await table.bulkGet(batch.map(keyOf));
    newer.push(...batch.filter((row, at) => supersedes(row, stored[at])));
  }
  return newer;
}

import Dexie from 'dexie';
import { deckIdOf } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import { db, read } from '../database/database';
import { findRows } from '../pages/find-rows';
import type { CardRow, Stamped } from '../../importing/rows';
import { rowToStore } from './precedence';

const ROWS_AT_A_TIME = 500;

export type NewerRows = Pick<Backup, 'decks' | 'cards' | 'preferences' | 'media'>;

/** What a backup has that this device lacks, or holds in an older version. */
export async function newerRows(rows: NewerRows, nowMs: number = Date.now()): Promise<NewerRows> {
  async function newerThanStored<Row extends Stamped>(
    incoming: Row[],
    find: (batch: Row[]) => Promise<(Row | undefined)[]>,
  ): Promise<Row[]> {
    const newer: Row[] = [];
    for (let from = 0; from < incoming.length; from += ROWS_AT_A_TIME) {
      const batch = incoming.slice(from, from + ROWS_AT_A_TIME);
      const stored = await Dexie.Promise.resolve(read(async () => await find(batch)));
      newer.push(...batch.flatMap((row, at) => rowToStore(row, stored[at], nowMs) ?? []));
    }
    return newer;
  }

  const decks = await newerThanStored(rows.decks, (batch) =>
    db.decks.bulkGet(batch.map(({ id }) => id)),
  );
  const [owners, mediaCounts] = await read(() =>
    Promise.all([
      db.decks.bulkGet([...new Set(rows.cards.map(({ key }) => deckIdOf(key)))]),
      Promise.all(rows.media.map(({ id }) => db.media.where(':id').equals(id).count())),
    ]),
  );
  const removed = new Set([...owners, ...decks].map((deck) => deck?.removed && deck.id));
  const cards = rows.cards.filter(({ key }) => !removed.has(deckIdOf(key)));
  const known = new Set(owners.map((deck) => deck?.id));
  const isOfKnownDeck = ({ key }: CardRow): boolean => known.has(deckIdOf(key));
  const changed = await newerThanStored(cards.filter(isOfKnownDeck), (batch) =>
    findRows(
      'cards',
      batch.map(({ key }) => key),
    ),
  );
  return {
    decks,
    cards: changed.concat(cards.filter((row) => !isOfKnownDeck(row))),
    preferences: await newerThanStored(rows.preferences, (batch) =>
      db.preferences.bulkGet(batch.map(({ name }) => name)),
    ),
    media: rows.media.filter((_, at) => mediaCounts[at] === 0),
  };
}

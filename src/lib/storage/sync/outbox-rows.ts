import { isBuiltIn } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import type { DeckRow, MediaRow } from '../../importing/rows';
import { db, read, write } from '../database/database';
import { SYNCED_TABLES, type OutboxRow, type SyncedTable } from '../database/outbox';
import { randomId } from '../database/random-id';
import type { Keys } from './known-files';

export type Rows = Pick<Backup, SyncedTable>;
export type AnyRow = Rows[SyncedTable][number];

const KEYS_AT_A_TIME = 2000;
const CARDS_AT_A_TIME = 200;

export function noRows(): Rows {
  return { preferences: [], log: [], decks: [], cards: [], media: [] };
}

export function keyOf(table: SyncedTable, row: AnyRow): string {
  return row[db.table(table).schema.primKey.name as keyof AnyRow];
}

/** The rows as they travel, in the order of `keys`. Undefined for those that are gone or built in. */
export function readTravelling(
  table: SyncedTable,
  keys: string[],
): Promise<(AnyRow | undefined)[]> {
  return read(async () => {
    const rows: unknown[] = await db.table(table).bulkGet(keys);
    return rows.map((row, at) => {
      if (!row || table === 'log' || table === 'preferences') return row as AnyRow | undefined;
      if (table === 'media') {
        const { id, type, bytes } = row as MediaRow;
        return { id, type, bytes: new Uint8Array(bytes) };
      }
      const { cardsRevision, ...travelling } = row as DeckRow;
      return isBuiltIn(keys[at]) ? undefined : travelling;
    });
  });
}

export function addToOutbox(keys: Keys, mayBeHeld: boolean): Promise<void> {
  return write(async () => {
    for (const table of SYNCED_TABLES) {
      const all = keys[table] ?? [];
      for (let from = 0; from < all.length; from += KEYS_AT_A_TIME) {
        const some = all.slice(from, from + KEYS_AT_A_TIME);
        await db.outbox.put({ id: randomId(8), table, keys: some, mayBeHeld });
      }
    }
  });
}

/** Puts every row in the outbox, in short transactions. What is written meanwhile gets there by itself. */
export async function seedOutbox(): Promise<void> {
  await write(() => db.outbox.clear());
  for (const table of SYNCED_TABLES) {
    // The log goes by card, so that another device replays each card once.
    const source = table === 'log' ? 'schedules' : table;
    const count = table === 'log' ? CARDS_AT_A_TIME : KEYS_AT_A_TIME;
    for (let after: string | undefined = ''; after !== undefined;) {
      after = await write(async (): Promise<string | undefined> => {
        const found = await db
          .table<unknown, string>(source)
          .where(':id')
          .above(after)
          .limit(count)
          .primaryKeys();
        const last = found.at(-1);
        if (last === undefined) return undefined;
        const keys =
          table === 'log'
            ? await db.log.where('cardKey').between(found[0], last, true, true).primaryKeys()
            : found;
        await addToOutbox({ [table]: keys }, true);
        return last;
      });
    }
  }
}

export function readOutbox(): Promise<OutboxRow[]> {
  return read(async () => {
    const rows = await db.outbox.toArray();
    return rows.sort((a, b) => SYNCED_TABLES.indexOf(a.table) - SYNCED_TABLES.indexOf(b.table));
  });
}

/** Leaves of each row only the keys that it has now, and drops it if it has none. */
export function shortenOutbox(rows: OutboxRow[]): Promise<void> {
  return write(async () => {
    await db.outbox.bulkDelete(rows.filter(({ keys }) => keys.length === 0).map(({ id }) => id));
    await db.outbox.bulkPut(rows.filter(({ keys }) => keys.length > 0));
  });
}

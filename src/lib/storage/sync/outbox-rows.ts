import { isBuiltIn } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import type { DeckRow, MediaRow } from '../../importing/rows';
import type { LogEntry } from '../../scheduling/log';
import { db, read, write } from '../database/database';
import { entryKey, SYNCED_TABLES, type OutboxRow, type SyncedTable } from '../database/outbox';
import { randomId } from '../database/random-id';
import { readEntries } from '../log/read-log';
import { findRows } from '../pages/find-rows';
import { EVERY_CARD, type KeyRange } from '../pages/scan-rows';
import { nextRows } from '../pages/batches';
import type { Keys } from './known-files';

export type Rows = Pick<Backup, SyncedTable>;
export type AnyRow = Rows[SyncedTable][number];

const KEYS_AT_A_TIME = 2000;

export function noRows(): Rows {
  return { preferences: [], log: [], decks: [], cards: [], media: [] };
}

export function keyOf(table: SyncedTable, row: AnyRow): string {
  if (table === 'log') return entryKey(row as LogEntry);
  return row[db.table(table).schema.primKey.name as keyof AnyRow];
}

/** The rows as they travel, in the order of `keys`. Undefined for those that are gone or built in. */
export function readTravelling(
  table: SyncedTable,
  keys: string[],
): Promise<(AnyRow | undefined)[]> {
  return read(async () => {
    const rows: unknown[] = await (table === 'log'
      ? findEntries(keys)
      : table === 'cards'
        ? findRows(table, keys)
        : db.table(table).bulkGet(keys));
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

async function findEntries(keys: string[]): Promise<(LogEntry | undefined)[]> {
  const cardKeys = new Set(keys.map((key): string => JSON.parse(key)[0]));
  const entries = new Map((await readEntries([...cardKeys])).map((one) => [entryKey(one), one]));
  return keys.map((key) => entries.get(key));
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
    for (let left: KeyRange | null = EVERY_CARD; left;) {
      const range: KeyRange = left;
      left = await write(async () => await seedSome(table, range));
    }
  }
}

/** The log goes by card, so that another device replays each card once. */
async function seedSome(table: SyncedTable, range: KeyRange): Promise<KeyRange | null> {
  if (table !== 'log' && table !== 'cards') {
    await addToOutbox({ [table]: await db.table(table).toCollection().primaryKeys() }, true);
    return null;
  }
  const { rows, left } = await nextRows(table, range);
  await addToOutbox({ [table]: rows.map((row) => keyOf(table, row)) }, true);
  return left;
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

import type { DBCore, Middleware } from 'dexie';
import { isBuiltIn } from '../../cards/deck';
import type { LogEntry } from '../../scheduling/log';
import { randomId } from './random-id';

/** The tables that a backup holds, in the order in which they are best merged. */
export const SYNCED_TABLES = ['preferences', 'log', 'decks', 'cards', 'media'] as const;
export type SyncedTable = (typeof SYNCED_TABLES)[number];

/** The row of `device` that says where to sync. Without it, sync is off. */
export const SYNC_ROW = 'sync';

/** Rows that the remote may lack. */
export interface OutboxRow {
  id: string;
  table: SyncedTable;
  keys: string[];
  /** They are no news, and need not be sent if one of the remote's files holds them. */
  mayBeHeld?: boolean;
}

/** An entry that lies in a page is found by its card. */
export function entryKey({ cardKey, id }: LogEntry): string {
  return JSON.stringify([cardKey, id]);
}

/** Transactions whose writes came from the remote, and so are not sent back. */
export const fromRemote = new WeakSet<object>();

/** While sync is on, notes each write in the outbox, as part of the write's own transaction. */
export const outboxMiddleware: Middleware<DBCore> = {
  stack: 'dbcore',
  create: (core) => ({
    table(name) {
      const table = core.table(name);
      if (!SYNCED_TABLES.includes(name as SyncedTable)) return table;
      return {
        ...table,
        mutate(request) {
          const transaction = request.trans as IDBTransaction;
          const keyOf = name === 'log' ? entryKey : table.schema.primaryKey.extractKey!;
          const keys = 'values' in request ? request.values.map(keyOf) : [];
          const isNews = !keys.every(isBuiltIn);
          // A lone write, outside `write`, has no other table in reach.
          if (isNews && transaction.objectStoreNames.length > 1 && !fromRemote.has(transaction)) {
            const isOn = transaction.objectStore('device').getKey(SYNC_ROW);
            isOn.onsuccess = () =>
              isOn.result &&
              transaction.objectStore('outbox').put({ id: randomId(8), table: name, keys });
          }
          return table.mutate(request);
        },
      };
    },
  }),
};

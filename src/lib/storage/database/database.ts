import Dexie, { type Table } from 'dexie';
import type { Season } from '../../scheduling/cohorts';
import type { Load } from '../../scheduling/load';
import type { LogEntry } from '../../scheduling/log';
import type { QueuedCard } from '../../scheduling/queued-card';
import type { Tally } from '../../scheduling/tally';
import { announceChange, announceCleared } from './changes';
import { letGoMiddleware } from './let-go';
import { outboxMiddleware, type OutboxRow } from './outbox';
import { ownIndexedDb } from './own-indexed-db';
import type { CardRow, DeckRow, DeviceRow, MediaRow, PreferenceRow } from '../../importing/rows';
import type { Page, Volume } from '../pages/volume';
import { NewerDataError } from './storage-error';
import { FIRST_NAME, OPENING_ROW } from './storage-name';

/** `ownIndexedDb` turns it into this copy's name. */
export const DATABASE_NAME = FIRST_NAME;
export const DATABASE_VERSION = 2;

interface Tables {
  decks: Table<DeckRow, string>;
  cards: Table<CardRow, string>;
  media: Table<MediaRow, string>;
  log: Table<LogEntry, string>;
  preferences: Table<PreferenceRow, string>;
  device: Table<DeviceRow, string>;
  // With these, `cards`, `log` and `schedules` are not whole: read them through `../pages`.
  volumes: Table<Volume, string>;
  pages: Table<Page, string>;
  // Caches of the tables above, written in the same transactions.
  schedules: Table<QueuedCard, string>;
  loads: Table<Load, string>;
  seasons: Table<Season, string>;
  tallies: Table<Tally, number>;
  // Empty while sync is off.
  outbox: Table<OutboxRow, string>;
  remoteFiles: Table<DeviceRow, string>;
}

export const db = new Dexie(DATABASE_NAME, {
  chromeTransactionDurability: 'strict',
  cache: 'disabled',
  indexedDB: ownIndexedDb(DATABASE_VERSION),
}) as Dexie & Tables;

const schema = db.version(DATABASE_VERSION).stores({
  decks: 'id',
  cards: 'key',
  media: 'id',
  log: 'id, cardKey',
  preferences: 'name',
  device: 'name',
  volumes: 'id',
  pages: 'id',
  schedules:
    'key, newRank, dueAtMs, dueDay, unusual, [deckId+newRank], [deckId+dueAtMs], [deckId+dueDay], schedule.missedAtMs, weakness',
  loads: 'scope',
  seasons: 'id',
  tallies: 'day',
  outbox: 'id',
  remoteFiles: 'name',
});

// `waitFor` keeps the transaction open while the steps load.
schema.upgrade(() =>
  Dexie.waitFor(import('./upgrade')).then(({ upgradeFromVersion1 }) => upgradeFromVersion1()),
);

db.use(outboxMiddleware).use(letGoMiddleware);

let wasOpen = false;
db.on('populate', () => {
  // Later, so that no listener joins the transaction that creates the database.
  if (wasOpen) setTimeout(announceCleared);
});

// Dexie opens a newer database without complaint, and stores its version times ten.
db.on(
  'ready',
  () => {
    if (Math.floor(db.backendDB().version / 10) > DATABASE_VERSION) throw new NewerDataError();
    wasOpen = true;
  },
  true,
);

const CONNECTION_ERRORS = [
  'DatabaseClosedError',
  'InvalidStateError',
  'UnknownError',
  'OpenFailedError',
];

/**
 * Runs `work` as one transaction: all of it is on disk when this resolves, or none if it rejects.
 * `isQuiet` is for work that changes nothing on any screen.
 */
export function write<T>(work: () => Promise<T>, { isQuiet = false } = {}): Promise<T> {
  // A nested call is part of the outer transaction.
  if (Dexie.currentTransaction) return work();
  // Dexie follows `await` only in a transaction whose function is `async`.
  const change = async (): Promise<T> => {
    // The plain request costs an answer less than Dexie's.
    if (!isQuiet) Dexie.currentTransaction.idbtrans.objectStore('device').delete(OPENING_ROW);
    return await work();
  };
  return withReconnect(() => db.transaction('rw', db.tables, change)).then((result) => {
    if (!isQuiet) announceChange();
    return result;
  });
}

export function read<T>(work: () => Promise<T>): Promise<T> {
  if (Dexie.currentTransaction) return work();
  return withReconnect(() => db.transaction('r', db.tables, work));
}

/** iOS drops the connection while the app is in the background. */
export async function withReconnect<T>(run: () => Promise<T>, connection: Dexie = db): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (!CONNECTION_ERRORS.includes((error as Error).name)) throw error;
    connection.close({ disableAutoOpen: false });
    await connection.open();
    return run();
  }
}

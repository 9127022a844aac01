import { db, read, write } from '../database/database';
import { SYNC_ROW } from '../database/outbox';

// These rows are in `device`, which no backup, export or sync reads.

export type RemoteSettings =
  | { kind: 'git'; address: string; token: string }
  | {
      kind: 's3';
      endpoint: string;
      bucket: string;
      region: string;
      accessKey: string;
      secretKey: string;
    };

/** All that a pairing code holds. */
export interface Connection {
  remote: RemoteSettings;
  /** For AES-GCM, in hexadecimal. */
  key: string;
}

/** Files on the remote that were not merged, by name. */
export type Skipped = Record<'damaged' | 'foreign' | 'newer', string[]>;

/** What the learner is told. */
export interface SyncStatus {
  connectedAtMs: number;
  syncedAtMs?: number;
  failure?: { cause: string; message: string; sinceMs: number };
  skipped?: Skipped;
  isPublic?: boolean;
  /** How far this device's clock was ahead of the server's. */
  clockAheadMs?: number;
}

/** Where the protocol stands, so that it can go on after a kill. */
export interface Standing {
  /** Everything that was here before sync began has been put in the outbox. */
  isSeeded: boolean;
  /** One for each known change of the archive, oldest first. */
  archiveMarks: string[];
  /** Absent when the archive has to be listed. */
  archiveListedAtMs?: number;
  /** The newest mark has yet to reach the remote. */
  owesMark: boolean;
  /** A file in several parts whose upload has begun. */
  unfinished?: string;
  foreign: Record<string, string[]>;
}

const [STATUS_ROW, STANDING_ROW] = ['syncStatus', 'syncStanding'];
const OUTSET: Standing = { isSeeded: false, archiveMarks: [], owesMark: false, foreign: {} };

function readRow<Value>(name: string): Promise<Value | undefined> {
  return read(async () => (await db.device.get(name))?.value as Value | undefined);
}

export function readConnection(): Promise<Connection | undefined> {
  return readRow(SYNC_ROW);
}

/** Undefined while sync is off. */
export function readSyncStatus(): Promise<SyncStatus | undefined> {
  return readRow(STATUS_ROW);
}

export function changeSyncStatus(change: Partial<SyncStatus>): Promise<void> {
  return write(async () => {
    const status = await readSyncStatus();
    if (status) await db.device.put({ name: STATUS_ROW, value: { ...status, ...change } });
  });
}

export async function readStanding(): Promise<Standing> {
  return (await readRow<Standing>(STANDING_ROW)) ?? OUTSET;
}

export function changeStanding(change: Partial<Standing>): Promise<void> {
  return write(async () => {
    const value = { ...((await readRow<Standing>(STANDING_ROW)) ?? OUTSET), ...change };
    await db.device.put({ name: STANDING_ROW, value });
  });
}

/** What is known of the remote is kept only if `isSamePlace`, as when a token is renewed. */
export function saveConnection(
  connection: Connection,
  status: SyncStatus,
  isSamePlace: boolean,
): Promise<void> {
  return write(async () => {
    const syncedAtMs = isSamePlace ? (await readSyncStatus())?.syncedAtMs : undefined;
    if (!isSamePlace) await disconnect();
    await db.device.bulkPut([
      { name: SYNC_ROW, value: connection },
      { name: STATUS_ROW, value: { ...status, syncedAtMs } },
    ]);
  });
}

/** Forgets the remote and its secrets. Every deck and every answer stays. */
export function disconnect(): Promise<void> {
  return write(async () => {
    await db.device.bulkDelete([SYNC_ROW, STATUS_ROW, STANDING_ROW, 'isClockBehindServer']);
    await Promise.all([db.outbox.clear(), db.remoteFiles.clear()]);
  });
}

/** Counts writes, not rows. */
export function countUnsent(): Promise<number> {
  return read(() => db.outbox.count());
}

import { version } from '$app/environment';
import { DAY_MS } from '../../scheduling/study-day';
import { saveDevice } from '../../storage/database/device';
import { storage } from '../../storage/database/storage-name';
import { mendFutureAnswers } from '../../storage/log/wrong-clock';
import {
  changeSyncStatus,
  disconnect,
  readSyncStatus,
  type Connection,
} from '../../storage/sync/sync-state';
import type { StorageCalls } from '../worker/storage.worker';
import StorageWorker from '../worker/storage.worker?worker';
import { Cancelled, WorkerClient } from '../worker/worker-client';
import type { Outcome, SyncFailure } from './sync-calls';

/** This page's syncs. `progress` runs from 0 to 1, and is known only for a long one. */
export const syncing = $state<{ pending: number; progress?: number }>({ pending: 0 });

/** Browsers keep encryption and locks from pages on plain HTTP. */
export const canSync: boolean = Boolean(crypto.subtle && navigator.locks);

const worker = new WorkerClient<StorageCalls>(() => new StorageWorker());

/** Waits for a sync that is under way, in any tab, and then makes one. What happened is in the stored status. */
export function syncNow(onlySend = false): Promise<boolean> {
  return inTurn(async () => {
    const request = { onlySend, nowMs: Date.now(), appVersion: version };
    const onProgress = (done: number): void => void (syncing.progress = done);
    const outcome = await worker.call('sync', request, { onProgress }).catch(asOutcome);
    await note(outcome);
    return !outcome.failure;
  }).catch(() => false);
}

/** Tests the remote, and turns sync on if all is well. */
export async function connectTo(
  connection: Connection,
  mayShare: boolean,
): Promise<SyncFailure | undefined> {
  const request = { connection, mayShare, nowMs: Date.now() };
  const { failure } = await inTurn(() => worker.call('connect', request)).catch(asOutcome);
  return failure;
}

export function stopSyncing(): Promise<void> {
  worker.stop();
  return inTurn(disconnect);
}

async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  syncing.pending++;
  try {
    return await navigator.locks.request(`${storage.name}-sync`, work);
  } finally {
    syncing.progress = undefined;
    if (--syncing.pending === 0) worker.stop();
  }
}

function asOutcome(error: Error): Outcome {
  if (error instanceof Cancelled) throw error;
  return { failure: { cause: 'storage', message: error.message } };
}

async function note({ failure, skipped, serverAtMs }: Outcome): Promise<void> {
  const nowMs = Date.now();
  if (failure) {
    const sinceMs = Math.min((await readSyncStatus())?.failure?.sinceMs ?? nowMs, nowMs);
    return changeSyncStatus({ failure: { ...failure, sinceMs } });
  }
  // A difference that was not measured again may have been put right since.
  const clockAheadMs = serverAtMs === undefined ? undefined : nowMs - serverAtMs;
  await changeSyncStatus({ syncedAtMs: nowMs, failure: undefined, skipped, clockAheadMs });
  if (clockAheadMs !== undefined) await saveDevice('isClockBehindServer', clockAheadMs < -DAY_MS);
  await mendFutureAnswers(nowMs, Math.abs(clockAheadMs ?? Infinity) < DAY_MS);
}

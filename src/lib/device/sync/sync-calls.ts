import { readConnection, type Skipped } from '../../storage/sync/sync-state';
import { connect, type Connecting } from '../../sync/connect';
import { SyncError, type Cause } from '../../sync/remote';
import { openRemote } from '../../sync/remotes/open-remote';
import { sync } from '../../sync/sync';
import { Vault } from '../../sync/vault';

// These run in a worker. A failure of the remote comes back as a value, so that its cause survives.

export interface SyncRequest {
  onlySend: boolean;
  nowMs: number;
  appVersion: string;
}

export interface SyncFailure {
  cause: Cause | 'storage';
  message: string;
}

export interface Outcome {
  failure?: SyncFailure;
  skipped?: Skipped;
  /** What the server's clock shows now, if it has told. */
  serverAtMs?: number;
}

export function connectCall(request: Connecting): Promise<Outcome> {
  return outcomeOf(async () => {
    await connect(openRemote(request.connection.remote), request);
    return {};
  });
}

export function syncCall(
  { onlySend, ...about }: SyncRequest,
  onProgress: (done: number) => void,
): Promise<Outcome> {
  return outcomeOf(async () => {
    const connection = await readConnection();
    if (!connection) return {};
    const remote = openRemote(connection.remote);
    const skipped = await sync(
      { ...about, vault: new Vault(remote, connection.key), onProgress },
      onlySend,
    );
    const { serverAheadMs } = remote;
    return {
      skipped,
      serverAtMs: serverAheadMs === undefined ? undefined : Date.now() + serverAheadMs,
    };
  });
}

function outcomeOf(work: () => Promise<Outcome>): Promise<Outcome> {
  return work().catch((error: unknown) => {
    if (error instanceof SyncError)
      return { failure: { cause: error.cause, message: error.message } };
    throw error;
  });
}

import { noRows } from '../storage/sync/outbox-rows';
import { readConnection, saveConnection, type Connection } from '../storage/sync/sync-state';
import { packParcel } from './parcel';
import { SyncError, type Remote } from './remote';
import { placeOf } from './remotes/addresses';
import { Vault } from './vault';

export interface Connecting {
  connection: Connection;
  /** False when the key is new, and should not be set beside another by mistake. */
  mayShare: boolean;
  nowMs: number;
}

/** Tries all that sync needs of the remote, and only then saves the connection. */
export async function connect(
  remote: Remote,
  { connection, mayShare, nowMs }: Connecting,
): Promise<void> {
  const vault = new Vault(remote, connection.key);
  const { hasOtherKey } = await vault.list('recent');
  if (hasOtherKey && !mayShare) {
    throw new SyncError(
      'in use',
      'Another device syncs here already. To join it, choose Pair a device there, and give its code below.',
    );
  }
  const probe = packParcel({ rows: noRows(), replaces: [], archiveMarks: [] });
  await vault.delete({
    shelf: 'recent',
    parts: await vault.write('recent', vault.newName(), probe),
  });

  const before = await readConnection();
  const isSamePlace =
    before?.key === connection.key && placeOf(before.remote) === placeOf(connection.remote);
  await saveConnection(
    connection,
    { connectedAtMs: nowMs, isPublic: await remote.isPublic() },
    isSamePlace,
  );
}

// Several devices, each with a database of its own, of which one is open at a time.
import { newDevice, sharedState } from '../../unit/storage/backup/devices';
import { db } from '../../../src/lib/storage/database/database';
import { storage } from '../../../src/lib/storage/database/storage-name';
import { saveConnection } from '../../../src/lib/storage/sync/sync-state';
import type { Remote } from '../../../src/lib/sync/remote';
import { sync } from '../../../src/lib/sync/sync';
import { Vault } from '../../../src/lib/sync/vault';

export const KEY = '0f'.repeat(32);
export const TOKEN = 'a-token-that-must-stay-here';

export function use(device: number) {
  if (storage.name === `device-${device}`) return;
  db.close({ disableAutoOpen: false });
  storage.name = `device-${device}`;
}

export const turnSyncOn = () =>
  saveConnection(
    { key: KEY, remote: { kind: 'git', address: 'a/b', token: TOKEN } },
    { connectedAtMs: 0 },
    false,
  );

export async function newSyncingDevice(device: number) {
  use(device);
  await newDevice();
  await turnSyncOn();
}

export const syncWith = (remote: Remote, { onlySend = false, appVersion = '1', key = KEY } = {}) =>
  sync(
    { vault: new Vault(remote, key), nowMs: Date.now(), appVersion, onProgress: () => {} },
    onlySend,
  );

export function stateOf(device: number) {
  use(device);
  return sharedState();
}

import type { About } from '../../formats/backup/backup-writer';
import { makeBackup } from '../../storage/backup/make-backup';
import type { Connecting } from '../../sync/connect';
import type { SyncRequest } from '../sync/sync-calls';
import { answerCalls, type Call } from './calls';

// Backups and sync share one worker's files, so that Dexie is in the install once less.
const calls = {
  make: (about: About, { onProgress }: Call) => makeBackup(about, onProgress),
  connect: async (request: Connecting) => (await import('../sync/sync-calls')).connectCall(request),
  sync: async (request: SyncRequest, { onProgress }: Call) =>
    (await import('../sync/sync-calls')).syncCall(request, onProgress),
};
export type StorageCalls = typeof calls;

answerCalls(calls);

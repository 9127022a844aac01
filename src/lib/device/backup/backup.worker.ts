import type { About } from '../../formats/backup/backup-writer';
import { makeBackup } from '../../storage/backup/make-backup';
import { answerCalls, type Call } from '../worker/calls';

const calls = { make: (about: About, { onProgress }: Call) => makeBackup(about, onProgress) };
export type BackupCalls = typeof calls;

answerCalls(calls);

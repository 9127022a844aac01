import type { About } from '../../formats/backup/backup-writer';
import { makeBackup } from '../../storage/backup/make-backup';
import { describeStorageError } from '../../storage/storage-error';

export type BackupMessage = { done: number } | { files: Blob[] } | { failure: string };

const send = (message: BackupMessage): void => postMessage(message);

addEventListener('message', async ({ data }: MessageEvent<About>) => {
  try {
    send({ files: await makeBackup(data, (done) => send({ done })) });
  } catch (error) {
    send({ failure: describeStorageError(error) });
  }
});

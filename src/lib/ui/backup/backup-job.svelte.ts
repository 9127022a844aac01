import { version } from '$app/environment';
import { noteBackup } from '../../storage/backup/last-backup';
import { Cancelled, WorkerClient } from '../../device/worker/worker-client';
import { backupFileName } from './backup-words';
import type { StorageCalls } from '../../device/worker/storage.worker';
import StorageWorker from '../../device/worker/storage.worker?worker';

interface BackupFile {
  bytes: Blob;
  fileName: string;
  type: string;
}

/** Makes a backup in a worker, and records it once the learner has saved each of its files. */
export class BackupJob {
  state = $state.raw<{ done: number } | { files: BackupFile[] } | { failure: string }>();
  private readonly worker = new WorkerClient<StorageCalls>(() => new StorageWorker());
  private madeAtMs = 0;
  private unsaved: BackupFile[] = [];

  start = async (): Promise<void> => {
    this.stop();
    this.state = { done: 0 };
    const madeAtMs = (this.madeAtMs = Date.now());
    try {
      const parts = await this.worker.call(
        'make',
        { madeAtMs, appVersion: version },
        { onProgress: (done) => (this.state = { done }) },
      );
      this.unsaved = parts.map((bytes, at) => ({
        bytes,
        fileName: backupFileName(madeAtMs, at + 1, parts.length),
        type: 'application/octet-stream',
      }));
      this.state = { files: this.unsaved };
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.state = { failure: (error as Error).message };
    }
    this.stop();
  };

  /** While it reads, the worker holds up every write: stop it when the learner leaves. */
  stop = (): void => this.worker.stop();

  saved(file: BackupFile): void {
    this.unsaved = this.unsaved.filter((other) => other !== file);
    // A full disk must not spoil the backup that rescues its data.
    if (this.unsaved.length === 0) noteBackup(this.madeAtMs).catch(() => {});
  }
}

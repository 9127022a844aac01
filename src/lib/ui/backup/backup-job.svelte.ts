import { version } from '$app/environment';
import { noteBackup } from '../../storage/backup/last-backup';
import { backupFileName } from './backup-words';
import type { BackupMessage } from './backup.worker';
import BackupWorker from './backup.worker?worker';

interface BackupFile {
  bytes: Blob;
  fileName: string;
  type: string;
}

/** Makes a backup in a worker, and records it once the learner has saved each of its files. */
export class BackupJob {
  state = $state.raw<{ done: number } | { files: BackupFile[] } | { failure: string }>();
  private worker: Worker | undefined;
  private madeAtMs = 0;
  private unsaved: BackupFile[] = [];

  start = (): void => {
    this.stop();
    this.state = { done: 0 };
    this.madeAtMs = Date.now();
    this.worker = new BackupWorker();
    this.worker.onmessage = ({ data }: MessageEvent<BackupMessage>) => this.receive(data);
    this.worker.onerror = () =>
      this.receive({ failure: 'A part of the app did not load. Check the connection.' });
    this.worker.postMessage({ madeAtMs: this.madeAtMs, appVersion: version });
  };

  /** While it reads, the worker holds up every write: stop it when the learner leaves. */
  stop = (): void => this.worker?.terminate();

  saved(file: BackupFile): void {
    this.unsaved = this.unsaved.filter((other) => other !== file);
    // A full disk must not spoil the backup that rescues its data.
    if (this.unsaved.length === 0) noteBackup(this.madeAtMs).catch(() => {});
  }

  private receive(message: BackupMessage): void {
    if (!('done' in message)) this.stop();
    if (!('files' in message)) {
      this.state = message;
      return;
    }
    this.unsaved = message.files.map((bytes, at, { length }) => ({
      bytes,
      fileName: backupFileName(this.madeAtMs, at + 1, length),
      type: 'application/octet-stream',
    }));
    this.state = { files: this.unsaved };
  }
}

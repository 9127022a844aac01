import type { Choices } from '$lib/formats/read-options';
import type { Decisions } from '$lib/storage/import/import-readings';
import type { MediaRow } from '$lib/importing/rows';
import { describeStorageError } from '$lib/storage/database/storage-error';
import { courseSettled } from '$lib/device/startup';
import type { Call } from '$lib/device/worker/calls';
import { Cancelled, WorkerClient } from '$lib/device/worker/worker-client';
import { download } from './download';
import type { FileView, importJob, Source } from './import-job';
import FilesWorker from '../files.worker?worker';

export type Task = 'Downloading' | 'Reading' | 'Importing';

const undecided = (keepHistory: boolean): Decisions => ({
  keepHistory,
  removeMissing: false,
  overwriteEdits: false,
  updates: [],
});

/** One import, from the choice of files to the report. */
export class Importer {
  task = $state<Task | null>(null);
  progress = $state<number>();
  preview = $state.raw<FileView[] | null>(null);
  report = $state.raw<{ files: FileView[]; decisions: Decisions } | null>(null);
  failure = $state('');
  wasCancelled = $state(false);
  decisions = $state(undecided(false));
  sources = $state.raw<Source[]>([]);

  private controller = new AbortController();
  private readonly worker = new WorkerClient<typeof importJob>(() => new FilesWorker());

  constructor() {
    this.worker.start();
  }

  open = async (files: File[]): Promise<void> => {
    if (files.length === 0 || this.task === 'Importing') return;
    if (this.task) this.cancel();
    this.preview = null;
    this.decisions = undecided(this.decisions.keepHistory);
    this.sources = files.map((file) => ({ file, choices: {} }));
    await this.read(this.sources);
  };

  openAddress = (address: string): Promise<void> =>
    this.run('Downloading', async (call) => {
      const file = await download(address, call);
      this.task = null;
      void this.open([file]);
    });

  choose(at: number, choices: Choices): Promise<void> {
    this.sources = this.sources.with(at, { ...this.sources[at], choices });
    return this.read(this.sources.map((source, index) => (index === at ? source : null)));
  }

  setUpdate(at: number, deckId: string, update: boolean): Promise<void> {
    this.decisions.updates[at] = { ...this.decisions.updates[at], [deckId]: update };
    return this.read(this.sources.map(() => null));
  }

  findMedia = (id: string): Promise<MediaRow | undefined> => this.worker.call('media', id);

  store = (): Promise<void> =>
    this.run('Importing', async (call) => {
      const decisions = $state.snapshot(this.decisions);
      this.report = { files: await this.worker.call('store', decisions, call), decisions };
      this.decisions = undecided(false);
      this.close();
    });

  /** A write is asked to stop, so that the page learns whether it did. Anything else is just ended. */
  cancel = (): void => {
    this.controller.abort();
    if (this.task === 'Importing') return;
    this.task = null;
    this.close();
  };

  leave = (): void => {
    this.controller.abort();
    this.close();
  };

  private close(): void {
    this.worker.stop();
    this.preview = null;
    this.sources = [];
  }

  private read(sources: (Source | null)[]): Promise<void> {
    return this.run('Reading', async (call) => {
      await courseSettled().catch((error: unknown) => {
        throw new Error(describeStorageError(error));
      });
      call.signal.throwIfAborted();
      await this.worker.call('read', sources, call);
      const preview = await this.worker.call('preview', $state.snapshot(this.decisions));
      if (!call.signal.aborted) this.preview = preview;
    });
  }

  private async run(task: Task, work: (call: Call) => Promise<void>): Promise<void> {
    const controller = (this.controller = new AbortController());
    const isLatest = (): boolean => controller === this.controller;
    [this.task, this.progress, this.report] = [task, undefined, null];
    [this.failure, this.wasCancelled] = ['', false];
    try {
      await work({ signal: controller.signal, onProgress: (done) => (this.progress = done) });
    } catch (error) {
      if (!isLatest()) return;
      if (error instanceof Cancelled || controller.signal.aborted) this.wasCancelled = true;
      else this.failure = (error as Error).message;
      // Ends a download that was refused half-way.
      controller.abort();
    } finally {
      if (isLatest()) this.task = null;
    }
  }
}

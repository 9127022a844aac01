import { untrack } from 'svelte';
import type { CardFilter } from '$lib/storage/search/card-filter';
import { describeStorageError } from '$lib/storage/database/storage-error';
import { onPossibleChange } from '$lib/device/refresh';
import { courseSettled } from '$lib/device/startup';
import { holdSearchWorker } from './hold-worker';
import type { Results, SearchReply, SearchRequest, Stretch } from './search-messages';

const FIRST_STRETCH: Stretch = { from: 0, to: 20 };

// The worker outlives a screen, so ids go on counting.
let lastId = 0;

/** The cards that pass a filter, kept current while the component that made it is shown. */
export class CardSearch {
  value = $state.raw<Results>();
  error = $state<string | null>(null);
  /** The error codes that occur in any card. */
  codes = $state.raw<string[]>([]);
  /** The results are still those of an earlier filter. */
  isStale = $state(false);

  private worker: Worker | null = null;
  private attempt = $state(0);
  private stretch = FIRST_STRETCH;
  private id = 0;
  private hasIndexed = false;
  private readonly filter: () => CardFilter;

  constructor(filter: () => CardFilter) {
    this.filter = filter;
    $effect(() => {
      void this.attempt;
      return this.connect();
    });
    $effect(() => {
      void [this.attempt, filter()];
      this.isStale = true;
      untrack(() => void this.search());
    });
  }

  reload = (): void => {
    this.error = null;
    this.attempt += 1;
  };

  show(stretch: Stretch): void {
    this.stretch = stretch;
    this.send({ type: 'show', stretch });
  }

  private connect(): () => void {
    const { worker, release } = holdSearchWorker();
    this.worker = worker;
    worker.onmessage = ({ data }: MessageEvent<SearchReply>) => this.receive(data);
    worker.onerror = () => (this.error = 'The search did not start. Check the connection.');
    this.send({ type: 'reread' });
    const stopListening = onPossibleChange((cause) => {
      // Time moves no card in or out of these two, and they are the costly ones to find.
      if (cause === 'time' && ['new', 'review'].includes(this.filter().state)) return;
      if (cause !== 'time') this.hasIndexed = false;
      this.send({ type: 'reread' });
      void this.search();
    });
    return () => {
      stopListening();
      this.worker = null;
      release();
    };
  }

  private async search(): Promise<void> {
    const id = (this.id = ++lastId);
    try {
      await courseSettled();
      if (id === this.id)
        this.send({ type: 'search', id, filter: this.filter(), stretch: this.stretch });
    } catch (error) {
      this.error = describeStorageError(error);
    }
  }

  private receive(reply: SearchReply): void {
    if (reply.type === 'indexed') this.codes = reply.codes;
    else if (reply.id !== this.id) return;
    else if (reply.type === 'failed') this.error = reply.cause;
    // A refresh counts from zero again, and the list must not shrink under the reader meanwhile.
    else if (reply.isComplete || this.isStale || reply.total >= (this.value?.total ?? 0)) {
      [this.value, this.error, this.isStale] = [reply, null, false];
      if (!this.hasIndexed) this.send({ type: 'index' });
      this.hasIndexed = true;
    }
  }

  private send(request: SearchRequest): void {
    this.worker?.postMessage(request);
  }
}

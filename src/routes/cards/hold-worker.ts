import { storage } from '$lib/storage/database/storage-name';
import type { SearchRequest } from './search-messages';

// Kept for a while, so that the way back from a card finds the index still in memory.
const KEEP_MS = 300_000;

let worker: Worker | null = null;
let users = 0;
let stopping: ReturnType<typeof setTimeout> | undefined;

/** The one worker that holds the search index. Call `release` when done with it. */
export function holdSearchWorker(): { worker: Worker; release: () => void } {
  clearTimeout(stopping);
  users += 1;
  if (!worker) {
    worker = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', stop);
    worker.postMessage({ type: 'open', storageName: storage.name } satisfies SearchRequest);
  }
  const release = (): void => {
    if (--users === 0) stopping = setTimeout(stop, KEEP_MS);
  };
  return { worker, release };
}

/** Indexes new and changed decks in the background, ahead of a search. */
export function prepareSearch(): void {
  const { worker, release } = holdSearchWorker();
  worker.postMessage({ type: 'index' } satisfies SearchRequest);
  release();
}

function stop(): void {
  worker?.terminate();
  worker = null;
}

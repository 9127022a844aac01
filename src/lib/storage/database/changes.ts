import { FIRST_NAME, storage } from './storage-name';

export type ChangeOrigin = 'here' | 'elsewhere' | 'cleared';
export type ChangeListener = (origin: ChangeOrigin) => void;

const listeners = new Set<ChangeListener>();
// Only in a browser: in Node an open channel would keep the process alive.
const channel = 'location' in globalThis ? new BroadcastChannel('outlives-changes') : null;
channel?.addEventListener('message', ({ data: name }) => {
  if ((name ?? FIRST_NAME) === storage.name) listeners.forEach((listener) => listener('elsewhere'));
});

/** Calls back after every committed write, from this page or from another tab or a worker. */
export function onStorageChange(listener: ChangeListener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The learner or the browser deleted the database while this page was open. */
export function announceCleared(): void {
  listeners.forEach((listener) => listener('cleared'));
}

export function announceChange(): void {
  channel?.postMessage(storage.name);
  for (const listener of listeners) queueMicrotask(() => listener('here'));
}

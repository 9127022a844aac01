import { FormatError } from '../../formats/format-error';
import { describeStorageError } from '../../storage/database/storage-error';
import { storage } from '../../storage/database/storage-name';

/** What a worker's function is given after its argument. */
export interface Call {
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress: (done: number) => void;
}

export type Handlers = Record<string, (argument: never, call: Call) => Promise<unknown>>;

export type Request = { id: number } & (
  { name: string; argument: unknown; storageName: string } | { cancel: true }
);

export type Reply = { id: number } & (
  { done: number } | { result: unknown } | { cause: string } | { cancelled: true }
);

/** Each report has the page paint, which takes a core from the work. */
const PROGRESS_GAP_MS = 150;

function describeFailure(error: unknown): string {
  if (error instanceof FormatError) return error.message;
  return describeStorageError(error);
}

/** Call it in a worker, to answer a `WorkerClient`. Calls run one at a time, in order. */
export function answerCalls(handlers: Handlers): void {
  const running = new Map<number, AbortController>();
  let lastCall: Promise<unknown> = Promise.resolve();
  const reply = (message: Reply): void => postMessage(message);
  addEventListener('message', async ({ data }: MessageEvent<Request>) => {
    const { id } = data;
    if ('cancel' in data) return running.get(id)?.abort();
    storage.name = data.storageName;
    const controller = new AbortController();
    running.set(id, controller);
    let reportedAtMs = -Infinity;
    const onProgress = (done: number): void => {
      if (performance.now() - reportedAtMs < PROGRESS_GAP_MS) return;
      reportedAtMs = performance.now();
      reply({ id, done });
    };
    try {
      const call = { signal: controller.signal, onProgress };
      const result = lastCall.then(() => handlers[data.name](data.argument as never, call));
      lastCall = result.catch(() => {});
      reply({ id, result: await result });
    } catch (error) {
      reply(
        controller.signal.aborted ? { id, cancelled: true } : { id, cause: describeFailure(error) },
      );
    } finally {
      running.delete(id);
    }
  });
}

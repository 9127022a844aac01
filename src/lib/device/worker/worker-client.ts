import { storage } from '../../storage/database/storage-name';
import type { Call, Handlers, Reply, Request } from './calls';

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** Calls the functions of a worker that runs `answerCalls`. A failure's message is for the learner. */
export class WorkerClient<Functions extends Handlers> {
  private worker: Worker | undefined;
  private lastId = 0;
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private readonly create: () => Worker;

  constructor(create: () => Worker) {
    this.create = create;
  }

  /** `signal` asks the function to stop. If it was too late for that, the result still comes. */
  call<Name extends keyof Functions & string>(
    name: Name,
    argument: Parameters<Functions[Name]>[0],
    { signal, onProgress }: Partial<Call> = {},
  ): Promise<Awaited<ReturnType<Functions[Name]>>> {
    const worker = this.start();
    const id = ++this.lastId;
    const send = (request: Request): void => worker.postMessage(request);
    signal?.addEventListener('abort', () => send({ id, cancel: true }));
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (reply) => {
        if ('done' in reply) return onProgress?.(reply.done);
        this.waiting.delete(id);
        if ('result' in reply) resolve(reply.result as Awaited<ReturnType<Functions[Name]>>);
        else reject('cause' in reply ? new Error(reply.cause) : new Cancelled());
      });
      send({ id, name, argument, storageName: storage.name });
    });
  }

  /** Loads the worker ahead of its first call. */
  start(): Worker {
    if (this.worker) return this.worker;
    this.worker = this.create();
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.waiting.get(data.id)?.(data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.end({
        cause:
          event.message || 'A part of Outlives did not load. Check the connection, then try again.',
      });
    };
    return this.worker;
  }

  /** Ends the worker at once and frees its memory. The browser rolls back its open transaction. */
  stop(): void {
    this.end({ cancelled: true });
  }

  private end(outcome: { cause: string } | { cancelled: true }): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const [id, settle] of this.waiting) settle({ id, ...outcome });
  }
}

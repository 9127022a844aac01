import type { Part, Shelf } from '../storage/sync/known-files';

/** A store of files, with no locks and no conditional writes. Every failure is a `SyncError`. */
export interface Remote {
  list(shelf: Shelf): Promise<Part[]>;
  /** Null if it is gone. */
  get(shelf: Shelf, part: Part): Promise<Uint8Array | null>;
  put(shelf: Shelf, name: string, bytes: Uint8Array): Promise<Part>;
  /** It is no failure if the part is gone already. */
  delete(shelf: Shelf, part: Part): Promise<void>;
  /** Whether anyone at all can read it. */
  isPublic(): Promise<boolean>;
  /** How far the server's clock is ahead, if one of its answers has told. */
  readonly serverAheadMs?: number;
}

export type Cause =
  | 'offline'
  | 'cors'
  | 'credentials'
  | 'missing'
  | 'rights'
  | 'clock'
  | 'limit'
  | 'server'
  | 'input'
  | 'in use';

/** Its message is for the learner, and never holds a secret. */
export class SyncError extends Error {
  override name = 'SyncError';
  override readonly cause: Cause;

  constructor(cause: Cause, message: string) {
    super(message);
    this.cause = cause;
  }
}

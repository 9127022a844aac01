import type { Deck } from '../cards/deck';
import type { LogEntry } from '../scheduling/log';

/** Card HTML refers to a file as `media:ID`, in a `src` attribute. */
export interface MediaFile {
  /** A hash of the bytes. */
  id: string;
  type: string;
  bytes: Uint8Array;
}

export interface Skipped {
  where: string;
  why: string;
}

/** What a file of decks holds, whatever its format. */
export interface Reading {
  /** The format's name, for the learner. */
  format: string;
  decks: Deck[];
  media: MediaFile[];
  /** Reviews and resets. Ids derive from the file, so reading it twice gives the same entries. */
  history: LogEntry[];
  /** Suspensions, which apply whether or not the history is kept. */
  suspensions: LogEntry[];
  skipped: Skipped[];
}

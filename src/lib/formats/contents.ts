import type { Deck } from '../cards/deck';
import type { LogEntry } from '../scheduling/log';
import type { Settings } from '../scheduling/settings';

/** Card HTML refers to a file as `media:ID`, in a `src` attribute. */
export interface MediaFile {
  /** A hash of the bytes. */
  id: string;
  type: string;
  bytes: Uint8Array;
}

export interface Export {
  decks: Deck[];
  /** At least the files that the cards refer to. */
  media: MediaFile[];
  /** The log entries of the cards, for formats that keep history. */
  log: LogEntry[];
  /** What the learner's schedule rests on, where that is not the default. */
  settings?: Pick<Settings, 'weights' | 'retention'>;
}

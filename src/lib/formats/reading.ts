import type { Deck } from '../cards/deck';
import type { LogEntry } from '../scheduling/log';
import type { Backup } from './backup/backup';
import type { MediaFile } from './contents';
import type { Choices, Encoding, TableLayout } from './read-options';

export interface Skipped {
  where: string;
  why: string;
}

/** A guess that the learner should confirm. Setting that choice in `ReadOptions` settles it. */
export interface Ambiguity {
  choice: keyof Choices;
  why: string;
}

export interface Standing {
  suspended: boolean;
  /** When the card last changed in any way. */
  changedAtMs: number;
}

export interface TablePreview extends TableLayout {
  /** From the header row, if there is one, with a cell for every column. */
  firstRows: string[][];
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
  /** By card key, where the file's app can also lift a suspension. */
  standings?: Map<string, Standing>;
  skipped: Skipped[];
  /** What was kept but may not look as it did, and no choice would mend. */
  warnings?: string[];
  /** The file names its decks, so a later version may rename them or move cards between them. */
  namesDecks?: boolean;
  /** For each deck that began as our export: the id that it had here, by its id in the file. */
  origins?: Map<string, string>;
  /** Backups only. Pass it to `previewBackup` and `mergeBackup` in storage/backup, and store nothing else. */
  backup?: Backup;
  /** Text files only: the encoding that was used. */
  encoding?: Encoding;
  /** Tables only: the layout that was used. */
  table?: TablePreview;
  ambiguities?: Ambiguity[];
}

export function readingOf(format: string, decks: Deck[], skipped: Skipped[] = []): Reading {
  return { format, decks, media: [], history: [], suspensions: [], skipped };
}

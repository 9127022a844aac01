import type { Card } from '$lib/cards/card';
import type { DeckLook } from '$lib/cards/deck';
import { FormatError } from '$lib/formats/format-error';
import { checkSize, LIMITS } from '$lib/formats/limits';
import { readFile } from '$lib/formats/read-file';
import type { Choices } from '$lib/formats/read-options';
import { readingOf, type Reading, type Skipped } from '$lib/formats/reading';
import { LayoutError } from '$lib/formats/table/layout-error';
import { mergeBackups } from '$lib/storage/backup/merge-backup';
import { previewBackup, type BackupChanges } from '$lib/storage/backup/preview-backup';
import {
  importReadings,
  ownBuffer,
  previewReadings,
  type Decisions,
  type FileSummary,
} from '$lib/storage/import/import-readings';
import { readSettings } from '$lib/storage/database/preferences';
import type { MediaRow } from '$lib/importing/rows';
import type { Call } from '$lib/device/worker/calls';

const SAMPLES = 8;
const LISTED_SKIPS = 200;

export interface Source {
  file: File;
  choices: Choices;
}

export interface Sample {
  deck: DeckLook;
  card: Card;
}

/** What the page is told of a file. The decks themselves stay in the worker. */
export interface FileView
  extends FileSummary, Pick<Reading, 'format' | 'encoding' | 'table' | 'ambiguities' | 'warnings'> {
  name: string;
  /** Why nothing of it can be imported. */
  failure?: string;
  backup?: BackupChanges;
  hasHistory: boolean;
  skipped: Skipped[];
  skippedCount: number;
  samples: Sample[];
}

interface Held {
  name: string;
  reading: Reading;
  failure?: string;
}

let held: Held[] = [];

/** What the files worker does for an import. */
export const importJob = {
  /** Reads the sources that are given, and keeps its earlier reading where there is a null. */
  async read(sources: (Source | null)[], { onProgress }: Call): Promise<void> {
    const { rolloverHour } = await readSettings();
    held = held.slice(0, sources.length);
    for (const [at, source] of sources.entries()) {
      if (!source) continue;
      const report = (done: number): void => onProgress((at + done) / sources.length);
      held[at] = await readSource(source, rolloverHour, report);
      report(1);
    }
  },

  async preview(decisions: Decisions): Promise<FileView[]> {
    const backups: (BackupChanges | undefined)[] = [];
    for (const { reading } of held)
      backups.push(reading.backup && (await previewBackup(reading.backup)));
    return viewsOf(
      await previewReadings(
        held.map(({ reading }) => reading),
        decisions,
      ),
      backups,
    );
  },

  async media(id: string): Promise<MediaRow | undefined> {
    const file = held.flatMap(({ reading }) => reading.media).find((file) => file.id === id);
    return file && { ...file, bytes: ownBuffer(file.bytes) };
  },

  async store(decisions: Decisions, call: Call): Promise<FileView[]> {
    // After a crash, a fresh worker holds nothing.
    if (held.length === 0)
      throw new FormatError('The files are no longer open. Choose them again.');
    const readings = held.map(({ reading }) => reading);
    let summaries: FileSummary[] = [];
    const changes = await mergeBackups(
      readings.flatMap(({ backup }) => backup ?? []),
      call,
      async (watch) => void (summaries = await importReadings(readings, decisions, watch)),
    );
    return viewsOf(
      summaries,
      readings.map(({ backup }) => backup && changes.shift()),
    );
  },
};

async function readSource(
  { file, choices }: Source,
  rolloverHour: number,
  onProgress: (done: number) => void,
): Promise<Held> {
  const { name } = file;
  try {
    checkSize('The file', file.size, LIMITS.fileBytes);
    const buffer = await file.arrayBuffer().catch(() => {
      throw new FormatError(
        'It could not be opened. It may be a folder, or have moved. Choose it again.',
      );
    });
    const options = { ...choices, rolloverHour, onProgress };
    const reading = await readFile(new Uint8Array(buffer), name, options);
    // A backup is only merged: importing its decks as well would overwrite later edits.
    const { backup, format } = reading;
    return { name, reading: backup ? { ...readingOf(format, []), backup } : reading };
  } catch (error) {
    const { message } = error as Error;
    const failure = error instanceof FormatError ? message : `The browser reported: ${message}`;
    const table = error instanceof LayoutError ? error.table : undefined;
    return { name, reading: { ...readingOf('', []), table }, failure };
  }
}

function viewsOf(summaries: FileSummary[], backups: (BackupChanges | undefined)[]): FileView[] {
  return held.map(({ name, failure, reading }, at) => ({
    ...summaries[at],
    name,
    failure,
    format: reading.format,
    encoding: reading.encoding,
    table: reading.table,
    ambiguities: reading.ambiguities,
    warnings: reading.warnings,
    backup: backups[at],
    hasHistory: reading.history.length > 0,
    skipped: reading.skipped.slice(0, LISTED_SKIPS),
    skippedCount: reading.skipped.length,
    samples: samplesOf(reading),
  }));
}

/** The first card, and others from all through the file. */
function samplesOf({ decks }: Reading): Sample[] {
  const total = decks.reduce((sum, { cards }) => sum + cards.length, 0);
  const step = Math.max(1, total / SAMPLES);
  const samples: Sample[] = [];
  let passed = 0;
  for (const { style, cards } of decks) {
    for (let at; (at = Math.floor(samples.length * step) - passed) < cards.length;) {
      // Whatever id the file claims, a preview is never trusted as a built-in deck is.
      samples.push({ deck: { id: 'preview', style }, card: cards[at] });
    }
    passed += cards.length;
  }
  return samples;
}

import { db, read, write } from '../database/database';
import type { SyncedTable } from '../database/outbox';

/** `recent` holds the few small files, and is listed at every sync. `archive` holds the rest. */
export type Shelf = 'recent' | 'archive';

/** One object or blob on the remote. */
export interface Part {
  name: string;
  size: number;
  /** What the remote wants in order to read or delete it. */
  handle?: string;
}

/** A file on the remote that this device has written or read. */
export interface KnownFile {
  name: string;
  shelf: Shelf;
  parts: Part[];
  /** A `spent` file is held whole by a later one, and waits to be deleted. */
  state: 'merged' | 'spent' | 'damaged' | 'newer';
  /** About the size of its rows as text. */
  weight: number;
  /** The release that could not read it. Another tries again. */
  skippedBy?: string;
}

export type Keys = Partial<Record<SyncedTable, string[]>>;

/** Enough to write a file's rows again, and to tell whether it holds a version of a row. */
export interface Contents {
  keys: Keys;
  fingerprints: Float64Array;
}

// Apart, so that an ordinary sync reads no contents.
const [FILE, CONTENTS] = ['file:', 'contents:'];

export function readKnownFiles(): Promise<KnownFile[]> {
  return read(async () => {
    const rows = await db.remoteFiles.where(':id').between(FILE, `${FILE}~`).toArray();
    return rows.map(({ value }) => value as KnownFile);
  });
}

export function readContents(name: string): Promise<Contents | undefined> {
  return read(
    async () => (await db.remoteFiles.get(CONTENTS + name))?.value as Contents | undefined,
  );
}

/** Without `contents`, any that were stored are dropped. */
export function saveKnownFile(file: KnownFile, contents?: Contents): Promise<void> {
  return write(async () => {
    await db.remoteFiles.put({ name: FILE + file.name, value: file });
    if (contents) await db.remoteFiles.put({ name: CONTENTS + file.name, value: contents });
    else await db.remoteFiles.delete(CONTENTS + file.name);
  });
}

export function markSpent(names: string[]): Promise<void> {
  return write(async () => {
    for (const file of await readKnownFiles())
      if (file.state === 'merged' && names.includes(file.name))
        await saveKnownFile({ ...file, state: 'spent' });
  });
}

export function forgetFile(name: string): Promise<void> {
  return write(() => db.remoteFiles.bulkDelete([FILE + name, CONTENTS + name]));
}

import { DAY_MS } from '../scheduling/study-day';
import { write } from '../storage/database/database';
import {
  forgetFile,
  markSpent,
  readContents,
  readKnownFiles,
  saveKnownFile,
  type KnownFile,
  type Shelf,
} from '../storage/sync/known-files';
import { mediaToFetchAgain, mergeRemoteRows } from '../storage/sync/merge-remote';
import { addToOutbox } from '../storage/sync/outbox-rows';
import { changeStanding, readStanding } from '../storage/sync/sync-state';
import { describeRows, unpackParcel } from './parcel';
import type { ListedFile, Vault } from './vault';

/** Nothing announces the loss of archive files alone. */
const CHECK_ARCHIVE_MS = 30 * DAY_MS;
const MARKS_REMEMBERED = 200;
/** Each round follows a file that another device compacted away under this one. */
const MOST_ROUNDS = 4;

export interface Run {
  vault: Vault;
  nowMs: number;
  appVersion: string;
  /** From 0 to 1. */
  onProgress: (done: number) => void;
}

/** Merges every file that is new here, and puts the rows of files that are lost back in the outbox. */
export async function pull(run: Run): Promise<void> {
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    let isSettled = await pullShelf(run, 'recent');
    const { archiveListedAtMs = -Infinity } = await readStanding();
    if (Math.abs(run.nowMs - archiveListedAtMs) > CHECK_ARCHIVE_MS) {
      if (await pullShelf(run, 'archive')) await changeStanding({ archiveListedAtMs: run.nowMs });
      else isSettled = false;
    }
    if (isSettled) return;
  }
}

/** False if the shelves must be looked at again. */
async function pullShelf(run: Run, shelf: Shelf): Promise<boolean> {
  const { files, foreign } = await run.vault.list(shelf);
  const standing = await readStanding();
  if (String(standing.foreign[shelf] ?? []) !== String(foreign))
    await changeStanding({ foreign: { ...standing.foreign, [shelf]: foreign } });
  if (shelf === 'archive' && standing.unfinished) {
    const stump = files.find(({ name, isComplete }) => name === standing.unfinished && !isComplete);
    if (stump) await run.vault.delete(stump);
    await changeStanding({ unfinished: undefined });
  }

  // New files first, since they may explain why others are gone.
  const isSettled = await mergeNew(run, files);
  const listed = new Map(files.map((file) => [file.name, file]));
  for (const file of await readKnownFiles())
    if (file.shelf === shelf) await compare(file, listed.get(file.name), run.appVersion);
  // Those that have changed, or that another release could not read, count as new again.
  return isSettled && (await mergeNew(run, files));
}

async function mergeNew(run: Run, files: ListedFile[]): Promise<boolean> {
  const known = new Set((await readKnownFiles()).map(({ name }) => name));
  const fresh = files.filter(({ name, isComplete }) => isComplete && !known.has(name));
  let isSettled = true;
  for (const [at, file] of fresh.entries()) {
    if (file.shelf === 'archive') run.onProgress((at + 0.5) / fresh.length);
    if (!(await merge(run, file))) isSettled = false;
  }
  return isSettled;
}

/** Absence on the remote deletes nothing here: it only means that rows may have to be sent again. */
async function compare(
  file: KnownFile,
  listed: ListedFile | undefined,
  appVersion: string,
): Promise<void> {
  const sizes = ({ parts }: Pick<ListedFile, 'parts'>): string =>
    String(parts.map(({ size }) => size));
  const isIntact = listed !== undefined && sizes(listed) === sizes(file);
  if (isIntact && (file.skippedBy ?? appVersion) === appVersion) return;
  await write(async () => {
    const contents = await readContents(file.name);
    if (contents) {
      await addToOutbox(contents.keys, true);
      // The file may have been the only one to announce the archive, or the archive went with it.
      if (file.shelf === 'recent')
        await changeStanding({ owesMark: true, archiveListedAtMs: undefined });
    }
    if (listed?.isComplete === false)
      await saveKnownFile({ ...file, parts: listed.parts, state: 'spent', skippedBy: undefined });
    else await forgetFile(file.name);
  });
}

async function merge({ vault, nowMs, appVersion }: Run, listed: ListedFile): Promise<boolean> {
  const bytes = await vault.read(listed);
  if (bytes === 'gone') return false;
  const { name, shelf, parts } = listed;
  const opened = bytes === 'damaged' ? bytes : unpackOrDamaged(bytes);
  const skip = (state: KnownFile['state']): Promise<void> =>
    saveKnownFile({ name, shelf, parts, state, weight: 0, skippedBy: appVersion });
  if (typeof opened === 'string') {
    await skip(opened);
    // It may have announced a change of the archive.
    if (shelf === 'recent') await changeStanding({ archiveListedAtMs: undefined });
    return true;
  }

  const { rows, replaces, archiveMarks } = opened.parcel;
  await mergeRemoteRows(rows, nowMs);
  const isReadingAgain = await forgetFilesWith(await mediaToFetchAgain(rows));
  const { contents, weight } = describeRows(rows);
  await write(async () => {
    const known = (await readStanding()).archiveMarks;
    const marks = archiveMarks.filter((mark) => !known.includes(mark));
    if (marks.length > 0)
      await changeStanding({
        archiveMarks: [...known, ...marks].slice(-MARKS_REMEMBERED),
        archiveListedAtMs: undefined,
      });
    if (!opened.isWhole) return skip('damaged');
    await saveKnownFile({ name, shelf, parts, state: 'merged', weight }, contents);
    await markSpent(replaces);
  });
  return !isReadingAgain;
}

function unpackOrDamaged(bytes: Uint8Array): ReturnType<typeof unpackParcel> | 'damaged' {
  try {
    return unpackParcel(bytes);
  } catch {
    return 'damaged';
  }
}

/** So that they are read again. True if there were any. */
async function forgetFilesWith(mediaIds: string[]): Promise<boolean> {
  if (mediaIds.length === 0) return false;
  const wanted = new Set(mediaIds);
  let hasFound = false;
  for (const { name } of await readKnownFiles()) {
    const contents = await readContents(name);
    if (!contents?.keys.media?.some((id) => wanted.has(id))) continue;
    await write(async () => {
      await addToOutbox(contents.keys, true);
      await changeStanding({ archiveListedAtMs: undefined });
      await forgetFile(name);
    });
    hasFound = true;
  }
  return hasFound;
}

import { db, read, write } from '../database/database';
import { randomId } from '../database/random-id';
import {
  byCardKey,
  cardKeyOf,
  printRow,
  type Page,
  type PagedRows,
  type PagedTable,
  type Volume,
} from './volume';

/** Chromium keeps a value of over 64 kB in a file of its own, which is slower to read. */
const PAGE_LENGTH = 28_000;
const PAGES_AT_A_TIME = 40;
const DRAFT = 'draft:';
/** A younger draft may be another tab's work in hand. */
const ABANDONED_MS = 30 * 60_000;

/** Writes rows as pages that nothing reads yet. Outside a transaction it makes short ones. */
export async function draftVolume(
  rows: PagedRows[PagedTable][],
  onRows: (count: number) => void,
  drafts: Volume[],
): Promise<Volume> {
  const name = randomId(6);
  const volume: Volume = {
    id: `${DRAFT}${Date.now()}:${name}`,
    name,
    lastKeys: [],
    rows: rows.length,
  };
  drafts.push(volume);
  const sorted = rows.toSorted(byCardKey);
  for (let at = 0; at < sorted.length;) {
    const from = at;
    const pages: Page[] = [];
    while (pages.length < PAGES_AT_A_TIME && at < sorted.length) {
      const texts: string[] = [];
      let [length, key] = [0, ''];
      while (at < sorted.length && (length < PAGE_LENGTH || cardKeyOf(sorted[at]) === key)) {
        key = cardKeyOf(sorted[at]);
        texts.push(printRow(sorted[at++]));
        length += texts[texts.length - 1].length;
      }
      pages.push({ id: `${name}/${volume.lastKeys.push(key) - 1}`, json: `[${texts.join()}]` });
    }
    await saveDraftPages(volume, pages, from === 0);
    onRows(at - from);
  }
  return volume;
}

/** A draft that was swept away stays away, so that it is never taken for whole. */
export function saveDraftPages(volume: Volume, pages: Page[], isFirst = false): Promise<void> {
  return write(
    async () => {
      if (isFirst) await db.volumes.put({ ...volume, lastKeys: [] });
      if (isFirst || (await db.volumes.get(volume.id))) await db.pages.bulkPut(pages);
    },
    { isQuiet: true },
  );
}

/** Call it inside `write`. */
export async function publishVolume(draft: Volume, id: string): Promise<void> {
  await Promise.all([db.volumes.delete(draft.id), db.volumes.add({ ...draft, id })]);
}

/** Does nothing if there is none, as when a draft has been published. */
export function deleteVolume(id: string): Promise<void> {
  return write(
    async () => {
      const volume = await db.volumes.get(id);
      if (!volume) return;
      await db.pages.where(':id').startsWith(`${volume.name}/`).delete();
      await db.volumes.delete(id);
    },
    { isQuiet: true },
  );
}

/** Frees what a restore that was killed has left behind. */
export async function sweepDrafts(): Promise<void> {
  const ids = await read(() => db.volumes.where(':id').startsWith(DRAFT).primaryKeys());
  for (const id of ids)
    if (Math.abs(Date.now() - Number(id.split(':')[1])) > ABANDONED_MS) await deleteVolume(id);
}

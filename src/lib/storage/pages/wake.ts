import { deckIdOf } from '../../cards/deck';
import type { QueuedCard } from '../../scheduling/queued-card';
import { announceChange } from '../database/changes';
import { db, read, write } from '../database/database';
import { readSettings } from '../database/preferences';
import { storage } from '../database/storage-name';
import { pagedRows } from './find-rows';
import { EVERY_CARD, volumesIn } from './scan-rows';
import type { Page, Waking } from './volume';
import { deleteVolume } from './write-volume';

// A paged schedule is found by its key and counted, but the queue reads indexes, which hold only
// the table's rows. So studied cards are copied there at once, and new ones shortly before their turn.

const FIRST_DUE = 100;
/** Beyond the daily limit, for "More". */
const SPARE_NEW = 30;
const LEAST_ROWS = 20;
const ROWS_AT_A_TIME = 250;

/** The order in which to wake a volume's rows, as a page of its own. */
export function planWaking(name: string, rows: QueuedCard[]): { waking: Waking; order: Page } {
  const unseen = rows
    .filter(({ newRank }) => newRank !== undefined)
    .sort((a, b) => a.rank - b.rank);
  const first = rows
    .filter(({ dueAtMs, dueDay }) => (dueAtMs ?? dueDay) !== undefined)
    .sort((a, b) => (a.dueDay ?? -1) - (b.dueDay ?? -1))
    .slice(0, FIRST_DUE)
    .concat(unseen.splice(0, SPARE_NEW));
  // The others go by key, so that each page is read once.
  const others = rows.flatMap(({ key, newRank }) => (newRank === undefined ? key : [])).sort();
  const eager = [...new Set(first.map(({ key }) => key).concat(others))];
  const keys = eager.concat(unseen.map(({ key }) => key));
  return {
    waking: { done: 0, eager: eager.length, nextRank: 0 },
    order: { id: `${name}/order`, json: JSON.stringify(keys) },
  };
}

/** Wakes all that the queue may soon want, in short transactions. After a kill it goes on. */
export async function wakeSchedules(onProgress?: (done: number) => void): Promise<void> {
  let total = 0;
  for (let lags; (lags = await read(async () => await readLags())).length > 0;) {
    let left = lags.reduce((sum, { rows }) => sum + rows, 0);
    total = Math.max(total, left);
    for (const { id, rows } of lags) {
      const count = Math.min(rows, ROWS_AT_A_TIME);
      await write(async () => await wakeSome(id, count), { isQuiet: true });
      onProgress?.(1 - (left -= count) / total);
    }
  }
  if (total > 0) announceChange();
}

// Nothing waits for this lock: Firefox lets a page that was left keep its locks for as long as it is
// in the back-forward cache. Two wakers are only slower than one. Plain HTTP has no locks.
const lockName = (): string => `${storage.name}-waking`;

/** Does `work`, and meanwhile asks the open pages to leave the waking to it. */
export function asWaker<T>(work: () => Promise<T>): Promise<T> {
  return globalThis.navigator?.locks?.request(lockName(), { mode: 'shared' }, work) ?? work();
}

export async function hasOtherWaker(): Promise<boolean> {
  const held = (await globalThis.navigator?.locks?.query())?.held ?? [];
  return held.some(({ name }) => name === lockName());
}

/** So that the queue has cards from the moment that their counts are there. Call it inside `write`. */
export async function wakeFirst(): Promise<void> {
  const volumes = await volumesIn('schedules', EVERY_CARD);
  const ids = volumes.flatMap(({ id, waking }) => (waking!.done === 0 ? id : []));
  for (const id of ids.slice(0, ROWS_AT_A_TIME))
    await wakeSome(id, Math.ceil(ROWS_AT_A_TIME / ids.length));
}

/** How many rows each volume is behind. */
async function readLags(): Promise<{ id: string; rows: number }[]> {
  const volumes = await volumesIn('schedules', EVERY_CARD);
  if (volumes.length === 0) return [];
  const wanted = (await readSettings()).newPerDay + SPARE_NEW;
  const lags = await Promise.all(
    volumes.map(({ lastKeys: [key], waking }) => {
      const { done, eager, nextRank } = waking!;
      if (done < eager) return eager - done;
      return db.schedules
        .where('[deckId+newRank]')
        .between([deckIdOf(key), 0], [deckIdOf(key), nextRank])
        .count((ready) => wanted - ready);
    }),
  );
  return volumes.flatMap(({ id }, at) =>
    lags[at] > 0 ? { id, rows: Math.max(lags[at], LEAST_ROWS) } : [],
  );
}

async function wakeSome(id: string, count: number): Promise<void> {
  const volume = await db.volumes.get(id);
  if (!volume?.waking) return;
  const order: string[] = JSON.parse((await db.pages.get(`${volume.name}/order`))!.json);
  const { done, eager } = volume.waking;
  const keys = order.slice(done, done + count);
  const nextKey = order.at(done + count);
  const rows = await pagedRows('schedules', nextKey ? [...keys, nextKey] : keys);
  // A row that is in the table already is the later version, and adding it again fails alone.
  await db.schedules
    .bulkAdd(rows.filter(({ key }) => key !== nextKey))
    .catch('BulkError', (error) => {
      if (error.failures.some(({ name }: Error) => name !== 'ConstraintError')) throw error;
    });
  const next = rows.find(({ key }) => key === nextKey);
  if (!next) return await deleteVolume(id);
  await db.volumes.put({ ...volume, waking: { done: done + count, eager, nextRank: next.rank } });
}

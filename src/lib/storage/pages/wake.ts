import type { QueuedCard } from '../../scheduling/queued-card';
import { announceChange } from '../database/changes';
import { db, read, write } from '../database/database';
import { readSettings } from '../database/preferences';
import { pagedRows } from './find-rows';
import { EVERY_CARD, volumesIn } from './scan-rows';
import type { Page, Volume, Waking } from './volume';
import { deleteVolume } from './write-volume';

// A paged schedule is found by its key and counted, but the queue reads indexes, which hold only
// the table's rows. So studied cards are copied there at once, and new ones shortly before their turn.

const FIRST_DUE = 100;
/** Beyond the daily limit, for "More". */
const SPARE_NEW = 100;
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
  for (let volumes; (volumes = await read(async () => await readBehind())).length > 0;) {
    const left = volumes.reduce(
      (sum, { waking }) => sum + Math.max(1, waking!.eager - waking!.done),
      0,
    );
    total = Math.max(total, left);
    onProgress?.(1 - left / total);
    for (const { id } of volumes)
      await write(async () => await wakeSome(id, ROWS_AT_A_TIME), { isQuiet: true });
  }
  if (total > 0) announceChange();
}

/** So that the queue has cards from the moment that their counts are there. Call it inside `write`. */
export async function wakeFirst(): Promise<void> {
  const volumes = await volumesIn('schedules', EVERY_CARD);
  const ids = volumes.flatMap(({ id, waking }) => (waking!.done === 0 ? id : []));
  for (const id of ids.slice(0, ROWS_AT_A_TIME))
    await wakeSome(id, Math.ceil(ROWS_AT_A_TIME / ids.length));
}

async function readBehind(): Promise<Volume[]> {
  const volumes = await volumesIn('schedules', EVERY_CARD);
  if (volumes.length === 0) return [];
  const wanted = (await readSettings()).newPerDay + SPARE_NEW;
  const ready = await Promise.all(
    volumes.map(({ id, waking }) => {
      const deckId = id.slice(id.indexOf(':') + 1, -1);
      return waking!.done < waking!.eager
        ? 0
        : db.schedules
            .where('[deckId+newRank]')
            .between([deckId, 0], [deckId, waking!.nextRank])
            .count();
    }),
  );
  return volumes.filter((_, at) => ready[at] < wanted);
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

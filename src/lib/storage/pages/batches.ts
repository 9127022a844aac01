import Dexie from 'dexie';
import { db, read } from '../database/database';
import { EVERY_CARD, rowsIn, volumesIn, type KeyRange } from './scan-rows';
import type { PagedRows, PagedTable } from './volume';

const CARDS_AT_A_TIME = 500;

/** The rows of the next few cards in a range, and the range that is left. Call it in a transaction. */
export async function nextRows<Name extends PagedTable>(
  table: Name,
  [above, upTo]: KeyRange,
  cards: number = CARDS_AT_A_TIME,
): Promise<{ rows: PagedRows[Name][]; left: KeyRange | null }> {
  const first = await rowsIn(table === 'cards' ? 'cards' : 'schedules', [above, upTo], cards);
  const last = first.length < cards ? upTo : first[cards - 1].key;
  const rows = table === 'log' ? await rowsIn(table, [above, last]) : (first as PagedRows[Name][]);
  return { rows, left: last === upTo ? null : [last, upTo] };
}

/** Outside a transaction it makes a short one for each batch, since a write waits for a reader. */
export async function forEachBatch<Name extends PagedTable>(
  table: Name,
  take: (rows: PagedRows[Name][]) => void,
  range: KeyRange = EVERY_CARD,
): Promise<void> {
  for (let left: KeyRange | null = range; left;) {
    const from: KeyRange = left;
    // Dexie loses its transaction after a long run of awaits that are not its own.
    const next = await Dexie.Promise.resolve(read(async () => await nextRows(table, from)));
    take(next.rows);
    left = next.left;
  }
}

/** A row that was changed after it was paged counts twice. Call it in a transaction. */
export async function roughCount(table: PagedTable): Promise<number> {
  const volumes = await volumesIn(table, EVERY_CARD);
  return volumes.reduce((sum, { rows }) => sum + rows, await db.table(table).count());
}

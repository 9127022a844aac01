import { deckIdOf, isBuiltIn } from '../../cards/deck';
import { db } from '../database/database';
import { cardKeyOf, pageOf, rowsOfPage, volumeId, type PagedRows, type PagedTable } from './volume';

// Call these in a transaction.

/** Cards or schedules by key, wherever they are stored. */
export async function findRows<Name extends 'cards' | 'schedules'>(
  table: Name,
  keys: string[],
): Promise<(PagedRows[Name] | undefined)[]> {
  const rows = await db.table<PagedRows[Name]>(table).bulkGet(keys);
  const missing = keys.filter((key, at) => !rows[at] && !isBuiltIn(key));
  if (missing.length === 0) return rows;
  const paged = new Map((await pagedRows(table, missing)).map((row) => [row.key, row]));
  return keys.map((key, at) => rows[at] ?? paged.get(key));
}

export async function findRow<Name extends 'cards' | 'schedules'>(
  table: Name,
  key: string,
): Promise<PagedRows[Name] | undefined> {
  return (await findRows(table, [key]))[0];
}

/** What pages hold of these cards, outdated or not. */
export async function pagedRows<Name extends PagedTable>(
  table: Name,
  keys: string[],
): Promise<PagedRows[Name][]> {
  const deckIds = [...new Set(keys.map(deckIdOf))];
  const found = await db.volumes.bulkGet(deckIds.map((id) => volumeId(table, id)));
  const volumes = new Map(deckIds.map((id, at) => [id, found[at]]));
  const ids = keys.flatMap((key) => {
    const volume = volumes.get(deckIdOf(key));
    return volume ? `${volume.name}/${pageOf(volume, key)}` : [];
  });
  const wanted = new Set(keys);
  return (await db.pages.bulkGet([...new Set(ids)]))
    .flatMap((page) => (page ? rowsOfPage(table, page) : []))
    .filter((row) => wanted.has(cardKeyOf(row)));
}

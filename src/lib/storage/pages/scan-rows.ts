import { BUILT_IN_PREFIX } from '../../cards/deck';
import { db } from '../database/database';
import {
  byCardKey,
  cardKeyOf,
  idOf,
  pageOf,
  rowsOfPage,
  type PagedRows,
  type PagedTable,
  type Volume,
} from './volume';

/** Card keys after the first, up to and with the second. */
export type KeyRange = [above: string, upTo: string];

const LAST = '\uffff'.repeat(8);
export const EVERY_CARD: KeyRange = ['', LAST];
export const COURSE_CARDS: KeyRange = [BUILT_IN_PREFIX, BUILT_IN_PREFIX + LAST];
/** The course's cards are large, so it pays to read around them. */
export const OWN_CARDS: KeyRange[] = [
  ['', COURSE_CARDS[0]],
  [COURSE_CARDS[1], LAST],
];

/** Card keys start with their deck's id and a slash, and "0" is the character after the slash. */
export function cardsOf(deckId: string, above: string = `${deckId}/`): KeyRange {
  return [above, `${deckId}0`];
}

export function rowsOfDeck<Name extends PagedTable>(
  table: Name,
  deckId: string,
): Promise<PagedRows[Name][]> {
  return rowsIn(table, cardsOf(deckId));
}

/** The first rows in a range, by card, wherever they are stored. Call it in a transaction. */
export async function rowsIn<Name extends PagedTable>(
  table: Name,
  [above, upTo]: KeyRange,
  limit: number = Infinity,
): Promise<PagedRows[Name][]> {
  const [single, volumes] = await Promise.all([
    db
      .table<PagedRows[Name]>(table)
      .where(table === 'log' ? 'cardKey' : ':id')
      .between(above, upTo, false, true)
      .limit(limit)
      .toArray(),
    volumesIn(table, [above, upTo]),
  ]);
  const paged: PagedRows[Name][] = [];
  for (const volume of volumes) {
    const last = Math.min(pageOf(volume, upTo), volume.lastKeys.length - 1);
    for (let at = pageOf(volume, above); at <= last && paged.length < limit; at++) {
      const page = (await db.pages.get(`${volume.name}/${at}`))!;
      for (const row of rowsOfPage(table, page))
        if (cardKeyOf(row) > above && cardKeyOf(row) <= upTo) paged.push(row);
    }
  }
  return paged.length > 0 ? latestOf(paged, single).sort(byCardKey).slice(0, limit) : single;
}

export function volumesIn(table: PagedTable, [above, upTo]: KeyRange): Promise<Volume[]> {
  const [deckId] = above.split('/');
  return db.volumes.where(':id').between(`${table}:${deckId}`, `${table}:${upTo}`).toArray();
}

export function latestOf<Row extends PagedRows[PagedTable]>(paged: Row[], single: Row[]): Row[] {
  if (single.length === 0) return paged;
  const outdated = new Set(single.map(idOf));
  return paged.filter((row) => !outdated.has(idOf(row))).concat(single);
}

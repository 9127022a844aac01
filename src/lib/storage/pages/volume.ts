import type { CardRow } from '../../importing/rows';
import type { LogEntry } from '../../scheduling/log';
import type { QueuedCard } from '../../scheduling/queued-card';
import { NEW_SCHEDULE } from '../../scheduling/schedule';

// IndexedDB charges by the row and by the index, so what arrives in bulk is stored in pages. A page
// never changes: a later version of a row goes to the row's own table, and that one counts.

export interface PagedRows {
  cards: CardRow;
  schedules: QueuedCard;
  log: LogEntry;
}
export type PagedTable = keyof PagedRows;

/** The pages that hold one deck's rows of one table, in the order of their cards' keys. */
export interface Volume {
  /** `volumeId` once it counts. Until then nothing reads it. */
  id: string;
  /** What the ids of its pages start with. */
  name: string;
  /** The last card of each page. No card has rows in two. */
  lastKeys: string[];
  rows: number;
  waking?: Waking;
}

/** How far a volume of schedules has been copied to the table, whose indexes are the queue. */
export interface Waking {
  done: number;
  /** The rest are new cards, which can wait until they are nearly next. */
  eager: number;
  nextRank: number;
}

export interface Page {
  id: string;
  json: string;
}

export function volumeId(table: PagedTable, deckId: string): string {
  return `${table}:${deckId}/`;
}

export function cardKeyOf(row: PagedRows[PagedTable]): string {
  return 'cardKey' in row ? row.cardKey : row.key;
}

export function idOf(row: PagedRows[PagedTable]): string {
  return 'cardKey' in row ? row.id : row.key;
}

export function byCardKey(a: PagedRows[PagedTable], b: PagedRows[PagedTable]): number {
  const [first, second] = [cardKeyOf(a), cardKeyOf(b)];
  return first < second ? -1 : Number(first > second);
}

/** The page on which a card's rows would be. It may be one past the last. */
export function pageOf({ lastKeys }: Volume, key: string): number {
  let [low, high] = [0, lastKeys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (lastKeys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An unstudied card's schedule is left out, since it is most of the row. */
export function printRow(row: PagedRows[PagedTable]): string {
  const isUnstudied = 'schedule' in row && row.schedule === NEW_SCHEDULE;
  return JSON.stringify(isUnstudied ? { ...row, schedule: undefined } : row);
}

export function rowsOfPage<Name extends PagedTable>(
  table: Name,
  { json }: Page,
): PagedRows[Name][] {
  const rows = JSON.parse(json);
  if (table === 'schedules') for (const row of rows) row.schedule ??= NEW_SCHEDULE;
  return rows;
}

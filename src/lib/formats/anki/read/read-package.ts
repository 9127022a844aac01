import type { LogEntry } from '../../../scheduling/log';
import { DEFAULT_SETTINGS } from '../../../scheduling/settings';
import type { ReadOptions } from '../../read-options';
import type { Reading } from '../../reading';
import { fileStem } from '../../slug';
import { readCollection } from './collection';
import { cardHistory, isPossibleTime, suspension, type Calendar } from './history';
import { MediaLibrary } from './media';
import { openPackage } from '../container/package-layout';
import { readCards, type ReadCards } from './read-cards';
import { reviewsByCard } from './review-rows';
import { openDatabase, type Database } from '../container/sqlite';

/** The share of the work that is done when each stage ends. */
const [UNPACKED, CARDS_READ] = [0.1, 0.7];
const CARDS_PER_REPORT = 2000;

/** Reads an .apkg or a .colpkg of any generation. */
export async function readPackage(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions,
): Promise<Reading> {
  const { rolloverHour = DEFAULT_SETTINGS.rolloverHour, onProgress } = options;
  const between = (from: number, to: number) => (done: number) =>
    onProgress?.(from + done * (to - from));
  const ankiPackage = openPackage(bytes);
  const database = await openDatabase(ankiPackage.readCollection());
  try {
    const collection = readCollection(database);
    const media = new MediaLibrary(ankiPackage.readMedia());
    const { decks, origins, kept, skipped, warnings } = readCards(database, {
      collection,
      media,
      fileTitle: fileStem(fileName),
      onProgress: between(UNPACKED, CARDS_READ),
    });
    const calendar = { ...collection, rolloverHour };
    const { history, undated } = readHistory(database, kept, calendar, between(CARDS_READ, 1));
    if (undated > 0)
      skipped.push({ where: 'review history', why: `Reviews with impossible dates: ${undated}.` });
    const suspensions = [...kept.values()].flatMap(({ key, row }) =>
      row.suspended ? suspension(key, row, calendar) : [],
    );
    const standings = new Map(
      Array.from(kept.values(), ({ key, row: { suspended, changedAtMs } }) => [
        key,
        { suspended, changedAtMs },
      ]),
    );
    onProgress?.(1);
    return {
      format: 'Anki package',
      decks,
      namesDecks: true,
      origins,
      media: media.files,
      history,
      suspensions,
      standings,
      warnings,
      skipped: [...skipped, ...media.skipped],
    };
  } finally {
    database.close();
  }
}

function readHistory(
  database: Database,
  cards: ReadCards['kept'],
  calendar: Calendar,
  onProgress: (done: number) => void,
): { history: LogEntry[]; undated: number } {
  const history: LogEntry[] = [];
  const waiting = new Map(cards);
  let undated = 0;
  for (const rows of reviewsByCard(database)) {
    // A collection keeps the reviews of deleted cards.
    const card = waiting.get(rows[0].cardId);
    if (!card) continue;
    waiting.delete(card.row.id);
    const dated = rows.filter(({ atMs }) => isPossibleTime(atMs));
    undated += rows.length - dated.length;
    for (const entry of cardHistory(card.key, card.row, dated, calendar)) history.push(entry);
    if (waiting.size % CARDS_PER_REPORT === 0) onProgress(1 - waiting.size / cards.size);
  }
  for (const { key, row } of waiting.values()) history.push(...cardHistory(key, row, [], calendar));
  return { history, undated };
}

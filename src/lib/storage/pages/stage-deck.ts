import type { CardRow, DeckRow } from '../../importing/rows';
import { linksIn, logsByKey } from '../../scheduling/linked-keys';
import { liveReviews, type LogEntry } from '../../scheduling/log';
import { MemoryModel } from '../../scheduling/memory-model';
import { queuedCard, rankOf, type QueuedCard } from '../../scheduling/queued-card';
import { replay } from '../../scheduling/replay';
import { NEW_SCHEDULE, type Schedule } from '../../scheduling/schedule';
import { DEFAULT_SETTINGS, type Settings } from '../../scheduling/settings';
import type { StudyDay } from '../../scheduling/study-day';
import { countReview, emptyTally, type Tally } from '../../scheduling/tally';
import { db, read } from '../database/database';
import { absentPlacement } from '../log/caches';
import { rowsOfDeck } from './scan-rows';
import { volumeId, type PagedTable, type Volume } from './volume';
import { planWaking } from './wake';
import { draftVolume, saveDraftPages } from './write-volume';

/** What a file brings for one deck. */
export interface Arrival {
  deckId: string;
  /** Absent if the deck's own row does not change. */
  deck?: DeckRow;
  cards: CardRow[];
  log: LogEntry[];
}

/** The settings that schedules are made from, as they will be once the file is merged. */
export interface Terms {
  weights: Settings['weights'];
  isOff: (deckId: string) => boolean;
}

/** An arrival whose bulk lies in drafts. */
export interface StagedDeck {
  arrival: Arrival;
  /** All that was taken for granted. If it no longer holds, the drafts are of no use. */
  basis: string;
  drafts: Partial<Record<PagedTable, Volume>>;
  /** Of a deck that is new here, all of them. Of another, those of the cards whose log is paged. */
  schedules: QueuedCard[];
  /** Of the paged log. */
  tallies: Map<StudyDay, Tally>;
  /** What is not paged. */
  rest: Pick<Arrival, 'cards' | 'log'>;
}

export interface Staging {
  /** The cards that the file links to others. They are replayed together, so their log is not paged. */
  linked: Set<string>;
  onRows: (count: number) => void;
  /** Every draft that was begun, for clearing away. */
  drafts: Volume[];
}

interface Ground {
  basis: string;
  isNew: boolean;
  hasPagedLog: boolean;
  rows: Map<string, QueuedCard>;
}

export function linkedKeys(log: LogEntry[]): Set<string> {
  return new Set(linksIn(log).flat());
}

/** What this device has of a deck. */
export function readGround(deckId: string, { weights, isOff }: Terms): Promise<Ground> {
  return read(async () => {
    const [deck, log, rows] = await Promise.all([
      db.decks.get(deckId),
      db.volumes.get(volumeId('log', deckId)),
      rowsOfDeck('schedules', deckId),
    ]);
    const [isNew, hasPagedLog] = [!deck && rows.length === 0, log !== undefined];
    const studied = rows.flatMap(({ key, schedule }) => (schedule.lastOrder ? key : []));
    const basis = JSON.stringify([isNew, hasPagedLog, studied, weights, isOff(deckId)]);
    return { basis, isNew, hasPagedLog, rows: new Map(rows.map((row) => [row.key, row])) };
  });
}

/** Drafts the cards of a deck that is new here, and the log of cards that have none. Nothing shows yet. */
export async function stageDeck(
  arrival: Arrival,
  terms: Terms,
  { linked, onRows, drafts: begun }: Staging,
): Promise<StagedDeck> {
  const { deckId, deck, cards, log } = arrival;
  const { basis, isNew, hasPagedLog, rows } = await readGround(deckId, terms);
  const isPaged = ({ cardKey }: LogEntry): boolean =>
    !hasPagedLog && !linked.has(cardKey) && !rows.get(cardKey)?.schedule.lastOrder;
  const pagedLog = log.filter(isPaged);

  const model = new MemoryModel({ ...DEFAULT_SETTINGS, weights: terms.weights });
  const studied = new Map<string, Schedule>();
  const tallies: StagedDeck['tallies'] = new Map();
  for (const [key, entries] of logsByKey(pagedLog)) {
    studied.set(key, replay(entries, model));
    for (const review of liveReviews(entries)) {
      if (!tallies.has(review.day)) tallies.set(review.day, emptyTally(review.day));
      countReview(tallies.get(review.day)!, review, 1);
    }
  }

  const placed = isNew && deck ? cards : [];
  const deckOff = terms.isOff(deckId);
  const schedules = placed.map(({ key, position, retired }) => {
    const place = { rank: rankOf(deck!.order, position), retired: retired || deck!.deleted };
    const schedule = studied.get(key) ?? NEW_SCHEDULE;
    studied.delete(key);
    return queuedCard({ key, deckId, ...place, deckOff }, schedule);
  });
  for (const [key, schedule] of studied) schedules.push(queuedCard(absentPlacement(key), schedule));

  const drafts: StagedDeck['drafts'] = {};
  if (pagedLog.length > 0) drafts.log = await draftVolume(pagedLog, onRows, begun);
  if (placed.length > 0) {
    drafts.cards = await draftVolume(placed, onRows, begun);
    const draft = await draftVolume(schedules, () => {}, begun);
    const { waking, order } = planWaking(draft.name, schedules);
    await saveDraftPages(draft, [order]);
    drafts.schedules = { ...draft, waking };
  }
  const rest = { cards: placed.length > 0 ? [] : cards, log: log.filter((one) => !isPaged(one)) };
  return { arrival, basis, drafts, schedules, tallies, rest };
}

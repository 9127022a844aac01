import { FormatError } from '../../format-error';
import { LIMITS } from '../../limits';
import { integer, rows, type Database } from '../container/sqlite';

export const REVIEW_TYPES = {
  learning: 0,
  review: 1,
  relearning: 2,
  filtered: 3,
  manual: 4,
} as const;

/** A row of Anki's review log. */
export interface ReviewRow {
  atMs: number;
  cardId: number;
  /** From 1 to 4, or 0 where the row is not an answer. */
  button: number;
  /** Days if positive, seconds if negative. */
  interval: number;
  previousInterval: number;
  /** Zero marks a reset among manual rows, and cramming among filtered ones. */
  factor: number;
  tookMs: number;
  type: number;
}

/** One card's rows at a time, oldest first. */
export function* reviewsByCard(database: Database): Generator<ReviewRow[]> {
  const [[count]] = [...rows(database, 'select count(*) from revlog')];
  if (integer(count) > LIMITS.reviews) {
    throw new FormatError(
      `The file has too many reviews: the limit is ${LIMITS.reviews.toLocaleString('en')}. Export fewer decks at a time, or leave out the scheduling information.`,
    );
  }
  const query =
    'select id, cid, ease, ivl, lastIvl, factor, time, type from revlog order by cid, id';
  let ofCard: ReviewRow[] = [];
  for (const row of rows(database, query)) {
    const [atMs, cardId, button, interval, previousInterval, factor, tookMs, type] =
      row.map(integer);
    if (ofCard.length > 0 && ofCard[0].cardId !== cardId) {
      yield ofCard;
      ofCard = [];
    }
    ofCard.push({ atMs, cardId, button, interval, previousInterval, factor, tookMs, type });
  }
  if (ofCard.length > 0) yield ofCard;
}

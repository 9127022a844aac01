import type { ReviewEntry } from '../log';

/** The budget looks this many days past today before it takes on a new card. */
export const DAYS_AHEAD = 3;

/** Holds no zeros, so that taking a review out leaves what a replay would. */
export type Counts = Record<string, number>;

/** The course's part of a day's tally. A card's first try is its answer as new or as a review. */
export interface CourseTally {
  answers: number;
  tookMs: number;
  newCards: number;
  reviews: number;
  /** Answers that sent their card at most `DAYS_AHEAD` days ahead. */
  dueSoon: number;
  /** By kind of card. The time includes second tries. */
  firstTries: Counts;
  kindMs: Counts;
  /** By card: its first try, as new or as a review, and whether that was graded Again. */
  met: Counts;
  reviewed: Counts;
  missed: Counts;
}

export function emptyCourseTally(): CourseTally {
  return {
    answers: 0,
    tookMs: 0,
    newCards: 0,
    reviews: 0,
    dueSoon: 0,
    firstTries: {},
    kindMs: {},
    met: {},
    reviewed: {},
    missed: {},
  };
}

/** Adds a review to the sums, or with -1 takes it out. It changes `tally` in place. */
export function countCourseReview(tally: CourseTally, review: ReviewEntry, sign: 1 | -1): void {
  const { cardKey, phase, grade, interval, tookMs, answer } = review;
  const add = (counts: Counts, name: string, amount: number = 1): void => {
    if ((counts[name] = (counts[name] ?? 0) + sign * amount) === 0) delete counts[name];
  };
  const kind = answer?.kind ?? '';
  tally.answers += sign;
  tally.tookMs += sign * tookMs;
  add(tally.kindMs, kind, tookMs);
  if ('days' in interval && interval.days <= DAYS_AHEAD) tally.dueSoon += sign;
  if (phase.endsWith('learning')) return;
  tally[phase === 'new' ? 'newCards' : 'reviews'] += sign;
  add(phase === 'new' ? tally.met : tally.reviewed, cardKey);
  add(tally.firstTries, kind);
  if (grade === 'again') add(tally.missed, cardKey);
}

import type { Tally } from '../tally';
import type { CourseTally } from './course-tally';

/** The pace is that of this many study days. */
export const PACE_DAYS = 14;
/** Tapping through cards unread must not earn a flood of them. */
export const LEAST_CARD_MS = 10_000;
const ASSUMED_CARD_MS = 30_000;
const ASSUMED_MISSES = 0.25;
/** An assumption weighs as much as this many measured cards. */
const ASSUMED_CARDS = 3;

export interface CoursePace {
  /** What a card takes of a day, with its share of second tries. Without a kind, any card. */
  cardMs: (kind?: string) => number;
  /** The share of first tries that are missed. */
  misses: number;
}

/** Give it earlier days only, so that a day's plan holds still while it is worked through. */
export function coursePace(earlier: Tally[]): CoursePace {
  const sum = (of: (tally: CourseTally) => number | undefined): number =>
    earlier.reduce((total, { course }) => total + ((course && of(course)) ?? 0), 0);
  const mean = (total: number, cards: number, assumed: number): number =>
    (total + ASSUMED_CARDS * assumed) / (cards + ASSUMED_CARDS);

  const cards = sum(({ newCards, reviews }) => newCards + reviews);
  const [allMs, missed] = [
    sum(({ tookMs }) => tookMs),
    sum(({ missed }) => Object.keys(missed).length),
  ];
  const anyMs = mean(allMs, cards, ASSUMED_CARD_MS);
  const kindMs = (kind: string): number =>
    mean(
      sum(({ kindMs }) => kindMs[kind]),
      sum(({ firstTries }) => firstTries[kind]),
      anyMs,
    );
  return {
    cardMs: (kind) => Math.max(LEAST_CARD_MS, kind ? kindMs(kind) : anyMs),
    misses: mean(missed, cards, ASSUMED_MISSES),
  };
}

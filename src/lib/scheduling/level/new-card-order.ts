import { deckIdOf } from '../../cards/deck';
import type { Load } from '../load';
import type { StudyDay } from '../study-day';
import type { Tally } from '../tally';

/** What placement found. It orders the course's new cards, and changes nothing else. */
export interface Level {
  /** The deck at which new cards start. */
  start: string;
  /** The decks before it, in teaching order. */
  skipped: string[];
  day: StudyDay;
}

/** One new card in so many is a sample of a skipped deck. */
const SAMPLE_EVERY = 5;
/** A skipped deck stays in front until so many of its new cards have followed its last miss. */
const CARDS_AFTER_A_MISS = 4;

/** Where the next new cards leave the course's order. */
export interface Detour {
  deckId: string;
  /** New cards that come before it, and new cards in it. */
  after: number;
  cards: number;
  isSample: boolean;
}

/** `tallies` are the latest days', oldest first, and `loads` those of the course's decks. */
export function nextDetour(
  { skipped, day }: Level,
  loads: Load[],
  tallies: Tally[],
  today: StudyDay,
): Detour | undefined {
  if (today <= day) return;
  const open = skipped.flatMap((id) => loads.filter((load) => load.scope === id && load.newCards));
  for (const { scope: deckId } of open) {
    let cards = 0;
    for (const { course } of tallies.filter((tally) => tally.day > day)) {
      const met = Object.keys(course?.met ?? {}).filter((key) => deckIdOf(key) === deckId);
      cards = met.some((key) => course?.missed[key]) ? CARDS_AFTER_A_MISS : cards - met.length;
    }
    if (cards > 0) return { deckId, after: 0, cards, isSample: false };
  }
  // The least seen deck, and of those the latest, which is the least likely to be known.
  const [sampled] = open.reverse().sort((a, b) => a.seen - b.seen);
  const seen = loads.reduce((sum, load) => sum + load.seen, 0);
  const after = SAMPLE_EVERY - 1 - (seen % SAMPLE_EVERY);
  return sampled && { deckId: sampled.scope, after, cards: 1, isSample: true };
}

import type { CardKind } from '../cards/card';
import { isLeech, type Schedule } from './schedule';
import type { StudyDay } from './study-day';

/** What the queue must know of a card, apart from its log. */
export interface Placement {
  key: string;
  deckId: string;
  /** Teaching order across all decks. */
  rank: number;
  /** Gone from its deck, or its deck is deleted. Its history stays. */
  retired: boolean;
  deckOff: boolean;
  /** Of the course's cards only, for the time that they will take. */
  kind?: CardKind;
}

/** A card has at most one of the three queue fields, and storage indexes each of them. */
export interface QueuedCard extends Placement {
  schedule: Schedule;
  newRank?: number;
  dueAtMs?: number;
  dueDay?: StudyDay;
  /** Indexed, for search: the few cards that are in steps, suspended, skipped, flagged or leeches. */
  unusual?: 1;
  /** Only on cards in use that are often missed, so that its index is short. Higher is weaker. */
  weakness?: number;
}

const RANKS_PER_DECK = 2 ** 20;
// One miss is how a rule is learnt.
const MISSES_OF_A_WEAK_RULE = 2;

/** Built-in decks have orders below this; the learner's own have this or more. */
export const FIRST_OWN_DECK_ORDER = 1000;
export const FIRST_OWN_RANK = FIRST_OWN_DECK_ORDER * RANKS_PER_DECK;

export function rankOf(deckOrder: number, position: number): number {
  return deckOrder * RANKS_PER_DECK + position;
}

export function queuedCard(
  { key, deckId, rank, retired, deckOff, kind }: Placement,
  schedule: Schedule,
): QueuedCard {
  const card: QueuedCard = { key, deckId, rank, retired, deckOff, schedule };
  if (kind) card.kind = kind;
  const { phase, due, suspended, flagged, skippedUntil } = schedule;
  const isHeld = suspended || skippedUntil !== null;
  if (phase.endsWith('learning') || isHeld || flagged || isLeech(schedule)) card.unusual = 1;
  if (retired || deckOff || suspended) return card;
  const misses = schedule.recentlyRight.filter((right) => !right).length;
  // Difficulty runs from 1 to 10, so it only breaks ties.
  if (misses >= MISSES_OF_A_WEAK_RULE)
    card.weakness = misses * 10 + (schedule.memory?.difficulty ?? 1);
  if (due && 'day' in due) return { ...card, dueDay: Math.max(due.day, skippedUntil ?? due.day) };
  if (skippedUntil !== null) return { ...card, dueDay: skippedUntil };
  return due ? { ...card, dueAtMs: due.atMs } : { ...card, newRank: rank };
}

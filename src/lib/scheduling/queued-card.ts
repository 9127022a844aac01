import type { Schedule } from './schedule';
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
}

/** A card has at most one of the three queue fields, and storage indexes each of them. */
export interface QueuedCard extends Placement {
  schedule: Schedule;
  newRank?: number;
  dueAtMs?: number;
  dueDay?: StudyDay;
}

const RANKS_PER_DECK = 2 ** 20;

/** Built-in decks have orders below this; the learner's own have this or more. */
export const FIRST_OWN_DECK_ORDER = 1000;
export const FIRST_OWN_RANK = FIRST_OWN_DECK_ORDER * RANKS_PER_DECK;

export function rankOf(deckOrder: number, position: number): number {
  return deckOrder * RANKS_PER_DECK + position;
}

export function queuedCard(
  { key, deckId, rank, retired, deckOff }: Placement,
  schedule: Schedule,
): QueuedCard {
  const card = { key, deckId, rank, retired, deckOff, schedule };
  const { due, suspended, skippedUntil } = schedule;
  if (retired || deckOff || suspended) return card;
  if (due && 'day' in due) return { ...card, dueDay: Math.max(due.day, skippedUntil ?? due.day) };
  if (skippedUntil !== null) return { ...card, dueDay: skippedUntil };
  return due ? { ...card, dueAtMs: due.atMs } : { ...card, newRank: rank };
}

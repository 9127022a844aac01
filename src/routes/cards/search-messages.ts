import type { Moment } from '$lib/scheduling/study-day';
import type { CardFilter } from '$lib/storage/search/card-filter';
import type { FoundCard } from '$lib/storage/search/find-cards';

/** Positions in the list of matches, the end excluded. */
export interface Stretch {
  from: number;
  to: number;
}

export type SearchRequest =
  | { type: 'open'; storageName: string }
  | { type: 'search'; id: number; filter: CardFilter; stretch: Stretch }
  | { type: 'show'; stretch: Stretch }
  | { type: 'index' }
  // The decks or the settings may have changed.
  | { type: 'reread' };

/** Only the cards near the screen cross over from the worker. */
export interface Results {
  type: 'results';
  id: number;
  total: number;
  isComplete: boolean;
  from: number;
  cards: FoundCard[];
  now: Moment;
}

export type SearchReply =
  Results | { type: 'indexed'; codes: string[] } | { type: 'failed'; id: number; cause: string };

import type { Card, Prose } from './card';

export interface Deck {
  /** Never holds a slash. */
  id: string;
  title: string;
  description: string;
  lesson: Prose | null;
  /** Crates that its programs may use. */
  crates: string[];
  /** Untrusted CSS for the HTML of its cards, as an Anki note type has. */
  style?: string;
  /** In teaching order. */
  cards: Card[];
}

/** What showing a deck's text takes. The id decides whether its HTML is trusted. */
export type DeckLook = Pick<Deck, 'id' | 'style'>;

/** Ids from files cannot hold a colon, so a new built-in deck never collides with a learner's own. */
export const BUILT_IN_PREFIX = 'course:';

export function isBuiltIn(deckId: string): boolean {
  return deckId.startsWith(BUILT_IN_PREFIX);
}

/** A card's identity everywhere outside its deck. */
export function cardKey(deckId: string, cardId: string): string {
  return `${deckId}/${cardId}`;
}

export function deckIdOf(key: string): string {
  return key.slice(0, key.indexOf('/'));
}

import type { Card } from '../cards/card';
import { headingOf } from '../cards/kinds';

/** `words`, the `words.2` that an import set beside it, and a second download's `words (1)`. */
export function familyOf(deckId: string): string {
  return deckId.replace(/(?:[.-](?:\d+|copy)){1,3}$/, '');
}

export function isNamesake(storedId: string, fileId: string): boolean {
  return storedId === fileId || storedId.replace(/\.\d+$/, '') === fileId;
}

/** Made from a front as it was written, or from a note's guid: the card is the same however it is drawn. */
const HASHED_ID = /^~|^[\da-f]{12}-\d+$/;

const backOf = (card: Card): string =>
  'back' in card ? card.back.html : 'explanation' in card ? card.explanation.html : '';

/**
 * The share of cards, from 0 to 1, that suggest that two decks are versions of one.
 * Under one name, a side in common will do. Under two, the whole card must be the same.
 */
export function kinship(stored: Card[], incoming: Card[], underOneName: boolean): number {
  const marksOf = (card: Card): string[] =>
    underOneName
      ? [headingOf(card).html, HASHED_ID.test(card.id) ? card.id : `${card.id}\n${backOf(card)}`]
      : [`${headingOf(card).html}\n${backOf(card)}`];
  const marks = new Set(stored.flatMap(marksOf));
  const shared = incoming.filter((card) => marksOf(card).some((mark) => marks.has(mark))).length;
  const outOf = (underOneName ? Math.min : Math.max)(stored.length, incoming.length);
  return outOf === 0 ? Number(underOneName) : Math.min(1, shared / outOf);
}

import type { Card } from '../../cards/card';
import { hasDerivedId, uniqueIds } from '../../formats/derived-id';
import { pairByText, type Pairs } from './pair-by-text';
import { keepChecks, sameContent } from '../../cards/same-content';

export interface MatchedCards {
  /** The file's cards in its order, under the ids to store them by. */
  cards: Card[];
  /** These three divide `cards` between them. */
  added: Card[];
  changed: Card[];
  unchanged: Card[];
  /** Stored cards that the file does not have. */
  missing: Card[];
}

/**
 * Compares the cards of a file with those of the stored deck, both in their order. A card whose
 * file gives it no id takes the id of the stored card that it is an edit of, and so its progress.
 * Include retired cards in `stored`: one that comes back is then known, and no new card takes its id.
 */
export function matchCards(read: Card[], stored: Card[]): MatchedCards {
  const storedById = new Map(stored.map((card) => [card.id, card]));
  const loose = new Set(read.filter(hasDerivedId));
  const named = read.filter((card) => !loose.has(card));
  const pairs: Pairs = new Map();
  for (const card of named) {
    const partner = storedById.get(card.id);
    if (partner) pairs.set(card, partner);
  }
  pairByText([...loose], read, stored, pairs);

  const unique = uniqueIds([...storedById.keys(), ...named.map(({ id }) => id)]);
  const kept = new Set(pairs.values());
  const missing = stored.filter((card) => !kept.has(card));
  const result: MatchedCards = { cards: [], added: [], changed: [], unchanged: [], missing };
  for (const original of read) {
    const partner = pairs.get(original);
    const id = partner?.id ?? (loose.has(original) ? unique(original.id) : original.id);
    const renamed = id === original.id ? original : { ...original, id };
    const card = partner ? keepChecks(renamed, partner) : renamed;
    result.cards.push(card);
    result[partner ? (sameContent(card, partner) ? 'unchanged' : 'changed') : 'added'].push(card);
  }
  return result;
}

import type { Card } from '../cards/card';
import type { Deck } from '../cards/deck';
import { uniqueIds } from './derived-id';
import { checkCardCount } from './limits';
import { deckSlug } from './slug';

/** Collects the cards of a file whose decks have only names, and keeps all ids apart. */
export class DeckList {
  private readonly decks = new Map<string, { deck: Deck; unique: (id: string) => string }>();
  private readonly uniqueDeckId = uniqueIds();
  private count = 0;

  add(title: string, card: Card): void {
    checkCardCount(++this.count);
    let entry = this.decks.get(title);
    if (!entry) {
      const id = this.uniqueDeckId(deckSlug(title));
      const deck: Deck = { id, title, description: '', lesson: null, crates: [], cards: [] };
      this.decks.set(title, (entry = { deck, unique: uniqueIds() }));
    }
    entry.deck.cards.push({ ...card, id: entry.unique(card.id) });
  }

  all(): Deck[] {
    return [...this.decks.values()].map(({ deck }) => deck);
  }
}

import type { Card } from '../../cards/card';
import { deckIdOf, isBuiltIn } from '../../cards/deck';
import { db } from '../database/database';
import { EVERY_CARD, rowsOfDeck, volumesIn } from '../pages/scan-rows';
import type { CardRow, DeckRow } from '../../importing/rows';

/** The decks of this device, as they would be after the plans so far. Use it inside one transaction. */
export class StoredDecks {
  readonly decks: Map<string, DeckRow>;
  private readonly cards = new Map<string, CardRow[]>();
  private holders?: Map<string, string[]>;

  constructor(decks: DeckRow[]) {
    this.decks = new Map(decks.map((row) => [row.id, row]));
  }

  async rowsOf(deckId: string): Promise<CardRow[]> {
    if (!this.cards.has(deckId)) this.cards.set(deckId, await rowsOfDeck('cards', deckId));
    return this.cards.get(deckId)!;
  }

  put(deck: DeckRow, rows: CardRow[]): void {
    this.decks.set(deck.id, deck);
    this.cards.set(deck.id, rows);
  }

  /** The learner's decks that have a card id in common with `cards`. */
  async sharingIds(cards: Card[]): Promise<DeckRow[]> {
    if (!this.holders) {
      const holders = (this.holders = new Map<string, string[]>());
      const hold = (key: string): void => {
        const deckId = deckIdOf(key);
        const cardId = key.slice(deckId.length + 1);
        if (!holders.get(cardId)?.push(deckId)) holders.set(cardId, [deckId]);
      };
      (await db.cards.toCollection().primaryKeys()).forEach(hold);
      for (const volume of await volumesIn('cards', EVERY_CARD))
        for (const { key } of await rowsOfDeck('cards', deckIdOf(volume.lastKeys[0]))) hold(key);
    }
    const ids = cards.flatMap(({ id }) => this.holders!.get(id) ?? []);
    return [...new Set(ids)]
      .flatMap((id) => this.decks.get(id) ?? [])
      .filter(({ id, deleted }) => !isBuiltIn(id) && !deleted);
  }
}

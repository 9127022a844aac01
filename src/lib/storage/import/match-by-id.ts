import type { Card } from '../../cards/card';
import type { CardRow } from '../rows';

export function matchCards(stored: CardRow[], incoming: Card[]): { card: Card; isSame: boolean }[] {
  const byId = new Map(stored.map(({ card }) => [card.id, card]));
  return incoming.map((card) => ({
    card,
    isSame: byId.has(card.id) && JSON.stringify(byId.get(card.id)) === JSON.stringify(card),
  }));
}

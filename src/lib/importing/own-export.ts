import type { Card } from '../cards/card';
import { mediaIdsIn } from '../cards/kinds';
import { twoSides } from '../rendering/kinds';
import { plainText } from '../rendering/plain-text';
import type { CardRow } from './rows';

/**
 * A package holds only a picture of each card. So the stored card stands in for its picture, unless it
 * is a basic or cloze card that was edited in Anki.
 */
export function withOriginals(exported: Card[], stored: CardRow[]): Card[] {
  const originals = new Map(stored.map(({ card }) => [card.id, card]));
  return exported.map((card) => {
    const original = originals.get(card.id);
    if (!original) return card;
    return 'front' in original && seen(original) !== seen(card) ? card : original;
  });
}

function seen(card: Card): string {
  const { front, back } = twoSides(card);
  const tags = (card.tags ?? []).map((tag) => tag.replace(/\s+/g, '_').toLowerCase()).sort();
  return [plainText(front), plainText(back), ...new Set(mediaIdsIn(card)), ...tags]
    .join('\0')
    .replace(/\s/g, '');
}

import type { Card } from '../cards/card';
import { headingOf } from '../cards/card-texts';
import { plainText } from './rendering/plain-text';

const NAME_LENGTH = 120;

/** Enough of a card's text to know it by. */
export function cardName(card: Card): string {
  const text = plainText(headingOf(card).html);
  if (text.length > NAME_LENGTH) return `${text.slice(0, NAME_LENGTH)}…`;
  return text || 'A card without text';
}

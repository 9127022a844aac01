import type { Card, Prose } from './card';

/** What stands for a card in a list. */
export function headingOf(card: Card): Prose {
  if (card.kind === 'choice') return card.prompt;
  return 'title' in card ? card.title : card.front;
}

/** The ids of the media files that a card or a lesson shows. */
export function mediaIdsIn(content: Card | Prose | null): string[] {
  return Array.from(JSON.stringify(content).matchAll(/media:(\w+)/g), ([, id]) => id);
}

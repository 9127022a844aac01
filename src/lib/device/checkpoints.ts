import checkpoints from 'virtual:checkpoints';
import type { Deck } from '../cards/deck';
import { fetchDecks } from './startup';

/** Checkpoints are never stored with the cards, so no queue, search or practice can reach them. */
export function fetchCheckpoints(deckIds: string[]): Promise<Deck[]> {
  const wanted = checkpoints.decks.filter(({ id }) => deckIds.includes(id));
  return Promise.all(wanted.map(({ url }) => fetchDecks<Deck>(url)));
}

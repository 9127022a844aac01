import { isBuiltIn } from '../../cards/deck';
import { emptyLoad, type Load } from '../../scheduling/load';
import { db, read, write } from '../database/database';
import { setDeckOff } from './decks';
import { DECK_OFF } from '../database/preferences';
import type { DeckRow } from '../../importing/rows';

export interface ListedDeck {
  deck: DeckRow;
  load: Load;
  isOff: boolean;
}

/** The decks that are not deleted, in the order of study. It reads no card. */
export function listDecks(): Promise<ListedDeck[]> {
  return read(async () => {
    const [decks, loads, switches] = await Promise.all([
      db.decks.toArray(),
      db.loads.toArray(),
      db.preferences.where('name').startsWith(DECK_OFF).toArray(),
    ]);
    const loadOf = new Map(loads.map((load) => [load.scope, load]));
    const off = new Set(switches.filter(({ value }) => value).map(({ name }) => name));
    return inStudyOrder(decks).map((deck) => ({
      deck,
      load: loadOf.get(deck.id) ?? emptyLoad(deck.id),
      isOff: off.has(DECK_OFF + deck.id),
    }));
  });
}

/** By id, in the order of study. */
export async function readDeckTitles(): Promise<Map<string, string>> {
  const decks = await read(() => db.decks.toArray());
  return new Map(inStudyOrder(decks).map(({ id, title }) => [id, title]));
}

function inStudyOrder(decks: DeckRow[]): DeckRow[] {
  return decks.filter(({ deleted }) => !deleted).sort((a, b) => a.order - b.order);
}

/** The course's decks that come before `deck`. None, for a deck of the learner's own. */
export function earlierInCourse(decks: ListedDeck[], { id, order }: DeckRow): ListedDeck[] {
  return isBuiltIn(id) ? decks.filter(({ deck }) => isBuiltIn(deck.id) && deck.order < order) : [];
}

/** Switches several decks, all or none. */
export function switchDecks(switches: { deckId: string; isOff: boolean }[]): Promise<void> {
  return write(async () => {
    for (const { deckId, isOff } of switches) await setDeckOff(deckId, isOff);
  });
}

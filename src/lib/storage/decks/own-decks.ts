import type { Card } from '../../cards/card';
import { cardKey, deckIdOf, isBuiltIn, type Deck } from '../../cards/deck';
import { FIRST_OWN_DECK_ORDER } from '../../scheduling/queued-card';
import { db, read, write } from '../database/database';
import { findRow, findRows } from '../pages/find-rows';
import { rowsOfDeck } from '../pages/scan-rows';
import { placeCards } from './place-cards';
import { randomId } from '../database/random-id';
import { stampAfter, withChangedCards, type CardRow, type DeckRow } from '../../importing/rows';

// What the learner does to decks and cards in the app. Rows are only marked, so all of it can be undone.

export type DeckDetails = Pick<Deck, 'title' | 'description' | 'lesson'>;

export function nextOrder(decks: DeckRow[]): number {
  return decks.reduce((next, { order }) => Math.max(next, order + 1), FIRST_OWN_DECK_ORDER);
}

/** Random, so that decks and cards written on two devices never take each other's place in a merge. */
export function newId(): string {
  return randomId(6);
}

export function createDeck(id: string, details: DeckDetails): Promise<void> {
  return write(async () => {
    const order = nextOrder(await db.decks.toArray());
    await db.decks.put({
      ...details,
      id,
      crates: [],
      order,
      deleted: false,
      edited: true,
      ...stampAfter(undefined),
    });
  });
}

export function saveDeckDetails(deckId: string, details: DeckDetails): Promise<void> {
  return write(async () => {
    const deck = await ownDeck(deckId);
    await db.decks.put({ ...deck, ...details, edited: true, ...stampAfter(deck) });
  });
}

export function setDeckDeleted(deckId: string, deleted: boolean): Promise<void> {
  return write(async () => {
    const before = await ownDeck(deckId);
    if (before.deleted === deleted) return;
    const deck = { ...before, deleted, ...stampAfter(before) };
    await db.decks.put(deck);
    await placeCards(deck, await rowsOfDeck('cards', deckId));
  });
}

/** Those that are not deleted, in the order of the deck. */
export function listCards(deckId: string): Promise<Card[]> {
  return read(async () =>
    (await rowsOfDeck('cards', deckId))
      .filter(({ retired }) => !retired)
      .sort((a, b) => a.position - b.position)
      .map(({ card }) => card),
  );
}

/** Cards with known ids keep their place and their progress. The rest go to the end of the deck. */
export function saveCards(deckId: string, cards: Card[], deletedIds: string[] = []): Promise<void> {
  return write(async () => {
    for (const id of deletedIds) await setCardDeleted(cardKey(deckId, id), true);
    const deck = await ownDeck(deckId);
    const stored = await findRows(
      'cards',
      cards.map(({ id }) => cardKey(deckId, id)),
    );
    const others = stored.includes(undefined) ? await rowsOfDeck('cards', deckId) : [];
    let end = others.reduce((last, row) => Math.max(last, row.position + 1), 0);
    const rows = cards.map((card, at): CardRow => ({
      key: cardKey(deckId, card.id),
      position: stored[at]?.position ?? end++,
      retired: false,
      card,
      edited: true,
      ...stampAfter(stored[at]),
    }));
    await saveRows(deck, rows);
  });
}

export function setCardDeleted(key: string, retired: boolean): Promise<void> {
  return write(async () => {
    const deck = await ownDeck(deckIdOf(key));
    const row = await findRow('cards', key);
    if (!row || row.retired === retired) return;
    await saveRows(deck, [{ ...row, retired, edited: true, ...stampAfter(row) }]);
  });
}

/** The latest deletion first. */
export function listDeletedDecks(): Promise<DeckRow[]> {
  return read(async () =>
    latestFirst(
      (await db.decks.toArray()).filter(
        ({ id, deleted, removed }) => deleted && !removed && !isBuiltIn(id),
      ),
    ),
  );
}

export function listDeletedCards(deckId: string): Promise<CardRow[]> {
  return read(async () =>
    latestFirst(
      (await rowsOfDeck('cards', deckId)).filter(({ retired, moved }) => retired && !moved),
    ),
  );
}

function latestFirst<Row extends CardRow | DeckRow>(rows: Row[]): Row[] {
  return rows.sort((a, b) => b.changedAtMs - a.changedAtMs);
}

async function saveRows(deck: DeckRow, rows: CardRow[]): Promise<void> {
  await Promise.all([
    db.decks.put(withChangedCards(deck)),
    db.cards.bulkPut(rows),
    placeCards(deck, rows),
  ]);
}

async function ownDeck(deckId: string): Promise<DeckRow> {
  const deck = await db.decks.get(deckId);
  if (!deck || isBuiltIn(deckId)) throw new Error('Only your own decks can be changed.');
  if (deck.removed) throw new Error('The deck has been removed for good.');
  return deck;
}

import Dexie from 'dexie';
import { deckIdOf } from '../../cards/deck';
import { mediaIdsIn } from '../../cards/kinds';
import { withChangedCards, type CardRow, type DeckRow } from '../../importing/rows';
import { newerRows } from '../backup/newer-rows';
import { winsTie } from '../backup/precedence';
import { db, read, write } from '../database/database';
import { fromRemote, SYNCED_TABLES, type SyncedTable } from '../database/outbox';
import { DECK_OFF } from '../database/preferences';
import { placeCards } from '../decks/place-cards';
import { dropCards, removedMediaIds } from '../decks/remove-deck';
import { mergeEntries } from '../log/merge-log';
import { addChores, doChores, type Chore } from './chores';
import { addToOutbox, keyOf, noRows, type Rows } from './outbox-rows';

const ROWS_AT_A_TIME: Record<SyncedTable, number> = {
  preferences: 200,
  log: 200,
  decks: 200,
  cards: 100,
  media: 1,
};

/**
 * Merges as a backup would, but touches only the cards concerned, in transactions short enough for
 * an answer to slip between them. After a kill, merging the same rows again completes it.
 */
export async function mergeRemoteRows(rows: Rows, nowMs: number): Promise<void> {
  for (const table of SYNCED_TABLES) {
    for (let from = 0; from < rows[table].length; from += ROWS_AT_A_TIME[table]) {
      const slice = { ...noRows(), [table]: rows[table].slice(from, from + ROWS_AT_A_TIME[table]) };
      await write(async () => await mergeSlice(slice, nowMs));
    }
    // New weights are cheapest before the log that they would replay.
    if (table === 'preferences') await doChores();
  }
}

/** Media that went with a removed deck, and that these rows show all the same. */
export function mediaToFetchAgain({ decks, cards }: Rows): Promise<string[]> {
  return read(async () => {
    const shown = [...decks.map(({ lesson }) => lesson), ...cards.map(({ card }) => card)].flatMap(
      mediaIdsIn,
    );
    if (shown.length === 0) return [];
    const removed = new Set(await removedMediaIds());
    const ids = [...new Set(shown)].filter((id) => removed.has(id));
    const counts = await Promise.all(ids.map((id) => db.media.where(':id').equals(id).count()));
    return ids.filter((_, at) => counts[at] === 0);
  });
}

async function mergeSlice(rows: Rows, nowMs: number): Promise<void> {
  fromRemote.add(Dexie.currentTransaction.idbtrans);
  if (rows.log.length > 0) {
    await mergeEntries(rows.log, { replaces: winsTie });
    return;
  }
  const newer = await newerRows(rows, nowMs);
  for (const table of ['preferences', 'decks', 'cards'] as const) {
    // A row that was stamped anew, to beat a wrong clock, is news to the others.
    const incoming = new Set<object>(rows[table]);
    const restamped = newer[table].filter((row) => !incoming.has(row));
    if (restamped.length > 0)
      await addToOutbox({ [table]: restamped.map((row) => keyOf(table, row)) }, false);
  }

  await db.preferences.bulkPut(newer.preferences);
  const chores = newer.preferences.flatMap(({ name }): Chore[] => {
    if (name.startsWith(DECK_OFF)) return [{ task: 'place', deckId: name.slice(DECK_OFF.length) }];
    return name === 'weights' ? [{ task: 'replay' }] : [];
  });
  for (const deck of newer.decks) chores.push(...(await saveDeck(deck)));
  await saveCards(newer.cards);
  for (const { id, type, bytes } of newer.media) {
    await db.media.put({ id, type, bytes: new Uint8Array(bytes).buffer });
    if ((await removedMediaIds()).includes(id)) chores.push({ task: 'sweep', mediaIds: [] });
  }
  await addChores(chores);
}

async function saveDeck(deck: DeckRow): Promise<Chore[]> {
  const stored = await db.decks.get(deck.id);
  await db.decks.put(withChangedCards({ ...deck, cardsRevision: stored?.cardsRevision }));
  if (deck.removed) return [{ task: 'sweep', mediaIds: [...new Set(await dropCards(deck.id))] }];
  const hasMoved = stored && (stored.order !== deck.order || stored.deleted !== deck.deleted);
  return hasMoved ? [{ task: 'place', deckId: deck.id }] : [];
}

async function saveCards(cards: CardRow[]): Promise<void> {
  await db.cards.bulkPut(cards);
  for (const id of new Set(cards.map(({ key }) => deckIdOf(key)))) {
    // A file holds the deck of each of its cards.
    const deck = withChangedCards((await db.decks.get(id))!);
    await db.decks.put(deck);
    await placeCards(
      deck,
      cards.filter(({ key }) => deckIdOf(key) === id),
    );
  }
}

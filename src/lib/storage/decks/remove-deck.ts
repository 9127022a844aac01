import { mediaIdsIn } from '../../cards/kinds';
import { stampAfter, type DeckRow } from '../../importing/rows';
import { queuedCard } from '../../scheduling/queued-card';
import { db, write } from '../database/database';
import { rowsOfDeck } from '../pages/scan-rows';
import { forEachBatch } from '../pages/batches';
import { volumeId } from '../pages/volume';
import { deleteVolume } from '../pages/write-volume';
import { absentPlacement, saveSchedules } from '../log/caches';

/**
 * Frees the storage of a deleted deck: its cards, its lesson, and media that nothing else shows.
 * Its answers stay in the log, and its row stays, so that no merge brings the cards back.
 */
export function removeDeck(deckId: string): Promise<void> {
  return write(async () => {
    const deck = await db.decks.get(deckId);
    if (!deck?.deleted || deck.removed) return;
    const { id, title, order, lesson } = deck;
    const mediaIds = [...new Set([...mediaIdsIn(lesson), ...(await dropCards(id))])];
    const bare = { id, title, description: '', lesson: null, crates: [], order, deleted: true };
    await db.decks.put({ ...bare, removed: { mediaIds }, ...stampAfter(deck) } satisfies DeckRow);
    await sweepMedia(mediaIds);
  });
}

/** Deletes a deck's cards, and returns the ids of their media. Call it inside `write`. */
export async function dropCards(deckId: string): Promise<string[]> {
  const cards = await rowsOfDeck('cards', deckId);
  const rows = await rowsOfDeck('schedules', deckId);
  const unstudied = rows.filter(({ schedule }) => schedule.lastOrder === 0);
  await saveSchedules(
    rows
      .filter(({ retired, schedule }) => !retired || schedule.lastOrder > 0)
      .map((before) => ({
        before,
        after: queuedCard(absentPlacement(before.key), before.schedule),
      })),
  );
  // What is retired counts nowhere, so these rows can go without more ado.
  await db.schedules.bulkDelete(unstudied.map(({ key }) => key));
  if (unstudied.length === rows.length) await db.loads.delete(deckId);
  await db.cards.bulkDelete(cards.map(({ key }) => key));
  await deleteVolume(volumeId('cards', deckId));
  await deleteVolume(volumeId('schedules', deckId));
  return cards.flatMap(({ card }) => mediaIdsIn(card));
}

/** The media of every deck that was removed for good. Call it in a transaction. */
export async function removedMediaIds(): Promise<string[]> {
  return (await db.decks.toArray()).flatMap(({ removed }) => removed?.mediaIds ?? []);
}

/** Deletes those of the media that no card or lesson shows. Call it inside `write`. */
export async function sweepMedia(ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const wanted = new Set(ids);
  const stored = await db.media.toCollection().primaryKeys();
  const unused = new Set(stored.filter((id) => wanted.has(id)));
  for (const { lesson } of await db.decks.toArray())
    for (const id of mediaIdsIn(lesson)) unused.delete(id);
  if (unused.size === 0) return;
  await forEachBatch('cards', (rows) => {
    for (const { card } of rows) for (const id of mediaIdsIn(card)) unused.delete(id);
  });
  await db.media.bulkDelete([...unused]);
}

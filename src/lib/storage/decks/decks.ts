import { queuedCard } from '../../scheduling/queued-card';
import { saveSchedules } from '../log/caches';
import { db, read, write } from '../database/database';
import { findRow } from '../pages/find-rows';
import { rowsOfDeck } from '../pages/scan-rows';
import { savePreference } from '../database/preferences';
import type { CardRow, DeckRow } from '../../importing/rows';

export function readDeck(deckId: string): Promise<DeckRow | undefined> {
  return read(() => db.decks.get(deckId));
}

export function readCard(key: string): Promise<CardRow | undefined> {
  return read(() => findRow('cards', key));
}

export function setDeckOff(deckId: string, deckOff: boolean): Promise<void> {
  return write(async () => {
    await savePreference(`deck-off:${deckId}`, deckOff);
    await applyDeckSwitch(deckId, deckOff);
  });
}

/** Takes a deck's cards out of the queue, or puts them back. Call it inside `write`. */
export async function applyDeckSwitch(deckId: string, deckOff: boolean): Promise<void> {
  const rows = await rowsOfDeck('schedules', deckId);
  await saveSchedules(
    rows.map((before) => ({ before, after: queuedCard({ ...before, deckOff }, before.schedule) })),
  );
}

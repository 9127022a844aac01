import { isBuiltIn } from '../../cards/deck';
import { queuedCard, rankOf } from '../../scheduling/queued-card';
import { NEW_SCHEDULE } from '../../scheduling/schedule';
import { saveSchedules, type ScheduleChange } from '../log/caches';
import { db, read, write } from '../database/database';
import { findRow, findRows } from '../pages/find-rows';
import { rowsOfDeck } from '../pages/scan-rows';
import { readPreference, savePreference } from '../database/preferences';
import type { CardRow, DeckRow } from '../../importing/rows';

const CARDS_AT_A_TIME = 2500;
const FEW_CARDS = 100;

export function readDeck(deckId: string): Promise<DeckRow | undefined> {
  return read(() => db.decks.get(deckId));
}

export function readCard(key: string): Promise<CardRow | undefined> {
  return read(() => findRow('cards', key));
}

/** Puts cards of `deck` in the queue, or takes them out, to match their rows. Progress is kept. */
export function placeCards(
  deck: DeckRow,
  cards: (Pick<CardRow, 'key' | 'position' | 'retired'> & Partial<CardRow>)[],
  onProgress?: (done: number) => void,
): Promise<void> {
  return write(async () => {
    const deckOff = (await readPreference(`deck-off:${deck.id}`)) ?? false;
    // A few cards must not cost a reading of their whole deck.
    const rows = await (cards.length <= FEW_CARDS
      ? findRows(
          'schedules',
          cards.map(({ key }) => key),
        )
      : rowsOfDeck('schedules', deck.id));
    const stored = new Map(rows.map((row) => [row?.key, row]));
    const changes = cards.flatMap((card): ScheduleChange[] => {
      const before = stored.get(card.key);
      const rank = rankOf(deck.order, card.position);
      const retired = card.retired || deck.deleted;
      const kind = isBuiltIn(deck.id) ? card.card?.kind : undefined;
      const isPlaced = before?.rank === rank && before.retired === retired;
      if (isPlaced && before.deckOff === deckOff && before.kind === kind) return [];
      const placement = { key: card.key, deckId: deck.id, rank, retired, deckOff, kind };
      return [{ before, after: queuedCard(placement, before?.schedule ?? NEW_SCHEDULE) }];
    });
    for (let from = 0; from < changes.length; from += CARDS_AT_A_TIME) {
      onProgress?.(from / changes.length);
      await saveSchedules(changes.slice(from, from + CARDS_AT_A_TIME));
    }
  });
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

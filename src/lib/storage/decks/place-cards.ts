import { isBuiltIn } from '../../cards/deck';
import { queuedCard, rankOf } from '../../scheduling/queued-card';
import { NEW_SCHEDULE } from '../../scheduling/schedule';
import { saveSchedules, type ScheduleChange } from '../log/caches';
import { write } from '../database/database';
import { findRows } from '../pages/find-rows';
import { rowsOfDeck } from '../pages/scan-rows';
import { readPreference } from '../database/preferences';
import type { CardRow, DeckRow } from '../../importing/rows';

const CARDS_AT_A_TIME = 2500;
const FEW_CARDS = 100;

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

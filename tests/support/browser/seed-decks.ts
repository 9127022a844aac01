import type { Page } from '@playwright/test';
import type { Card } from '../../../src/lib/cards/card';
import { ALL_DECKS, countCard, emptyLoad } from '../../../src/lib/scheduling/load';
import { FIRST_OWN_DECK_ORDER, queuedCard, rankOf } from '../../../src/lib/scheduling/queued-card';
import { NEW_SCHEDULE, type Schedule } from '../../../src/lib/scheduling/schedule';
import { expect, storedRows } from './browser';
import { storeRows } from './stored-tables';
import { builtInDecks } from './study';

export interface SeedDeck {
  id: string;
  title?: string;
  lesson?: string;
  cards: (Card & { schedule?: Partial<Schedule> })[];
}

export const basicCard = (id: string, front: string, back = 'An answer') => ({
  id,
  kind: 'basic' as const,
  front: { html: front },
  back: { html: back },
});

/** A schedule in the review phase, due on a study day. */
export const inReview = (day: number): Partial<Schedule> => ({
  phase: 'review',
  due: { day },
  memory: { stability: 10, difficulty: 5 },
  lastReview: { day: day - 10, atMs: (day - 10) * 86_400_000 },
  reviews: 1,
});

/** Writes own decks straight into IndexedDB, with no log behind their schedules. Load a page after. */
export async function seedDecks(page: Page, decks: SeedDeck[]) {
  await page.goto('/decks');
  await expect(page.locator('[data-deck-id^="course:"]')).toHaveCount(builtInDecks().length);
  const whole = (await storedRows(page, 'loads')).find(({ scope }) => scope === ALL_DECKS);
  const tables: Record<string, unknown[]> = { decks: [], cards: [], schedules: [], loads: [whole] };
  decks.forEach(({ id, title = id, lesson, cards }, at) => {
    const order = FIRST_OWN_DECK_ORDER + at;
    const about = { description: '', lesson: lesson ? { html: lesson } : null, crates: [] };
    tables.decks.push({ id, title, ...about, order, deleted: false, changedAtMs: 1 });
    const load = emptyLoad(id);
    tables.loads.push(load);
    cards.forEach(({ schedule, ...card }, position) => {
      const key = `${id}/${card.id}`;
      const queued = queuedCard(
        { key, deckId: id, rank: rankOf(order, position), retired: false, deckOff: false },
        { ...NEW_SCHEDULE, ...schedule },
      );
      tables.cards.push({ key, position, retired: false, card, changedAtMs: 1 });
      tables.schedules.push(queued);
      for (const counts of [load, whole]) countCard(counts, queued, 1);
    });
  });
  await storeRows(page, tables);
}

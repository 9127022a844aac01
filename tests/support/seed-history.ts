import type { Page } from '@playwright/test';
import { deckIdOf } from '../../src/lib/cards/deck';
import { countMemory, seasonIdOf } from '../../src/lib/scheduling/cohorts';
import { ALL_DECKS, countCard, emptyLoad } from '../../src/lib/scheduling/load';
import type { ReviewEntry } from '../../src/lib/scheduling/log';
import { MemoryModel } from '../../src/lib/scheduling/memory-model';
import { queuedCard } from '../../src/lib/scheduling/queued-card';
import { replay } from '../../src/lib/scheduling/schedule';
import { DEFAULT_SETTINGS } from '../../src/lib/scheduling/settings';
import { DAY_MS } from '../../src/lib/scheduling/study-day';
import { countReview, emptyTally } from '../../src/lib/scheduling/tally';
import { expect, storedRows } from './browser';

/** Installs the course, sets the clock to noon UTC of `today`, and stores the reviews with their caches. */
export async function seedHistory(page: Page, today: number, log: ReviewEntry[], site = './') {
  await page.clock.setFixedTime((today + 0.5) * DAY_MS);
  await page.goto(site);
  await expect(page.locator('[data-due]')).toBeVisible();

  const model = new MemoryModel(DEFAULT_SETTINGS);
  const logOf = (key: string) => log.filter(({ cardKey }) => cardKey === key);
  const schedules = (await storedRows(page, 'schedules')).map((row) =>
    queuedCard(row, replay(logOf(row.key), model)),
  );
  const [loads, seasons, tallies] = [{}, {}, {}];
  for (const card of schedules.filter(seasonIdOf)) {
    const id = seasonIdOf(card)!;
    countMemory(
      (seasons[id] ??= { id, deckId: card.deckId, cohorts: {} }).cohorts,
      card.schedule,
      1,
    );
  }
  for (const card of schedules)
    for (const scope of [ALL_DECKS, deckIdOf(card.key)])
      countCard((loads[scope] ??= emptyLoad(scope)), card, 1);
  for (const review of log)
    countReview((tallies[review.day] ??= emptyTally(review.day)), review, 1);

  const tables = {
    log,
    schedules,
    loads: Object.values(loads),
    seasons: Object.values(seasons),
    tallies: Object.values(tallies),
  };
  await page.evaluate(
    (json) =>
      new Promise((resolve, reject) => {
        const tables = JSON.parse(json);
        const opening = indexedDB.open('outlives');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(Object.keys(tables), 'readwrite');
          for (const name in tables)
            for (const row of tables[name]) transaction.objectStore(name).put(row);
          transaction.oncomplete = () => resolve(null);
          transaction.onabort = () => reject(transaction.error);
          opening.result.close();
        };
      }),
    JSON.stringify(tables),
  );
}

import type { Page } from '@playwright/test';
import type { ReviewEntry } from '../../../src/lib/scheduling/log';
import { DAY_MS } from '../../../src/lib/scheduling/study-day';
import { expect, storedRows } from './browser';
import { cachesOf } from '../caches';
import { storeRows } from './stored-tables';
import { builtInDecks } from './study';

/** Installs the course, sets the clock to noon UTC of `today`, and stores the reviews with their caches. */
export async function seedHistory(page: Page, today: number, log: ReviewEntry[], site = './') {
  await page.clock.setFixedTime((today + 0.5) * DAY_MS);
  await page.goto(`${site}decks`);
  await expect(page.locator('[data-deck-id^="course:"]')).toHaveCount(builtInDecks().length);

  await storeRows(page, { log, ...cachesOf(await storedRows(page, 'schedules'), log) });
}

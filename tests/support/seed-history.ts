import type { Page } from '@playwright/test';
import type { ReviewEntry } from '../../src/lib/scheduling/log';
import { DAY_MS } from '../../src/lib/scheduling/study-day';
import { expect, storedRows } from './browser';
import { cachesOf } from './caches';

/** Installs the course, sets the clock to noon UTC of `today`, and stores the reviews with their caches. */
export async function seedHistory(page: Page, today: number, log: ReviewEntry[], site = './') {
  await page.clock.setFixedTime((today + 0.5) * DAY_MS);
  await page.goto(site);
  await expect(page.locator('[data-due]')).toBeVisible();

  const tables = { log, ...cachesOf(await storedRows(page, 'schedules'), log) };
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

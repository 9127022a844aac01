import { writeFileSync } from 'node:fs';
import type { BrowserContext } from '@playwright/test';
import { collectionBackup, REVIEWS_A_CARD } from './collection';
import { report, seconds, spread, timed } from './figures';
import { importFile, installOffline, slowTab, withPhone } from './phone';

// It lives in the page.
declare const waitsMs: Record<string, number[]>;

export async function benchBackups(sizes: number[]): Promise<void> {
  for (const size of sizes) {
    const of = `${(size * REVIEWS_A_CARD).toLocaleString('en')} reviews`;
    await withPhone(async (phone) => {
      const site = await installOffline(phone, 'build');
      const other = await slowTab(phone);
      await other.goto(`${site}study`);
      await other.locator('[data-lesson]').waitFor();
      const ms = await restore(phone, site, size, () => other.evaluate(keepWriting));
      const waits = await other.evaluate(() => waitsMs);
      await other.close();
      report(`Restore, ${of}`, seconds(ms));
      for (const [write, ms] of Object.entries(waits))
        report(write, spread(ms), '', `at most ${Math.max(...ms).toFixed(0)} ms`);
      report(`Back up, ${of}`, seconds(await backUp(phone, site)));
    });
  }
}

/** The time runs from the choice of the file to the report. */
export async function restore(
  phone: BrowserContext,
  site: string,
  size: number,
  onStart?: () => Promise<void>,
): Promise<number> {
  const file = '.cache/bench/collection.outlives';
  writeFileSync(file, await collectionBackup(size));
  const page = await slowTab(phone);
  await page.goto(`${site}import`);
  await onStart?.();
  const ms = await timed(() => importFile(page, file));
  await page.close();
  return ms;
}

async function backUp(phone: BrowserContext, site: string): Promise<number> {
  const page = await slowTab(phone);
  await page.goto(`${site}settings`);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Back up' }).click();
  const ms = await timed(() => download);
  await page.close();
  return ms;
}

/** Runs in the page: the two durable writes of an answer, over and over, without their rows. */
function keepWriting(): void {
  const waits: typeof waitsMs = {
    'An answer in another tab meanwhile': [],
    'Its way to the log': [],
  };
  Object.assign(globalThis, { waitsMs: waits });
  const opening = indexedDB.open('outlives');
  const timeWrite = async (tables: string[]): Promise<number> => {
    const start = performance.now();
    const writing = opening.result.transaction(tables, 'readwrite', { durability: 'strict' });
    const staged = writing.objectStore('staged');
    staged.put({ id: 'benchmark' });
    staged.delete('benchmark');
    await new Promise((resolve) => (writing.oncomplete = resolve));
    return performance.now() - start;
  };
  opening.onsuccess = async () => {
    for (const [answers, counts] = Object.values(waits); ;) {
      answers.push(await timeWrite(['staged']));
      counts.push(await timeWrite([...opening.result.objectStoreNames]));
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
  };
}

import { writeFileSync } from 'node:fs';
import type { BrowserContext } from '@playwright/test';
import { collectionBackup, REVIEWS_A_CARD } from './collection';
import { report, seconds, spread, timed } from './figures';
import { importFile, installOffline, slowTab, withPhone } from './phone';

// It lives in the page.
declare const waitsMs: number[];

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
      report(
        'A write in another tab meanwhile',
        spread(waits),
        '',
        `at most ${Math.max(...waits).toFixed(0)} ms`,
      );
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

/** Runs in the page: durable writes that need every table, as an answer does. */
function keepWriting(): void {
  const waits: number[] = [];
  Object.assign(globalThis, { waitsMs: waits });
  const opening = indexedDB.open('outlives');
  const writeOnce = (): void => {
    const start = performance.now();
    const tables = [...opening.result.objectStoreNames];
    const writing = opening.result.transaction(tables, 'readwrite', { durability: 'strict' });
    writing.objectStore('device').put({ name: 'benchmark', value: start });
    writing.oncomplete = () => {
      waits.push(performance.now() - start);
      setTimeout(writeOnce, 200);
    };
  };
  opening.onsuccess = writeOnce;
}

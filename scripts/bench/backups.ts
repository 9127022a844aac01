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
async function keepWriting(): Promise<void> {
  const waits: typeof waitsMs = {
    'An answer in another tab meanwhile': [],
    'Its way to the log': [],
  };
  Object.assign(globalThis, { waitsMs: waits });
  const [staged, main] = await Promise.all(
    ['outlives-staged', 'outlives'].map(async (name) => {
      const opening = indexedDB.open(name);
      await new Promise((resolve) => (opening.onsuccess = resolve));
      return opening.result;
    }),
  );
  const timeWrite = async (database: IDBDatabase, table: string): Promise<number> => {
    const start = performance.now();
    const tables = [...database.objectStoreNames];
    const writing = database.transaction(tables, 'readwrite', { durability: 'strict' });
    writing.objectStore(table).put({ id: 'benchmark', name: 'benchmark' });
    writing.objectStore(table).delete('benchmark');
    await new Promise((resolve) => (writing.oncomplete = resolve));
    return performance.now() - start;
  };
  const repeat = async (samples: number[], database: IDBDatabase, table: string): Promise<void> => {
    samples.push(await timeWrite(database, table));
    setTimeout(repeat, 200, samples, database, table);
  };
  const [answers, counts] = Object.values(waits);
  void repeat(answers, staged, 'answers');
  void repeat(counts, main, 'device');
}

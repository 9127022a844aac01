import { expect, type Page } from '@playwright/test';
import { idOf, rowsOfPage, type PagedTable } from '../../../src/lib/storage/pages/volume';
import { cachesOf } from '../caches';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- rows of any table
export type Tables = Record<string, any[]>;

/** Runs in the page. Every table as of one instant, as JSON, which is quick to hand over. */
export const readTables = () =>
  new Promise<string>((resolve, reject) => {
    const opening = indexedDB.open('outlives');
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const names = [...opening.result.objectStoreNames];
      const transaction = opening.result.transaction(names);
      const requests = names.map((name) => transaction.objectStore(name).getAll());
      transaction.onabort = () => reject(transaction.error);
      transaction.oncomplete = () => {
        const tables = Object.fromEntries(names.map((name, at) => [name, requests[at].result]));
        for (const row of tables.media ?? []) row.bytes = row.bytes.byteLength;
        resolve(JSON.stringify(tables));
      };
      opening.result.close();
    };
  });

/** The tables as the app sees them: with the rows of published pages, and without drafts. */
export async function storedTables(page: Page): Promise<Tables> {
  const {
    volumes = [],
    pages = [],
    ...tables
  }: Tables = JSON.parse(await page.evaluate(readTables));
  for (const { id, name } of volumes) {
    const table = id.split(':')[0] as PagedTable;
    if (!(table in tables)) continue;
    const paged = pages
      .filter((page) => page.id.startsWith(`${name}/`) && page.id !== `${name}/order`)
      .flatMap((page) => rowsOfPage(table, page));
    const rows = new Map([...paged, ...tables[table]].map((row) => [idOf(row), row]));
    tables[table] = [...rows.keys()].sort().map((key) => rows.get(key));
  }
  // It comes and goes in the background.
  tables.device &&= tables.device.filter(({ name }) => name !== 'opening');
  return tables;
}

/** Puts rows straight into IndexedDB, in one transaction. */
export async function storeRows(page: Page, tables: Tables) {
  await page.evaluate(
    (json) =>
      new Promise((resolve, reject) => {
        const tables = JSON.parse(json);
        const opening = indexedDB.open('outlives');
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(
            [...Object.keys(tables), 'device'],
            'readwrite',
          );
          transaction.objectStore('device').delete('opening');
          for (const name in tables) {
            const store = transaction.objectStore(name);
            for (const row of tables[name]) store.put(row);
          }
          transaction.oncomplete = () => resolve(null);
          transaction.onabort = () => reject(transaction.error);
          opening.result.close();
        };
      }),
    JSON.stringify(tables),
  );
}

/** Every card is queued, every review has its card, and the caches equal a replay of the log. */
export function expectSound({ cards, log, schedules, loads, seasons, tallies }: Tables) {
  const keys = new Set(cards.map(({ key }) => key));
  expect(schedules.map(({ key }) => key)).toEqual([...keys]);
  expect(log.filter(({ cardKey }) => !keys.has(cardKey))).toEqual([]);
  expect({ schedules, loads, seasons, tallies }).toEqual(cachesOf(schedules, log));
}

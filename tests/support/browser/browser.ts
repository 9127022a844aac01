import { execFileSync } from 'node:child_process';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { serveApp } from '../../../src/cli/serve';

export { expect };

/** Serves a built site on a free port. `url` ends with a slash. */
export async function startSite(folder = 'build', port = 0) {
  const { server, addresses } = await serveApp(folder, { port, host: '127.0.0.1' });
  const stop = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { url: addresses[0], stop };
}

/** Builds another copy of the site, as with `{ BASE_PATH: '/sub' }`, and returns its folder. */
export function buildSite(name: string, env: Record<string, string>) {
  const folder = `.cache/sites/${name}`;
  execFileSync('npm', ['run', '--silent', 'build'], {
    env: { ...process.env, ...env, BUILD_DIR: folder },
  });
  return folder;
}

/** Every test has the production build as its base URL, and fails on a page error or a foreign request. */
export const test = base.extend<{ allowedOrigins: string[] }, { siteUrl: string }>({
  siteUrl: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the parameter's shape
    async ({}, use) => {
      const site = await startSite();
      await use(site.url);
      await site.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ siteUrl }, use) => use(siteUrl),
  // A test that starts a server of its own adds its origin to this list.
  allowedOrigins: ({ siteUrl }, use) => use([new URL(siteUrl).origin]),
  context: async ({ context, allowedOrigins }, use) => {
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error().stack)));
    context.on('request', (request) => {
      const { origin, protocol } = new URL(request.url());
      if (protocol.startsWith('http') && !allowedOrigins.includes(origin))
        faults.push(`request to ${request.url()}`);
    });
    await use(context);
    expect(faults).toEqual([]);
  },
});

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function expectNoOverflow(page: Page) {
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect(width).toBeLessThanOrEqual(page.viewportSize()!.width);
}

/** axe finds nothing in either theme, nothing overflows, and every button is large enough. */
export async function expectWellMade(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const axe = new AxeBuilder({ page }).setLegacyMode();
    const { violations } = await (
      colorScheme === 'dark' ? axe.withRules('color-contrast') : axe
    ).analyze();
    expect(
      violations.map(
        ({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
      ),
    ).toEqual([]);
  }
  await expectNoOverflow(page);
  const small = await page
    .locator('.button:visible')
    .evaluateAll((buttons: HTMLElement[]) =>
      buttons
        .filter(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight) < 44)
        .map((element) => element.outerHTML),
    );
  expect(small).toEqual([]);
}

/** The rows of a table, read straight from IndexedDB. */
export function storedRows(page: Page, table: string) {
  return page.evaluate(
    (table) =>
      // eslint-disable-next-line @typescript-eslint/no-explicit-any -- rows of any table
      new Promise<any[]>((resolve, reject) => {
        const opening = indexedDB.open('outlives');
        opening.onerror = () => reject(opening.error);
        opening.onsuccess = () => {
          const request = opening.result.transaction(table).objectStore(table).getAll();
          request.onsuccess = () => resolve(request.result);
          opening.result.close();
        };
      }),
    table,
  );
}

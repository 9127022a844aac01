import type { Page } from '@playwright/test';
import { test as base, expect } from './browser';
import { startHost, type Host } from './host';

/** With service workers, and with a host of its own as the base URL. */
export const test = base.extend<{ host: Host }>({
  serviceWorkers: 'allow',
  host: async ({ allowedOrigins }, use) => {
    const host = await startHost('build');
    allowedOrigins.push(host.origin);
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(`${host.origin}/`),
});

export async function install(page: Page) {
  await page.goto('./');
  await expect(page.getByText('Ready offline')).toBeVisible();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** A headless page is always visible, so only the event is missing. */
export function becomeVisible(page: Page) {
  return page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
}

export function savedPaths(page: Page) {
  return page.evaluate(async () => {
    const name = (await caches.keys()).find((name) => name.startsWith('outlives-'));
    const requests = name ? await (await caches.open(name)).keys() : [];
    return requests.map(({ url }) => new URL(url).pathname).sort();
  });
}

export const openTab = (page: Page, name: string) =>
  page.getByRole('navigation').getByRole('link', { name }).click();

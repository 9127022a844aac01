import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

function gzippedBytes(paths: string[]): number {
  return [...new Set(paths)].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join('build', path))).length,
    0,
  );
}

/** The gzipped script that a first visit to /study fetches before it can show a card. */
export async function scriptBeforeFirstCard(page: Page, site: string): Promise<number> {
  const paths: string[] = [];
  page.on('request', (request) => paths.push(new URL(request.url()).pathname));
  // With the clock stopped, work that waits on a timer cannot race with the card.
  await page.clock.pauseAt(Date.now() + 1000);
  await page.goto(`${site}study`);
  await page.getByRole('button', { name: 'Start' }).dispatchEvent('click');
  await page.locator('[data-card-id] [data-code]').waitFor();
  return gzippedBytes(paths.filter((path) => path.endsWith('.js')));
}

/** The gzipped size of the service worker and of all that it has saved. */
export async function offlineInstall(page: Page, site: string): Promise<number> {
  await page.goto(site);
  await page.getByText('Ready offline').waitFor();
  const urls = await page.evaluate(async () => {
    const [name] = await caches.keys();
    return (await (await caches.open(name)).keys()).map(({ url }) => url);
  });
  return gzippedBytes(['service-worker.js', ...urls.map((url) => new URL(url).pathname)]);
}

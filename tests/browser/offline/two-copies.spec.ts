import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { buildSite, expect, test as base } from '../../support/browser/browser';
import { importFiles } from '../../support/browser/import';

const test = base.extend<{ host: { root: string; sub: string; hasRoot: boolean } }>({
  host: async ({ allowedOrigins }, use) => {
    const [root, sub] = ['build', buildSite('sub', { BASE_PATH: '/sub' })].map((folder) =>
      sirv(folder, { dev: true }),
    );
    const server = createServer((request, response) => {
      if (request.url!.startsWith('/sub/'))
        sub(Object.assign(request, { url: request.url!.slice('/sub'.length) }), response);
      else if (host.hasRoot) root(request, response);
      else response.writeHead(404).end();
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const host = { root: `${origin}/`, sub: `${origin}/sub/`, hasRoot: true };
    allowedOrigins.push(origin);
    await use(host);
    server.close().closeAllConnections();
  },
});

const addDeck = (page: Page, site: string, name: string) =>
  importFiles(
    page,
    { name: `${name}.csv`, content: `front,back\n${name} question,answer` },
    { site },
  );

async function expectOwnCards(page: Page, site: string, names: string[]) {
  await page.goto(`${site}cards`);
  await page.getByRole('searchbox').fill('quux');
  await expect(page.getByText(/^quux\w+ question$/)).toHaveText(
    names.map((name) => `${name} question`),
  );
}

test('two copies on one origin keep their data apart, and one that is installed or has moved keeps its own', async ({
  page,
  host,
}) => {
  await addDeck(page, host.root, 'quuxone');
  await page.evaluate(() => localStorage.setItem('outlives-theme', 'dark'));
  await page.goto(host.sub);
  await addDeck(page, host.sub, 'quuxtwo');
  await expectOwnCards(page, host.sub, ['quuxtwo']);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'system');
  await expectOwnCards(page, host.root, ['quuxone']);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  // Version 1 left no claim, only its offline files.
  const asInstalledBefore = (...scopes: string[]) =>
    page.evaluate(async (scopes) => {
      localStorage.clear();
      for (const name of await caches.keys()) await caches.delete(name);
      for (const scope of scopes) await caches.open(`outlives-precache-v2-${scope}`);
    }, scopes);
  await asInstalledBefore(host.root);
  await expectOwnCards(page, host.sub, ['quuxtwo']);
  await asInstalledBefore(host.root, host.sub);
  await expectOwnCards(page, host.sub, ['quuxone']);
  await asInstalledBefore(host.root);
  host.hasRoot = false;
  await expectOwnCards(page, host.sub, ['quuxone']);
});

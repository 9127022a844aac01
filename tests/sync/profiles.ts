import { readdirSync, readFileSync } from 'node:fs';
import type { BrowserContext, Page } from '@playwright/test';
import { button, expect, test as base } from '../support/browser/browser';
import { importFiles } from '../support/browser/import';
import { expectSound, storedTables } from '../support/browser/stored-tables';
import { reviewCard } from '../support/browser/study';
import { startGitea } from './servers/gitea';
import { openLine, type Line } from './servers/line';
import { startSeaweedFs } from './servers/seaweedfs';
import type { Server, Store } from './servers/server';

export interface Options {
  kind: 'git' | 's3';
}

export const test = base.extend<
  { store: Store; line: Line; newProfile: () => Promise<Page> },
  Options & { server: Server }
>({
  kind: ['git', { option: true, scope: 'worker' }],
  server: [
    async ({ kind }, use) => {
      const server = await (kind === 'git' ? startGitea() : startSeaweedFs());
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 240_000 },
  ],
  store: async ({ server }, use) => use(await server.newStore()),
  line: async ({ server }, use) => {
    const line = await openLine(server.port);
    await use(line);
    line.close();
  },
  allowedOrigins: ({ siteUrl, line }, use) => use([new URL(siteUrl).origin, line.origin]),
  newProfile: async ({ browser, siteUrl }, use) => {
    const contexts: BrowserContext[] = [];
    const errors: unknown[] = [];
    await use(async () => {
      const context = await browser.newContext({ baseURL: siteUrl });
      contexts.push(context.on('weberror', (error) => errors.push(error.error())));
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },
});

export const status = (page: Page) => page.getByRole('status').filter({ hasNotText: 'Loading' });

export async function fillIn(page: Page, fields: Record<string, string>) {
  await page
    .getByRole('radio', { name: 'Token' in fields ? 'Git repository' : 'S3 bucket' })
    .check();
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value);
  await button(page, 'Connect').click();
}

/** Returns the pairing code. */
export async function connect(page: Page, fields: Record<string, string>, site = '') {
  await page.goto(`${site}sync`);
  await fillIn(page, fields);
  await expectSynced(page);
  await button(page, 'Pair a device').click();
  return page.locator('[data-pairing-code]').innerText();
}

export async function join(page: Page, code: string, site = '') {
  await page.goto(`${site}sync`);
  await page.getByLabel('Pairing code').fill(code);
  await button(page, 'Join').click();
}

export async function expectSynced(page: Page) {
  await expect(
    status(page).filter({ hasNotText: 'Syncing' }).or(page.getByRole('alert')),
  ).not.toHaveCount(0, { timeout: Number(process.env.PATIENCE_MS ?? 120_000) });
  expect(await page.getByRole('alert').allInnerTexts()).toEqual([]);
  await expect(status(page)).toHaveText('Up to date');
}

/** Begins a sync, as opening the screen does too. */
export async function beginSync(page: Page, site = '') {
  if (page.url().endsWith('/sync')) await button(page, 'Sync now').click();
  else await page.goto(`${site}sync`);
}

export async function syncAll(...pages: Page[]) {
  for (const page of pages) {
    await beginSync(page);
    await expectSynced(page);
  }
}

export function importDeck(page: Page, name: string, cardCount: number, site = '') {
  const rows = Array.from(
    { length: cardCount },
    (_, at) => `${name} ${at}?,Because of rule ${at * 7919}`,
  );
  return importFiles(
    page,
    { name: `${name}.csv`, content: `front,back\n${rows.join('\n')}` },
    { site },
  );
}

export async function study(page: Page, answers: number, site = '') {
  await page.goto(`${site}study`);
  for (let given = 0; given < answers; given++) await reviewCard(page, 'Easy');
}

/** Every profile has the same rows and caches, and these are what a replay of the log gives. */
export async function expectAlike(...pages: Page[]) {
  const states = [];
  for (const page of pages) {
    const { device, outbox, remoteFiles, decks, ...tables } = await storedTables(page);
    states.push({ ...tables, decks: decks.map(({ cardsRevision, ...deck }) => deck) });
  }
  for (const state of states.slice(1)) expect(state).toEqual(states[0]);
  expectSound(states[0]);
  return states[0];
}

/** Playwright's clock does not reach workers, so the sync worker gets its own before its code loads. */
export async function skewClock(page: Page, aheadMs: number) {
  const skew = `{ const Real = Date; globalThis.Date = class extends Real {
    constructor(...parts) { super(...(parts.length ? parts : [Real.now() + ${aheadMs}])); }
    static now() { return Real.now() + ${aheadMs}; } }; }`;
  const script = await page.addInitScript(skew);
  const chunks = 'build/_app/immutable/workers/chunks';
  const syncCode = readdirSync(chunks).find((name) =>
    readFileSync(`${chunks}/${name}`, 'utf8').includes('ListBucketResult'),
  );
  await page.context().route(`**/${syncCode}`, async (route) => {
    await page
      .workers()
      .at(-1)!
      .evaluate(skew)
      .catch(() => {});
    await route.continue();
  });
  return async () => {
    await script.dispose();
    await page.context().unrouteAll();
    await page.goto('decks');
  };
}

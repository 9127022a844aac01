import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { filesBelow } from '../../../scripts/build/files';
import { button, expect, expectWellMade, storedRows } from '../../support/browser/browser';
import { buildNextRelease, NEW_CARD } from '../../support/browser/next-release';
import { becomeVisible, install, openTab, savedPaths, test } from '../../support/browser/offline';
import { grade, reachCard, reveal, reviewCard, shownKey } from '../../support/browser/study';

let next: string;
test.beforeAll(() => void (next = buildNextRelease()));

const versionOf = (folder: string) => readFileSync(`${folder}/.version`, 'utf8');
const hashed = (paths: string[]) => paths.filter((path) => path.includes('/immutable/'));
const hashedFiles = (folder: string) => hashed(filesBelow(folder).map((path) => `/${path}`));
const offer = (page: Page) => page.getByText('A new version is ready');

async function expectVersion(page: Page, folder: string) {
  await openTab(page, 'Settings');
  await expect(page.locator('[data-version]')).toHaveText(versionOf(folder));
}

async function update(page: Page) {
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
}

const isWaiting = (page: Page) =>
  page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting));

test('a new release waits until the reviews are over, and its decks arrive with progress kept', async ({
  page,
  host,
}) => {
  await install(page);
  await page.evaluate(async () => (await caches.open('sibling')).put('/s', new Response('kept')));
  await button(page, 'Study').click();
  const retired = await reviewCard(page, 'Again');
  const kept = await reviewCard(page, 'Easy');
  await reveal(page);

  host.publish(next);
  await becomeVisible(page);
  await expect.poll(() => isWaiting(page)).toBe(true);
  await expect(offer(page)).toBeHidden();
  await grade(page, 'Easy');

  const old = hashedFiles('build');
  const unchanged = hashedFiles(next).filter((path) => old.includes(path));
  expect(unchanged.filter((path) => path.endsWith('.json')).length).toBeGreaterThan(5);
  expect(hashed(host.asked).sort()).toEqual(hashedFiles(next).filter((p) => !old.includes(p)));
  expect(host.asked.filter((path) => path.startsWith('/icons/'))).toEqual([]);

  const log = await storedRows(page, 'log');
  const rowOf = async (key: string) =>
    (await storedRows(page, 'schedules')).find((row) => row.key === key);
  const before = await rowOf(kept);
  await page.goBack();
  await expect(offer(page)).toBeVisible();
  await expect(page.locator('[data-count=learning]')).toHaveText('1');
  await expectWellMade(page);

  // All that the update needs is saved already.
  host.isDown = true;
  await update(page);
  await expect(page.locator('[data-count=learning]')).toHaveText('0');
  await expectVersion(page, next);
  await expect(offer(page)).toBeHidden();
  expect(await storedRows(page, 'log')).toEqual(log);
  expect(await rowOf(kept)).toMatchObject({ schedule: before.schedule, dueDay: before.dueDay });
  expect(await rowOf(retired)).toMatchObject({ retired: true, schedule: { reviews: 1 } });
  await expect.poll(async () => hashed(await savedPaths(page))).toEqual(hashedFiles(next));
  expect(await page.evaluate(async () => (await caches.match('/s'))?.text())).toBe('kept');

  await page.goto('study');
  await expect(page.getByText(NEW_CARD.question)).toBeVisible();
  expect(host.missing).toEqual([]);
});

test('a tab in mid-review keeps its card and its files when another tab updates', async ({
  page,
  context,
  host,
}) => {
  await install(page);
  const old = await context.newPage();
  await old.goto('study');
  await reviewCard(old, 'Easy');
  await reachCard(old);
  const key = await shownKey(old);
  await reveal(old);

  host.publish(next);
  await becomeVisible(page);
  await update(page);
  await expectVersion(page, next);
  // By now the new tab has asked its worker to tidy up.
  await button(page, 'Check for updates').click();
  await expect(page.getByText('This is the newest version')).toBeVisible();
  const course = () =>
    storedRows(page, 'device').then((rows) => rows.find(({ name }) => name === 'courseVersion'));
  const installed = await course();

  expect(await shownKey(old)).toBe(key);
  await grade(old, 'Easy');
  expect((await storedRows(page, 'log')).map(({ cardKey }) => cardKey)).toContain(key);
  // Screens that this tab has never loaded, and whose files the host no longer has.
  await old.locator('a[href="/"]').first().click();
  await expect(offer(old)).toBeVisible();
  await openTab(old, 'Decks');
  await expect(old.getByRole('heading', { name: 'Decks', exact: true })).toBeVisible();
  await expectVersion(old, 'build');
  expect(host.missing).toEqual([]);
  expect(await course()).toEqual(installed);

  await update(old);
  await expectVersion(old, next);
});

test('a tab that starts on the old release leaves the newer decks installed', async ({
  page,
  context,
  host,
}) => {
  await install(page);
  const old = await context.newPage();
  await old.goto('settings');
  await expect(old.locator('[data-version]')).toBeVisible();
  host.publish(next);
  await becomeVisible(page);
  await expect(offer(page)).toBeVisible();
  // A forced reload goes past the service worker, so it runs the new release before the update.
  const browser = await context.newCDPSession(page);
  await Promise.all([
    page.waitForEvent('load'),
    browser.send('Page.reload', { ignoreCache: true }),
  ]);
  await expect(button(page, 'Study')).toBeVisible();
  await expectVersion(page, next);
  const cards = await storedRows(page, 'cards');

  await old.goto('./');
  await expect(button(old, 'Study')).toBeVisible();
  await expectVersion(old, 'build');
  expect(await storedRows(page, 'cards')).toEqual(cards);
});

test('an install that is cut off or fed wrong files leaves the old version working, and later finishes', async ({
  page,
  host,
}) => {
  await install(page);
  await openTab(page, 'Settings');
  host.publish(next);
  const changed = hashedFiles(next).filter((path) => !hashedFiles('build').includes(path));
  const middle = changed[changed.length >> 1];
  const oldShell = readFileSync('build/index.html');
  const html = { 'Content-Type': 'text/html' };
  const faults: [string, NonNullable<typeof host.quirk>][] = [
    [
      middle,
      (_, out) => void out.writeHead(200, { 'Content-Length': 99 }).write('/', () => out.destroy()),
    ],
    [middle, (_, out) => void out.writeHead(200, html).end(oldShell)],
    ['/index.html', (_, out) => void out.writeHead(200, html).end(oldShell)],
  ];
  for (const [target, fault] of faults) {
    host.asked = [];
    host.quirk = (path, response) => path === target && (fault(path, response), true);
    await button(page, 'Check for updates').click();
    await expect.poll(() => host.asked).toContain(target);
    await expect(page.getByText('A new version did not download whole')).toBeVisible();
  }

  host.isDown = true;
  await page.goto('study');
  await reviewCard(page);
  await page.goto('./');
  await expectVersion(page, 'build');
  await button(page, 'Check for updates').click();
  await expect(page.getByText('The server could not be reached')).toBeVisible();

  [host.isDown, host.quirk] = [false, null];
  await becomeVisible(page);
  await update(page);
  await expectVersion(page, next);
});

test('an open tab lets the database be upgraded, then stops, says why, and can still update', async ({
  page,
  host,
}) => {
  await install(page);
  await button(page, 'Study').click();
  await reviewCard(page);
  await reveal(page);
  const describeDatabase = (upgrade: boolean) =>
    page.evaluate(
      (upgrade) =>
        new Promise((resolve, reject) => {
          const opening = indexedDB.open('outlives', upgrade ? 9990 : undefined);
          opening.onblocked = () => reject(new Error('The open tab blocked the upgrade.'));
          opening.onupgradeneeded = () => opening.result.deleteObjectStore('tallies');
          opening.onsuccess = () => {
            resolve([opening.result.version, ...opening.result.objectStoreNames]);
            opening.result.close();
          };
        }),
      upgrade,
    );
  const newer = await describeDatabase(true);

  await button(page, 'Continue').click();
  await expect(page.getByRole('alert').first()).toContainText('a newer version of Outlives');
  host.publish(next);
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('choose Update');
  await expect(offer(page)).toBeVisible();
  await expectWellMade(page);
  await update(page);
  await expectVersion(page, next);
  expect(await describeDatabase(false)).toEqual(newer);
  expect(await storedRows(page, 'log')).toHaveLength(1);
});

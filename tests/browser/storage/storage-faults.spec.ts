import { mkdirSync, writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../../../scripts/find-browser';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { chooseFiles } from '../../support/browser/import';
import { becomeVisible, openTab } from '../../support/browser/offline';
import { expectSound, storedTables } from '../../support/browser/stored-tables';
import * as study from '../../support/browser/study';

const NOON = '2026-03-02T12:00+01:00';
const alert = (page: Page) => page.getByRole('alert');

async function expectReviews(page: Page, keys: string[]) {
  const tables = await storedTables(page);
  expect(tables.log.map(({ cardKey }) => cardKey).sort()).toEqual(keys.toSorted());
  expectSound(tables);
}

/** Writes noise to another database until not even a little more fits. */
const fillStorage = (page: Page) =>
  page.evaluate(async () => {
    const opening = indexedDB.open('ballast');
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore('all', { autoIncrement: true });
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const fits = (size: number) =>
      new Promise((resolve) => {
        const transaction = opening.result.transaction('all', 'readwrite');
        transaction.objectStore('all').add(crypto.getRandomValues(new Uint8Array(size)));
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(false);
      });
    for (const size of [60_000, 4000, 200]) while (await fits(size));
  });

test('on a full disk the card stays, a backup can be made, and the answer is saved once there is room', async ({
  page,
  context,
  siteUrl,
}) => {
  await context.clock.setFixedTime(NOON);
  const { origin } = new URL(siteUrl);
  const devTools = await context.newCDPSession(page);
  // Before the first write, because Chromium remembers how much room there was.
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 8_000_000 });
  await page.goto('study');
  const first = await study.reviewCard(page);
  const second = await study.shownKey(page);
  await fillStorage(page);

  await study.reveal(page);
  await study.press(page, 'Continue');
  await expect(alert(page)).toContainText(/not saved.*no storage left/s);
  expect(await study.shownKey(page)).toBe(second);
  await expectReviews(page, [first]);

  const other = await context.newPage();
  await other.goto('./');
  await expect(other.locator('[data-count="new"]')).toHaveText('9');
  await openTab(other, 'Settings');
  await Promise.all([other.waitForEvent('download'), button(other, 'Back up').click()]);
  await other.close();

  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await study.grade(page);
  await expect(alert(page)).toBeHidden();
  await expectReviews(page, [first, second]);
});

test.describe('when the connection goes', () => {
  test.beforeEach(async ({ context }) => {
    await context.clock.setFixedTime(NOON);
    await context.addInitScript(() => {
      const used = new Set<IDBDatabase>();
      const lost = new Set<IDBDatabase>();
      const { transaction } = IDBDatabase.prototype;
      const failure = () =>
        new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
      IDBDatabase.prototype.transaction = function (...args) {
        if (lost.has(this) || window.isStorageDown) throw failure();
        used.add(this);
        return transaction.apply(this, args);
      };
      window.drop = {
        closed: () => used.forEach((connection) => connection.close()),
        // What WebKit does after iOS has ended its storage process.
        lost: () => used.forEach((connection) => lost.add(connection)),
      };
    });
  });

  for (const how of ['closed', 'lost']) {
    test(`an answer given on a ${how} connection is saved, and screens go on`, async ({ page }) => {
      const drop = () => page.evaluate((how) => window.drop[how](), how);
      await page.goto('study');
      const keys = [await study.reviewCard(page), await study.shownKey(page)];
      await study.reveal(page);
      await drop();
      await study.grade(page);
      await expectReviews(page, keys);

      // Coming back starts several reads at once, and each finds the connection gone.
      await page.goto('./');
      await expect(page.locator('[data-count="new"]')).toHaveText('8');
      await drop();
      await page.clock.setFixedTime('2026-03-03T12:00+01:00');
      await becomeVisible(page);
      // How many the next day holds follows the pace of the two answers.
      await expect(page.locator('[data-count="new"]')).toHaveText(/^\d\d$/);
      await expect(alert(page)).toBeHidden();
    });
  }

  test('the warning goes when storage comes back', async ({ page }) => {
    await page.goto('study');
    await study.reachCard(page);
    const key = await study.shownKey(page);
    await page.evaluate(() => (window.isStorageDown = true));
    await becomeVisible(page);
    await expect(alert(page)).toContainText('could not read its data');
    await page.evaluate(() => (window.isStorageDown = false));
    await becomeVisible(page);
    await expect(alert(page)).toBeHidden();
    await study.reviewCard(page);
    await expectReviews(page, [key]);
  });

  test('after the site data is cleared under it, the app has its course again and keeps the answer', async ({
    page,
    context,
    siteUrl,
  }) => {
    await page.goto('study');
    await study.reviewCard(page);
    const key = await study.shownKey(page);
    await study.reveal(page);
    const devTools = await context.newCDPSession(page);
    const { origin } = new URL(siteUrl);
    await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
    await study.grade(page);
    await expect(page.locator('[data-summary]')).toContainText('9 new');
    await expect(() => expectReviews(page, [key])).toPass();
  });
});

test('a database that will not open is no new learner, and Try again finds the history', async ({
  page,
}) => {
  await page.clock.setFixedTime(NOON);
  await page.goto('study');
  await study.reviewCard(page);
  await page.addInitScript(() => {
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (...args) {
      if (!window.canOpen) throw new DOMException('Internal error.', 'UnknownError');
      return open.apply(this, args);
    };
  });
  await page.goto('./');
  await expect(alert(page)).toContainText('could not read its data');
  await expect(page.getByRole('link', { name: 'Restore a backup' })).toBeHidden();
  await expectWellMade(page);
  await page.evaluate(() => (window.canOpen = true));
  await button(page, 'Try again').click();
  await expect(page.locator('[data-count="new"]')).toHaveText('9');
  expect(await storedRows(page, 'log')).toHaveLength(1);
});

async function expectEveryScreenToExplain(page: Page, site: string) {
  const cause = 'does not let Outlives store anything';
  for (const path of ['', 'study', 'decks', 'cards', 'progress', 'settings']) {
    await page.goto(site + path);
    await expect(alert(page).first(), `/${path}`).toContainText(cause);
  }
  await chooseFiles(page, 'tests/fixtures/text/words.tsv', site);
  await expect(alert(page)).toContainText(cause);
}

test('without IndexedDB, every screen says so', async ({ page, siteUrl }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await expectEveryScreenToExplain(page, siteUrl);
});

test("with site data blocked in the browser's settings, every screen says so", async ({
  siteUrl,
}) => {
  const profile = test.info().outputPath('profile');
  const BLOCK = 2;
  mkdirSync(`${profile}/Default`, { recursive: true });
  writeFileSync(
    `${profile}/Default/Preferences`,
    JSON.stringify({ profile: { default_content_setting_values: { cookies: BLOCK } } }),
  );
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    serviceWorkers: 'allow',
  });
  const errors: string[] = [];
  context.on('weberror', (error) => errors.push(String(error.error().stack)));
  await expectEveryScreenToExplain(context.pages()[0], siteUrl).finally(() => context.close());
  expect(errors).toEqual([]);
});

import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { tsImport } from 'tsx/esm/api';
import { launchDoomed } from '../kill/doomed-browser';
import { expectRetired, findJournal, isTorn } from '../kill/journal';
import { button, expect, storedRows } from '../support/browser/browser';
import { chooseFiles } from '../support/browser/import';
import { test } from '../support/browser/offline';
import { storedTables } from '../support/browser/stored-tables';
import { reviewCard } from '../support/browser/study';
import { easyReviews, madeBackup } from '../support/made-backup';
import { expectKept } from './kept';
import { RELEASES } from './releases';

const CARDS = 50_000;
const REVIEWS = 20_000;

async function largeBackup(folder: string) {
  const source = join(folder, 'src/lib/formats/backup/backup-writer.ts');
  const { BackupWriter } = await tsImport(source, { parentURL: import.meta.url, tsconfig: false });
  const log = easyReviews('large', REVIEWS, (at) => 1000 + at);
  return madeBackup('large', CARDS, log, [Buffer.alloc(1000, 'picture')], BackupWriter);
}

/** Runs in the page. Keeps the transaction that raises the version from ending. */
function holdUpgrade() {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = function (...args) {
    const hold = () => (this.count().onsuccess = hold);
    if (this.transaction.mode === 'versionchange' && this.name === 'device') {
      hold();
      window.isHeld = true;
    }
    return put.apply(this, args);
  };
}

/** By opening it: `databases()` does not wait until Chromium has undone a cut transaction. */
const storedVersion = (page: Page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('outlives');
        opening.onsuccess = () => {
          resolve(opening.result.version / 10);
          opening.result.close();
        };
      }),
  );

/** The last entry that the work after the upgrade has read. None once it is done. */
const readUpTo = async (page: Page) =>
  (await storedRows(page, 'device')).find(({ name }) => name === 'logUpgradedUpTo')?.value;

const [{ commit, folder }] = RELEASES;

test(`${CARDS} cards of release ${commit} survive kills in both parts of their migration`, async ({
  host,
}) => {
  const profile = test.info().outputPath('profile');
  const site = `${host.origin}/`;
  let browser = await launchDoomed(profile, 'block');
  const killAndReturn = async () => {
    await browser.kill();
    const journal = findJournal(profile);
    const torn = journal && isTorn(journal) ? journal : undefined;
    browser = await launchDoomed(profile, 'block');
    // A page of the site that does not start the app.
    await browser.page.goto(`${site}icons/icon.svg`);
    return torn;
  };

  try {
    host.publish(join(folder, 'build'));
    await browser.page.goto(`${site}settings`);
    await browser.page.getByLabel('New cards a day').fill('7');
    await browser.page.keyboard.press('Enter');
    await expect.poll(() => storedRows(browser.page, 'preferences')).not.toEqual([]);
    await chooseFiles(
      browser.page,
      { name: 'a.outlives', content: await largeBackup(folder) },
      site,
    );
    await button(browser.page, 'Import').click({ timeout: 120_000 });
    await expect(browser.page.locator('[data-import-report]')).toBeVisible({ timeout: 600_000 });
    const before = await storedTables(browser.page);
    expect(before.cards.length).toBeGreaterThan(CARDS);
    host.publish('build');

    await test.step('a kill before the commit leaves the released database', async () => {
      await browser.page.addInitScript(holdUpgrade);
      await browser.page.goto(site);
      await browser.page.waitForFunction(() => window.isHeld);
      await killAndReturn();
      expect(await storedVersion(browser.page)).toBe(1);
    });

    await test.step('a kill cuts the reading of the log short', async () => {
      await browser.page.goto(site);
      await expect(browser.page.locator('[data-due]')).toBeVisible();
      await expect.poll(() => readUpTo(browser.page), { intervals: [10] }).toBeTruthy();
      const torn = await killAndReturn();
      expect(await storedVersion(browser.page)).toBe(2);
      expect(await readUpTo(browser.page)).toBeTruthy();
      await browser.page.goto(site);
      if (torn) await expectRetired(torn);
    });

    await test.step('the next launch finishes it, with all there and ready to study', async () => {
      await expect.poll(() => readUpTo(browser.page), { timeout: 120_000 }).toBeUndefined();
      expectKept(await storedTables(browser.page), before);
      await browser.page.goto(`${site}study?deck=large`);
      expect(await reviewCard(browser.page)).toMatch(/^large\//);
    });
  } finally {
    await browser.close();
  }
});

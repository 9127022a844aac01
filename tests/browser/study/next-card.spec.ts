import type { Page } from '@playwright/test';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { holdTable } from '../../support/browser/hold';
import { expectSound, storedTables } from '../../support/browser/stored-tables';
import * as study from '../../support/browser/study';

const { expectCard } = study;
const offstageCard = (page: Page) => page.locator('[aria-hidden] > article');

async function expectLog(page: Page, entries: object[]) {
  const tables = await storedTables(page);
  expect(tables.log.sort((a, b) => a.order - b.order)).toMatchObject(entries);
  expectSound(tables);
}

/** Until `hasRoom` is set, or the page is loaded again. */
const fillTable = (page: Page, table: string) =>
  page.evaluate((table) => {
    for (const name of ['add', 'put'] as const) {
      const original = IDBObjectStore.prototype[name];
      IDBObjectStore.prototype[name] = function (...args) {
        if (this.name === table && !window.hasRoom)
          throw new DOMException('', 'QuotaExceededError');
        return original.apply(this, args);
      };
    }
  }, table);

test.beforeEach(async ({ page, context }) => {
  await context.clock.setFixedTime('2026-03-02T12:00+01:00');
  await page.goto('study');
  await study.reachCard(page);
  // The other decks come behind the first card.
  await expect
    .poll(async () => (await storedRows(page, 'device')).map(({ name }) => name))
    .toContain('opening');
  await study.reveal(page);
  await expect(offstageCard(page)).toBeAttached();
});

test('the next card waits out of sight and out of reach', async ({ page }) => {
  await expect(offstageCard(page)).toBeHidden();
  await expect(page.getByRole('article')).toHaveCount(1);
  await expectWellMade(page);
  await offstageCard(page).evaluate((card) => {
    card.querySelector('button')!.setAttribute('aria-keyshortcuts', 'X');
    card.addEventListener('click', () => (window.wasPressed = true));
  });
  await page.keyboard.press('x');
  expect(await page.evaluate(() => window.wasPressed)).toBeUndefined();

  await page.keyboard.press('Space');
  await expectCard(page, 1);
  await expect(study.shownCard(page)).toBeFocused();
  await expect(offstageCard(page)).toHaveCount(0);
});

test('it does not wait for a long write, and an Undo meanwhile takes the answer back', async ({
  page,
}) => {
  await page.evaluate(holdTable, 'device');
  await study.grade(page, 'Easy');
  await expectCard(page, 1);
  await page.keyboard.press('u');
  await page.evaluate(() => (window.isReleased = true));
  await expectCard(page, 0);
  await expectLog(page, [{ grade: 'easy' }, { type: 'undo' }]);
});

test('when the answer cannot be written the card stays, and a second try counts once', async ({
  page,
}) => {
  await fillTable(page, 'answers');
  await study.press(page, 'Continue');
  await expect(page.getByRole('alert')).toContainText(/not saved.*no storage left/s);
  await expectCard(page, 0);
  await expectWellMade(page);
  await expectLog(page, []);
  await page.evaluate(() => (window.hasRoom = true));
  await study.grade(page);
  await expect(page.getByRole('alert')).toBeHidden();
  await expectLog(page, [{ grade: 'good' }]);
});

test.describe('an answer that is on disk but cannot be counted', () => {
  test.beforeEach(async ({ page }) => {
    await fillTable(page, 'tallies');
    await study.grade(page, 'Easy');
    await expect(page.getByRole('alert')).toContainText(/kept.*no storage left/s);
  });

  test('holds up the next answer, and counts before it once there is room', async ({ page }) => {
    await study.reveal(page);
    await study.press(page, 'Continue');
    expect(await storedRows(page, 'log')).toEqual([]);
    await expect(button(page, 'Continue')).toBeVisible();
    await page.evaluate(() => (window.hasRoom = true));
    await page.clock.setFixedTime('2026-03-02T12:01+01:00');
    await study.grade(page, 'Hard');
    await expect(page.getByRole('alert')).toBeHidden();
    await expectLog(page, [{ grade: 'easy' }, { grade: 'hard' }]);
  });

  test('counts at the next launch', async ({ page }) => {
    await page.reload();
    await expectCard(page, 1);
    await expectLog(page, [{ grade: 'easy' }]);
  });
});

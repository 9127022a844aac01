import type { Page } from '@playwright/test';
import { expect, expectWellMade, test } from '../../support/browser/browser';
import { chooseFiles, importFiles } from '../../support/browser/import';
import { alwaysDraw, chooseAttempt, practise, press } from '../../support/browser/study';

const LOCK = 'tests/fixtures/checker/pictures.lock.json';

async function open(page: Page, card: string) {
  await alwaysDraw(page, true);
  await importFiles(page, LOCK);
  await practise(page, [`pictures/${card}`]);
}

const line = (page: Page, number: number) => page.locator(`[data-line="${number}"]`).first();

test('a program that compiles shows where its borrow is alive, but only once answered', async ({
  page,
}) => {
  await open(page, 'branch');
  await expect(page.locator('[data-borrow], [data-caption]')).toHaveCount(0);
  await press(page, "I don't know");
  await expect(line(page, 2)).toContainText('Shared borrow of stock, held by first');
  await expect(line(page, 4)).toContainText('Free by now: stock is borrowed mutably');
  await expect(line(page, 6)).toContainText('The borrow ends');
  const alive = page.locator('[data-line]:has([data-borrow])');
  expect(await alive.evaluateAll((all) => all.map((one) => one.getAttribute('data-line')))).toEqual(
    ['2', '3', '6'],
  );
  await expect(page.getByRole('list', { name: 'Borrows' })).toContainText(
    'It is alive from line 2 to line 6. It is not alive on lines 4, 5.',
  );
  await expectWellMade(page);
});

test('a signature is spelled out', async ({ page }) => {
  await open(page, 'tied');
  await expect(page.getByText('Lifetimes spelled out')).toHaveCount(0);
  await press(page, "I don't know");
  await expect(page.locator('[data-spelled]')).toHaveText(
    "fn first<'a>(text: &'a str) -> &'a str {",
  );
  await expectWellMade(page);
});

test("the spans in an error's notes are drawn", async ({ page }) => {
  await open(page, 'guard');
  await press(page, "I don't know");
  await expect(line(page, 6).locator('[data-underline]')).toHaveText('await');
  await expect(line(page, 6).locator('[data-label]')).toContainText('await occurs here');
});

test('an attempt that compiles shows why', async ({ page }) => {
  await open(page, 'in-time');
  await chooseAttempt(page, [1]);
  await expect(page.locator('[data-caption]')).toHaveCount(0);
  await press(page, 'Check');
  await expect(line(page, 2)).toContainText('Shared borrow of order: it ends on this line');
  await expect(line(page, 3)).toContainText('Free by now: order is moved');
});

test("an imported lock is shown as its author's word", async ({ page }) => {
  await chooseFiles(page, LOCK);
  await expect(page.getByText("rest on its author's word that rustc was asked")).toBeVisible();
  await open(page, 'tied');
  await expect(page.getByText("Checked with rustc, by its author's word.")).toBeVisible();
});

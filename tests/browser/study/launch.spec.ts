import type { Page } from '@playwright/test';
import { expect, storedRows, test } from '../../support/browser/browser';
import { holdTable } from '../../support/browser/hold';
import * as study from '../../support/browser/study';

async function readyCard(page: Page) {
  const ready = (await storedRows(page, 'device')).find(({ name }) => name === 'opening')?.value;
  // Until all of the course is stored, more writes are to come.
  return ready?.courseVersion && ready.card.queued.key;
}

/** From the next load on, the app can read its ready card, but not the day. */
const holdUpTheDay = (page: Page) => page.addInitScript(holdTable, 'log');

async function answerOneAndPause(page: Page) {
  await page.goto('study');
  await study.reviewCard(page);
  await study.reachCard(page);
  const next = await study.shownKey(page);
  await expect.poll(() => readyCard(page)).toBe(next);
  return next;
}

test('the next card is on screen before the day is read, and its answer counts', async ({
  page,
}) => {
  const next = await answerOneAndPause(page);
  await holdUpTheDay(page);
  await page.reload();
  expect(await study.shownKey(page)).toBe(next);
  await study.reveal(page);
  await page.evaluate(() => (window.isReleased = true));
  await study.grade(page);
  expect((await storedRows(page, 'log')).filter(({ cardKey }) => cardKey === next)).toHaveLength(1);
});

test('a card that was answered is not kept ready', async ({ page }) => {
  const next = await answerOneAndPause(page);
  await study.reviewCard(page);
  expect(await readyCard(page)).not.toBe(next);
});

test('a card kept ready on an earlier day is not shown', async ({ page }) => {
  await answerOneAndPause(page);
  await page.clock.setFixedTime(Date.now() + 60 * 24 * 3_600_000);
  await holdUpTheDay(page);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Leave' })).toBeVisible();
  await expect(study.shownCard(page)).toHaveCount(0);
  await page.evaluate(() => (window.isReleased = true));
  expect(await study.reachCard(page)).toBe(true);
});

import type { Page } from '@playwright/test';
import { FIRST_DAY } from '../../scripts/simulation/study';
import {
  button,
  expect,
  expectWellMade,
  startSite,
  storedRows,
  test,
} from '../support/browser/browser';
import { forgetfulLog } from '../support/forgetful-learner';
import { basicCard, seedDecks } from '../support/browser/seed-decks';
import { seedHistory } from '../support/browser/seed-history';
import { builtInDecks } from '../support/browser/study';

const DAYS = 35;
const cardKeys = builtInDecks().flatMap(({ id, cards }) => cards.map((card) => `${id}/${card.id}`));
// Five minutes a day would take months to give enough reviews.
const settings = { minutesPerDay: null, retention: 0.92 };
const history = () => forgetfulLog({ cardKeys, days: DAYS, settings });
const seed = (page: Page) => seedHistory(page, FIRST_DAY + DAYS, history());
const statusOf = (page: Page) =>
  page.getByRole('region', { name: 'Fit the schedule' }).getByRole('status');
const stateOf = (page: Page) =>
  Promise.all(['schedules', 'loads', 'preferences'].map((table) => storedRows(page, table)));

test('a new learner is told what Optimise lacks, and what each setting would cost', async ({
  page,
}) => {
  const cards = Array.from({ length: 300 }, (_, at) => basicCard(`${at}`, 'A question'));
  await seedDecks(page, [{ id: 'own', cards }]);
  await page.goto('settings');
  await expect(page.getByText('This needs 400 more reviews')).toBeVisible();
  await expect(button(page, 'Optimise')).toBeDisabled();

  const expected = page.locator('[data-workload] strong');
  const minutes = async () => Number(/\d+/.exec(await expected.innerText())![0]);
  const change = async (label: string, value: string) => {
    await page.getByLabel(label).fill(value);
    await page.keyboard.press('Enter');
  };
  const usual = await minutes();
  await change('Desired retention', '97');
  await expect.poll(minutes).toBeGreaterThan(usual);
  await change('New cards a day', '0');
  await expect(expected).toHaveText('under a minute a day');
});

test('Cancel and a failure change nothing', async ({ page, context }) => {
  await seed(page);
  await page.goto('settings');
  const before = await stateOf(page);

  // Left unanswered, the request holds the worker until it is cancelled.
  let isBroken = false;
  await context.route('**/*.wasm', (route) => (isBroken ? route.abort() : undefined));
  await button(page, 'Optimise').click();
  await expect(page.getByRole('progressbar', { name: 'Optimising' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(statusOf(page)).toHaveText('Cancelled. Nothing has changed.');
  await expect.poll(() => page.workers()).toHaveLength(0);

  isBroken = true;
  await button(page, 'Optimise').click();
  await expect(statusOf(page)).toContainText('That failed, and nothing has changed');
  expect(await stateOf(page)).toEqual(before);
});

test.describe('with the server gone', () => {
  test.use({ serviceWorkers: 'allow' });

  test('Optimise lowers the held-out loss, is no better twice, and can be taken back', async ({
    page,
    allowedOrigins,
  }) => {
    const site = await startSite();
    allowedOrigins.push(new URL(site.url).origin);
    await seedHistory(page, FIRST_DAY + DAYS, history(), site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await site.stop();
    await page.goto(`${site.url}settings`);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
    const before = await storedRows(page, 'schedules');

    await button(page, 'Optimise').click();
    await expect(statusOf(page)).toContainText('now in use');
    const [lossBefore, lossAfter] = (await statusOf(page).innerText())
      .match(/\d\.\d{4}/g)!
      .map(Number);
    expect(lossAfter).toBeLessThan(lossBefore);
    expect(await storedRows(page, 'schedules')).not.toEqual(before);
    await expectWellMade(page);

    await button(page, 'Optimise').click();
    await expect(statusOf(page)).toContainText('no better');

    await button(page, 'Use the default weights').click();
    await expect(button(page, 'Use the previous weights')).toBeVisible();
    expect(await storedRows(page, 'schedules')).toEqual(before);
  });
});

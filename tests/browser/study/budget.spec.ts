import type { Page } from '@playwright/test';
import { DAY_MS, MINUTE_MS } from '../../../src/lib/scheduling/study-day';
import { button, expect, expectWellMade, test } from '../../support/browser/browser';
import { basicCard, seedDecks } from '../../support/browser/seed-decks';
import { expectSound, storedTables, storeRows } from '../../support/browser/stored-tables';
import * as study from '../../support/browser/study';

const MONDAY = Date.parse('2026-03-02T12:00+01:00');
const [first] = study.builtInDecks();
const due = async (page: Page) => Number(await page.locator('[data-due]').innerText());

test('a week at 25 seconds an answer and 73% right is five minutes a day, and so is the day after a month away', async ({
  page,
}) => {
  await page.clock.install({ time: MONDAY });
  let answers = 0;
  const playDay = async () => {
    const shown: { key: string; isMiss: boolean }[] = [];
    while (await study.reachCard(page)) {
      const isMiss = Math.floor(++answers * 0.27) > Math.floor((answers - 1) * 0.27);
      shown.push({ key: await study.shownKey(page), isMiss });
      await page.clock.fastForward(25_000);
      // The grade decides the schedule, so the quickest way to it will do.
      await study.reveal(page);
      const card = await study.shownCard(page).elementHandle();
      await page.keyboard.press(isMiss ? '1' : '3');
      await card!.waitForElementState('hidden');
    }
    return shown;
  };

  const met = new Set<string>();
  let topic = '';
  let missedYesterday: string[] = [];
  for (let day = 0; day < 7; day++) {
    await page.clock.setSystemTime(MONDAY + day * DAY_MS);
    await page.goto('./');
    await expect(page.locator('[data-minutes=course]')).toHaveText(/about [2-6] minutes/);
    if (day > 0) {
      await expect(page.locator('[data-streak]')).toHaveText(new RegExp(`^${day} days?$`));
      await expect(page.locator('[data-topic]')).toHaveText(topic);
    }
    await button(page, day === 0 ? "I'm new to lifetimes" : 'Study').click();
    const shown = await playDay();

    const keys = shown.map(({ key }) => key);
    const firstTries = shown.filter(({ key }, at) => keys.indexOf(key) === at);
    for (const { key, isMiss } of firstTries)
      expect(keys.filter((other) => other === key)).toHaveLength(isMiss ? 2 : 1);
    if (day === 1) expect(keys).toEqual(expect.arrayContaining(missedYesterday));
    missedYesterday = firstTries.flatMap(({ key, isMiss }) => (isMiss ? key : []));
    await expect(page.locator('[data-streak]')).toHaveText(new RegExp(`^${day + 1} days?$`));
    // The topic is the deck of the next new card.
    for (const key of keys) met.add(key);
    topic = study
      .builtInDecks()
      .find(({ id, cards }) => cards.some((card) => !met.has(`${id}/${card.id}`)))!.title;
    const tomorrow = await page.locator('[data-topic]').innerText();
    if (!tomorrow.endsWith(', in review')) expect(tomorrow).toBe(topic);
    if (day === 0)
      await expect(page.locator('[data-rules=met] summary')).toHaveText(
        `${firstTries.length} rules met`,
      );
  }
  await page.locator('[data-rules=strengthened] summary').click();
  await expect(page.locator('[data-rules=strengthened] li').first()).toBeVisible();
  await expectWellMade(page);

  const tables = await storedTables(page);
  expectSound(tables);
  const minutes = tables.tallies.map(({ tookMs }) => tookMs / MINUTE_MS);
  const mean = minutes.reduce((sum, day) => sum + day) / 7;
  expect(minutes).toHaveLength(7);
  expect(Math.max(...minutes)).toBeLessThanOrEqual(8);
  expect(mean).toBeGreaterThan(3.5);
  expect(mean).toBeLessThanOrEqual(6);

  await button(page, 'More').click();
  await expect(study.shownCard(page).or(page.locator('[data-lesson]'))).toBeVisible();

  await page.clock.setSystemTime(MONDAY + 37 * DAY_MS);
  await page.goto('./');
  await expect(page.locator('[data-minutes=course]')).toHaveText(/about 5 minutes/);
  expect(await due(page)).toBeLessThanOrEqual(12);
  await expect(page.locator('main')).not.toContainText('Catching up');
});

test('Minutes a day governs the course alone, and Today gives the minutes of both', async ({
  page,
}) => {
  await page.clock.setFixedTime(MONDAY);
  const cards = Array.from({ length: 30 }, (_, at) => basicCard(`${at}`, 'A question'));
  await seedDecks(page, [{ id: 'own', cards }]);
  await page.goto('settings');
  const seenIn = page.locator('[data-course-forecast] strong');
  const usual = Date.parse(await seenIn.innerText());
  expect(usual).toBeGreaterThan(MONDAY);
  const field = page.getByLabel('Minutes a day');
  await expect(field).toHaveValue('5');
  await field.fill('0');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toHaveText(
    'Enter a whole number from 1 to 120. It is still 5.',
  );
  await field.fill('10');
  await field.press('Enter');
  await expect.poll(async () => Date.parse(await seenIn.innerText())).toBeLessThan(usual);

  await page.goto('./');
  await expect(page.locator('[data-minutes]')).toHaveText([
    'The course: about 10 minutes',
    'Your own decks: about 8 minutes',
  ]);
  expect(await due(page)).toBe(30);
  await expectWellMade(page);
});

test('a learner from before the budget is told once', async ({ page }) => {
  await page.goto('study');
  await study.reviewCard(page, 'Easy');
  await storeRows(page, { device: [{ name: 'predatesBudget', value: true }] });
  await page.goto('./');
  const news = page.getByRole('region', { name: 'five minutes a day' });
  await expect(news).toBeVisible();
  await expectWellMade(page);
  await page.reload();
  await expect(page.locator('[data-streak]')).toBeVisible();
  await expect(news).toBeHidden();
});

test('a deck with nothing to study says why, and never that the day is done', async ({ page }) => {
  await seedDecks(page, [{ id: 'empty', cards: [] }]);
  await page.goto(`decks/deck?id=${first.id}`);
  await button(page, 'Switch off').click();
  await expect(button(page, 'Switch on')).toBeVisible();
  for (const [deck, cause] of [
    ['empty', 'has no cards yet'],
    [first.id, 'is switched off'],
    ['', 'no such deck'],
    ['course:zzz', 'no such deck'],
    ['zzz', 'no such deck'],
  ]) {
    await page.goto(`study?deck=${deck}`);
    await expect(page.locator('main')).toContainText(cause);
    await expect(page.locator('main')).not.toContainText(/Done for today|Nothing is due/);
  }
  await expectWellMade(page);
  await page.getByRole('link', { name: 'See all decks' }).click();
  await expect(page.getByRole('heading', { name: 'The course' })).toBeVisible();
});

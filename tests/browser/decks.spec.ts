import type { Page } from '@playwright/test';
import { button, expect, expectNoOverflow, expectWellMade, test } from '../support/browser/browser';
import { basicCard, inReview, seedDecks } from '../support/browser/seed-decks';
import { builtInDecks, reachCard, reviewCard, shownCard, shownKey } from '../support/browser/study';

const row = (page: Page, id: string) => page.locator(`li[data-deck-id="${id}"]`);
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const [first, second, third] = builtInDecks();

test("a deck's count is the number of cards that studying it gives", async ({ page }) => {
  const cards = [
    { ...basicCard('a', 'Overdue'), schedule: inReview(100) },
    { ...basicCard('b', 'Suspended'), schedule: { ...inReview(100), suspended: true } },
    { ...basicCard('c', 'Far off'), schedule: inReview(1_000_000) },
    basicCard('d', 'New'),
  ];
  await seedDecks(page, [{ id: 'own', title: '<b>Vec<T></b>', cards }]);
  await page.goto('/decks');
  await expect(row(page, first.id)).toContainText(`0 of ${first.cards.length} seen`);
  await expect(row(page, first.id).locator('[data-due]')).toHaveText('10');
  await expectWellMade(page);
  await button(page, 'Hide').click();
  await expect(row(page, 'own')).toContainText('<b>Vec<T></b> 3 of 4 seen');
  await expect(row(page, 'own').locator('[data-due]')).toHaveText('2');

  await row(page, 'own').click();
  await expect(page.getByText('1 new, 0 learning, 1 to review')).toBeVisible();
  await button(page, 'Study this deck').click();
  const keys = [await reviewCard(page, 'Easy'), await reviewCard(page, 'Easy')];
  expect(keys.sort()).toEqual(['own/a', 'own/d']);
  expect(await reachCard(page)).toBe(false);

  await page.goto('/decks');
  await expect(row(page, 'own')).toContainText('4 of 4 seen');
  await expect(row(page, 'own').locator('[data-due]')).toHaveText('0');
  await expect(row(page, first.id)).toBeHidden();
});

test('Start here moves the course to that deck, and can be taken back', async ({ page }) => {
  const deckPage = `/decks/deck?id=${third.id}`;
  const nextDeck = async () => {
    await page.goto('/study');
    await reachCard(page);
    return (await shownKey(page)).split('/')[0];
  };
  await page.goto(deckPage);
  await button(page, 'Start here').press('Enter');
  await expect(button(page, 'Switch the 2 earlier decks back on')).toBeFocused();
  await expectWellMade(page);
  await link(page, 'Back').click();
  await expect(row(page, first.id)).toContainText('Off');
  await expect(row(page, second.id)).toContainText('Off');
  expect(await nextDeck()).toBe(third.id);

  await page.goto(deckPage);
  await button(page, 'Switch the 2 earlier decks back on').click();
  await expect(button(page, 'Start here')).toBeVisible();
  expect(await nextDeck()).toBe(first.id);
});

test('a deck that is switched off keeps its progress, and can be practised', async ({ page }) => {
  await page.goto('/study');
  await reviewCard(page, 'Again');
  await page.goto(`/decks/deck?id=${first.id}`);
  await button(page, 'Switch off').click();
  await expect(page.getByText('This deck is switched off.')).toBeVisible();
  await link(page, 'Today').click();
  await expect(page.locator('[data-count=learning]')).toHaveText('0');

  await page.goBack();
  await link(page, 'Practise').click();
  await reachCard(page);
  await expect(shownCard(page)).toHaveAttribute('data-deck-id', first.id);
  await page.goBack();
  await button(page, 'Switch on').click();
  await expect(page.getByText('9 new, 1 learning, 0 to review')).toBeVisible();

  await link(page, 'Decks').click();
  await link(page, 'Practise mistakes').click();
  await expect(shownCard(page)).toHaveAttribute('data-card-id', first.cards[0].id);
});

test('a lesson that has just been read does not come again before the cards', async ({ page }) => {
  await page.goto(`/decks/deck?id=${second.id}`);
  await link(page, 'Lesson').click();
  await expect(page.locator('.prose pre').first()).toBeVisible();
  await expectWellMade(page);
  await page.setViewportSize({ width: 320, height: 640 });
  await expectNoOverflow(page);
  await button(page, 'Study this deck').click();
  await expect(shownCard(page)).toHaveAttribute('data-deck-id', second.id);
});

test('an address that names nothing says so, and leads on', async ({ page }) => {
  for (const path of ['/decks/deck', '/decks/deck?id=*', '/decks/lesson?id=no', '/cards/card']) {
    await page.goto(path);
    await expect(page.getByText(/There is no such (deck|card)/)).toBeVisible();
  }
  await expectWellMade(page);
  await link(page, 'All cards').click();
  await expect(page.getByRole('heading', { name: 'Cards' })).toBeVisible();
});

test('among 400 decks only the near ones are counted, and the place is kept', async ({ page }) => {
  const decks = Array.from({ length: 400 }, (_, at) => ({
    id: `d${at}`,
    title: `Deck ${at}`,
    cards: Array.from({ length: at % 4 }, (_, card) => basicCard(`c${card}`, 'Front')),
  }));
  await seedDecks(page, decks);
  await page.goto('/decks');
  await row(page, 'd303').scrollIntoViewIfNeeded();
  await expect(row(page, 'd303').locator('[data-due]')).toHaveText('3');
  expect(await page.locator('[data-due]').count()).toBeLessThan(50);

  await row(page, 'd303').click();
  await expect(page.getByRole('heading', { name: 'Deck 303' })).toBeVisible();
  await link(page, 'Back').click();
  await expect(row(page, 'd303')).toBeInViewport();

  await page.getByLabel('Find a deck').fill('deck 39');
  await expect(page.getByRole('region', { name: 'Your decks' }).getByRole('listitem')).toHaveCount(
    11,
  );
});

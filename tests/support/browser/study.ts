import { expect, type Locator, type Page } from '@playwright/test';
import { readCourse } from '../../../scripts/build/course';
import type { CompilesCard, FixCard } from '../../../src/lib/cards/card';
import { markedLines } from '../../../src/lib/cards/diagnostic';
import { button } from './browser';

export const shownCard = (page: Page) => page.locator('[data-card-id]');

/** Clicks without waiting out the pause that guards against double taps. */
export async function tap(control: Locator) {
  await control.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
  await control.click();
}

export const press = (page: Page, name: string) => tap(button(page, name));

/** Waits for the study screen, and leaves a lesson if there is one. False at the day's end. */
export async function reachCard(page: Page) {
  const cardOrEnd = page.locator('[data-card-id], [data-finished]');
  await expect(cardOrEnd.or(page.locator('[data-lesson]'))).toBeVisible();
  if (await page.locator('[data-lesson]').isVisible()) await press(page, 'Start');
  await expect(cardOrEnd).toBeVisible();
  return shownCard(page).isVisible();
}

export async function shownKey(page: Page) {
  const card = shownCard(page);
  return `${await card.getAttribute('data-deck-id')}/${await card.getAttribute('data-card-id')}`;
}

/** Gets to the grades of a card of any kind, without answering it. */
export async function reveal(page: Page) {
  await tap(page.getByRole('button', { name: /^(I don't know|Show the fix|Show answer)$/ }));
}

/** Resolves once the answer is saved and the screen has moved on. */
export async function grade(page: Page, name = 'Good') {
  const card = await shownCard(page).elementHandle();
  await press(page, name);
  await card!.waitForElementState('hidden');
}

/** Reviews the next card, whatever its kind, and returns its key. */
export async function reviewCard(page: Page, name = 'Good') {
  expect(await reachCard(page)).toBe(true);
  const key = await shownKey(page);
  await reveal(page);
  await grade(page, name);
  return key;
}

let course: ReturnType<typeof readCourse> | undefined;
export const builtInDecks = () => (course ??= readCourse());

/** The built-in card on screen, with rustc's answers from its lock. */
export async function builtInCard(page: Page) {
  const [deckId, cardId] = (await shownKey(page)).split('/');
  const { cards } = builtInDecks().find(({ id }) => id === deckId)!;
  return cards.find(({ id }) => id === cardId) as CompilesCard | FixCard;
}

/** Found by the text on screen, so that a test also proves that the right text is shown. */
export async function shownProgram(page: Page) {
  const card = (await builtInCard(page)) as CompilesCard;
  const lines = await page.locator('[data-line] .text').allTextContents();
  const edition = await page.locator('[data-edition-matters]').innerText();
  return card.programs.find(
    (program) => program.code.text === lines.join('\n') && edition.includes(program.edition),
  )!;
}

export const verdictName = (compiles: boolean) => (compiles ? 'Compiles' : "Doesn't compile");

export async function answerCompilesRight(page: Page) {
  for (let turn = 0; turn < 2; turn++) {
    const { compiles, errors } = await shownProgram(page);
    await press(page, verdictName(compiles));
    if (compiles) continue;
    await page.getByRole('button', { name: `Line ${markedLines(errors)[0]}:` }).click();
    return press(page, 'Check');
  }
}

export async function chooseAttempt(page: Page, attempt: number[]) {
  for (const [slot, choice] of attempt.entries()) {
    await page
      .locator(`[data-slot="${slot + 1}"]`)
      .first()
      .click();
    await tap(page.locator(`[data-choice="${choice}"]`));
  }
}

/** Fixes the coin that draws a compiles card's verdict. Shuffles then keep their order. */
export const alwaysDraw = (page: Page, compiles: boolean) =>
  page.addInitScript((value) => (Math.random = () => value), compiles ? 0.1 : 0.9);

export async function practise(page: Page, keys: string[]) {
  await page.goto(
    `study?${new URLSearchParams({ practice: 'cards', cards: JSON.stringify(keys) })}`,
  );
  await expect(shownCard(page)).toBeVisible();
}

/** The first built-in card that passes `test`, with its key. */
export function findCard<Found extends CompilesCard | FixCard>(test: (card: Found) => unknown) {
  const cards = builtInDecks().flatMap(({ id, cards }) =>
    cards.map((card) => ({ ...(card as Found), key: `${id}/${card.id}` })),
  );
  return cards.find(test)!;
}

import { expect, type Locator, type Page } from '@playwright/test';
import { readCourse } from '../../../scripts/build/course';
import type { CompilesCard, FixCard } from '../../../src/lib/cards/card';
import { drawOpening, sparing } from '../../../src/lib/cards/compiles/draw';
import { lineQuestions } from '../../../src/lib/cards/compiles/line-question';
import { recommendedAttempt } from '../../../src/lib/cards/fix/attempt';
import { puzzlesOf } from '../../../src/lib/cards/fix/puzzles';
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

/** The button of a grade, or of another way on, unfolded first if need be. */
export async function exit(page: Page, name: string) {
  await expect(page.locator('[data-exits]')).toBeAttached();
  if (name !== 'Continue' && (await button(page, 'Change grade').isVisible()))
    await press(page, 'Change grade');
  return button(page, name);
}

/** Resolves once the answer is saved and the screen has moved on. */
export async function grade(page: Page, name = 'Good') {
  const card = await shownCard(page).elementHandle();
  await tap(await exit(page, name));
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

/** Expects the first deck's card at `position` on screen. */
export const expectCard = (page: Page, position: number) =>
  expect(shownCard(page)).toHaveAttribute('data-card-id', builtInDecks()[0].cards[position].id);

/** The built-in card on screen, with rustc's answers from its lock. */
export async function builtInCard(page: Page) {
  const [deckId, cardId] = (await shownKey(page)).split('/');
  const { cards } = builtInDecks().find(({ id }) => id === deckId)!;
  return cards.find(({ id }) => id === cardId) as CompilesCard | FixCard;
}

/** It also proves that the text and the edition on screen are this program's. */
export async function shownProgram(page: Page) {
  const card = (await builtInCard(page)) as CompilesCard;
  const shownId = await page.locator('[data-program]').getAttribute('data-program');
  const program = card.programs.find(({ id }) => id === shownId)!;
  const lines = page.locator('[data-program] [data-code]').first().locator('[data-line] .text');
  expect((await lines.allTextContents()).join('\n')).toBe(program.code.text);
  await expect(page.locator('[data-edition-matters]')).toContainText(program.edition);
  return program;
}

/** The puzzle on screen, as a card of its own. */
export async function shownPuzzle(page: Page) {
  const puzzles = puzzlesOf((await builtInCard(page)) as FixCard);
  const sceneId = await page.locator('.study-column').getAttribute('data-scene');
  return puzzles.find(({ scene }) => scene?.id === sceneId) ?? puzzles[0];
}

/** The lines that answer the question which follows a right "Doesn't compile". */
export async function askedLines(page: Page) {
  const asked = await page.locator('[data-role]').getAttribute('data-role');
  const { errors } = await shownProgram(page);
  return lineQuestions(errors).find(({ role }) => role === asked)!.lines;
}

export const verdictName = (compiles: boolean) => (compiles ? 'Compiles' : "Doesn't compile");

export async function answerCompilesRight(page: Page) {
  for (let turn = 0; turn < 2; turn++) {
    const { compiles, errors } = await shownProgram(page);
    await press(page, verdictName(compiles));
    if (compiles) continue;
    if (lineQuestions(errors).length === 0) return;
    await page.getByRole('button', { name: `Line ${(await askedLines(page))[0]}:` }).click();
    return press(page, 'Check');
  }
}

/** Answers the course card on screen right at the first try, and stops before its grade. */
export async function answerRight(page: Page) {
  if ((await builtInCard(page)).kind === 'compiles') return answerCompilesRight(page);
  await chooseAttempt(page, recommendedAttempt(await shownPuzzle(page)));
  await press(page, 'Check');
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

const coin = (compiles: boolean) => (compiles ? 0.1 : 0.9);

/** The program with which practice opens a card that was never seen, under `alwaysDraw`. */
export const openingOf = (card: CompilesCard, compiles: boolean) =>
  drawOpening(sparing(card, {}, 0), {}, () => coin(compiles));

/** Fixes the coin that draws a compiles card's verdict. Shuffles then keep their order. */
export const alwaysDraw = (page: Page, compiles: boolean) =>
  page.addInitScript((value) => (Math.random = () => value), coin(compiles));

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

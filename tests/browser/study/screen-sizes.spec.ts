import type { Page } from '@playwright/test';
import type { CompilesCard } from '../../../src/lib/cards/card';
import { button, expect, expectWellMade, test } from '../../support/browser/browser';
import * as study from '../../support/browser/study';

const lineCount = (card: CompilesCard) => study.openingOf(card, false).code.text.split('\n').length;
const longest = study
  .builtInDecks()
  .flatMap(({ id, cards }) => cards.map((card) => ({ ...card, key: `${id}/${card.id}` })))
  .filter((card) => card.kind === 'compiles')
  .reduce((a, b) => (lineCount(b) > lineCount(a) ? b : a));
const box = async (page: Page, selector: string) =>
  (await page.locator(selector).first().boundingBox())!;

test.beforeEach(({ page }) => study.alwaysDraw(page, false));

test('a long program has a cue until its end is in view, also under the reason for a miss', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 600 });
  await study.practise(page, [longest.key]);
  const cue = page.getByText(/\d+ more lines?/);
  await expect(cue).toBeInViewport();
  await page.evaluate(() => scrollTo(0, document.body.offsetHeight));
  await expect(cue).toBeHidden();

  await page.setViewportSize({ width: 360, height: 740 });
  await page.evaluate(() => scrollTo(0, 0));
  await study.reveal(page);
  await expect(page.locator('[data-explanation]')).toBeInViewport({ ratio: 1 });
  await expect(cue).toBeInViewport();
  await page.evaluate(() => scrollTo(0, document.body.offsetHeight));
  await expect(cue).toBeHidden();
});

test('on a wide screen the answer comes beside the program, which stays put', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await study.practise(page, [longest.key]);
  const { x, y, width } = await box(page, '[data-code]');
  // By key, since Playwright scrolls before a click.
  await page.keyboard.press('3');
  await expect(page.locator('[data-explanation]')).toBeVisible();
  expect(await box(page, '[data-code]')).toMatchObject({ x, y, width });
  expect((await box(page, '[data-explanation]')).x).toBeGreaterThan(x + width);
  await expect(page.locator('[data-explanation]')).toBeInViewport({ ratio: 1 });
  await expectWellMade(page);
});

/** Runs in the page. Words of the app's own that are split over lines, or stick out of their box. */
function brokenWords() {
  const broken: string[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    const parent = node.parentElement!;
    if (parent.closest('[data-code], code, pre, .visually-hidden, option')) continue;
    // Text that ends in an ellipsis is cut short on purpose.
    if (!parent.checkVisibility() || getComputedStyle(parent).overflow === 'hidden') continue;
    const frame = (
      parent.closest('.button, nav a, .panel') ?? document.body
    ).getBoundingClientRect();
    for (const { 0: word, index } of node.textContent!.matchAll(/[A-Za-z]{2,13}\b/g)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const rects = [...range.getClientRects()];
      if (
        rects.length > 1 ||
        rects.some(({ left, right }) => left < frame.left || right > frame.right)
      )
        broken.push(word);
    }
  }
  if (document.documentElement.scrollWidth > 360) broken.push('the page overflows');
  return broken;
}

test('at 200% text size the code grows, and no screen breaks a word', async ({ page }) => {
  const codeSize = () =>
    page
      .locator('[data-code]')
      .first()
      .evaluate((code) => parseFloat(getComputedStyle(code).fontSize));
  await study.practise(page, [longest.key]);
  const normal = await codeSize();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Page.setFontSizes', { fontSizes: { standard: 32, fixed: 26 } });
  await expect.poll(codeSize).toBeGreaterThan(1.75 * normal);

  const expectWhole = async (where: string) =>
    expect.soft(await page.evaluate(brokenWords), where).toEqual([]);
  await page.goto('study');
  await study.reachCard(page);
  await expectWhole('the question');
  await study.reveal(page);
  await expectWhole('the answer');
  await study.press(page, 'Change grade');
  for (const name of ['Again', 'Hard', 'Good', 'Easy'])
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  await expectWhole('the grades');
  await study.grade(page);

  const [{ id }] = study.builtInDecks();
  for (const path of [
    './',
    'decks',
    `decks/deck?id=${id}`,
    'cards',
    'import',
    'settings',
    'progress',
  ]) {
    await page.goto(path, { waitUntil: 'networkidle' });
    await expect(page.locator('main .panel, main .button').first()).toBeVisible();
    if (path === 'progress') await page.getByText('More figures').click();
    await expectWhole(path);
  }
});

import type { Page } from '@playwright/test';
import { recommendedAttempt } from '../../../src/lib/cards/fix/attempt';
import type { FixCard } from '../../../src/lib/cards/card';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import * as study from '../../support/browser/study';

const [deck] = study.builtInDecks();
const { expectCard } = study;

async function chooseOption(page: Page, name: string) {
  await page.getByRole('button', { name: 'Card options' }).click();
  await study.press(page, name);
}

test.beforeEach(({ context }) => context.clock.setFixedTime('2026-03-02T12:00+01:00'));

test('the first card is two taps from the address, and the back button leads out', async ({
  page,
}) => {
  await page.goto('');
  await expect(page.locator('[data-due]')).toHaveText('10');
  await expectWellMade(page);
  await button(page, 'Study').tap();
  await expect(page.getByRole('heading', { name: deck.title })).toBeVisible();
  await expectWellMade(page);
  await button(page, 'Start').tap();
  await expectCard(page, 0);

  await page.getByRole('button', { name: 'Card options' }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expectWellMade(page);
  await page.evaluate(() => history.back());
  await expect(page.getByRole('dialog')).toBeHidden();
  await expectCard(page, 0);
  await page.getByRole('link', { name: 'Leave' }).click();
  await expect(button(page, 'Study')).toBeVisible();
});

test('a whole review can be done by keyboard', async ({ page }) => {
  await study.alwaysDraw(page, false);
  await page.goto('study');
  await expect(button(page, 'Start')).toBeVisible();
  await page.keyboard.press('Space');
  await expectCard(page, 0);
  await page.keyboard.press('2');
  const [line] = await study.askedLines(page);
  const upToIt = (await study.shownProgram(page)).code.text.split('\n').slice(0, line);
  for (const text of upToIt) if (text.trim()) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  await expect(page.getByRole('status')).toContainText('Right');
  await page.keyboard.press('Space');
  await expectCard(page, 1);
  await expect(study.shownCard(page)).toBeFocused();
  await page.keyboard.press('u');
  await expectCard(page, 0);

  const fixAt = deck.cards.findIndex(({ kind }) => kind === 'fix');
  for (let at = 0; at < fixAt; at++) {
    await page.keyboard.press('Space');
    await page.keyboard.press('4');
    await expectCard(page, at + 1);
  }
  for (const [slot, choice] of recommendedAttempt(deck.cards[fixAt] as FixCard).entries()) {
    await page.keyboard.press(`${slot + 1}`);
    await page.keyboard.press(`${choice + 1}`);
  }
  await page.keyboard.press('Space');
  await expect(page.getByRole('status')).toHaveText('Right: it compiles.');
  await page.keyboard.press('2');
  await expectCard(page, fixAt + 1);
  const grades = (await storedRows(page, 'log')).flatMap(({ grade }) => grade ?? []);
  expect(grades.sort()).toEqual([...Array(fixAt).fill('easy'), 'good', 'hard']);
});

test('the last card comes round without its answer, and can be undone from the finish', async ({
  page,
}) => {
  await page.goto('study');
  for (let at = 0; at < 9; at++) await study.reviewCard(page, 'Easy');
  await study.reviewCard(page, 'Again');
  await expectCard(page, 9);
  await expect(page.locator('[data-explanation]')).toBeHidden();
  await study.reviewCard(page, 'Easy');
  await expect(page.getByRole('status')).toContainText('11 answers');
  await expectWellMade(page);
  for (const [position, summary] of [
    [9, '1 learning'],
    [9, '1 new'],
    [8, '2 new'],
  ] as const) {
    await study.press(page, 'Undo');
    await expect(page.locator('[data-summary]')).toContainText(summary);
    await expectCard(page, position);
  }
});

test('the finish screen notices when the day turns', async ({ page, context }) => {
  await page.goto('study');
  for (let at = 0; at < 10; at++) await study.reviewCard(page, 'Easy');
  await context.clock.setFixedTime('2026-03-03T04:00+01:00');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expectCard(page, 10);
});

test('a card can be flagged, skipped and suspended, and its lesson reread', async ({
  page,
  context,
}) => {
  await page.goto('study');
  await study.reachCard(page);
  await study.reveal(page);
  await chooseOption(page, 'Reread the lesson');
  await expect(page.getByRole('dialog', { name: deck.title })).toContainText('owner');
  await expectWellMade(page);
  await study.press(page, 'Back to the card');
  await chooseOption(page, 'Flag');
  await expect(button(page, 'Card options, flagged')).toBeVisible();
  await expect(button(page, 'Continue')).toBeVisible();

  await chooseOption(page, 'Suspend');
  await expectCard(page, 1);
  await chooseOption(page, 'Skip until tomorrow');
  await expectCard(page, 2);
  await context.clock.setFixedTime('2026-03-03T12:00+01:00');
  await page.reload();
  await expectCard(page, 1);
});

test('a leech offers its lesson', async ({ page, context }) => {
  await page.goto('settings');
  await page.getByLabel('Use these limits for the course too').check();
  await page.getByLabel('New cards').fill('1');
  await page.getByLabel('New cards').blur();
  await expect
    .poll(() => storedRows(page, 'preferences'))
    .toContainEqual(expect.objectContaining({ value: 1 }));
  await page.goto('study');
  await study.reviewCard(page, 'Easy');
  await page.goto('settings');
  await page.getByLabel('New cards').fill('0');
  await page.getByLabel('New cards').blur();
  await expect
    .poll(() => storedRows(page, 'preferences'))
    .toContainEqual(expect.objectContaining({ value: 0 }));
  await page.goto('study');
  const offer = page.getByRole('button', { name: 'reread the lesson' });
  for (let lapse = 1; lapse <= 8; lapse++) {
    await context.clock.setFixedTime(Date.UTC(2026, 2 + lapse, 15, 12));
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expectCard(page, 0);
    await study.reviewCard(page, 'Again');
    await study.reveal(page);
    await expect(offer).toHaveCount(lapse === 8 ? 1 : 0);
    if (lapse < 8) await study.grade(page, 'Good');
  }
  await study.tap(offer);
  await expect(page.getByRole('dialog', { name: deck.title })).toBeVisible();
});

test('practising recent mistakes leaves the schedule alone', async ({ page }) => {
  await page.goto('study?practice=mistakes');
  await expect(page.getByRole('heading', { name: 'Nothing to practise' })).toBeVisible();
  await expectWellMade(page);
  await page.goto('study');
  await study.reachCard(page);
  await study.answerCompilesRight(page);
  await study.grade(page);
  const missed = await study.reviewCard(page, 'Again');
  // Practice notes which programs were on screen, and nothing else.
  const stored = async () => [
    (await storedRows(page, 'log')).filter(({ type }) => type !== 'seen'),
    (await storedRows(page, 'schedules')).map((row) => ({
      ...row,
      schedule: { ...row.schedule, lastSeen: null, lastOrder: null },
    })),
  ];
  const before = await stored();

  await page.goto('study?practice=mistakes');
  expect([await study.reviewCard(page, 'Again'), await study.reviewCard(page, 'Next')]).toEqual([
    missed,
    missed,
  ]);
  await expect(page.getByRole('status')).toContainText('1 card, with 1 repeat');
  expect(await stored()).toEqual(before);
  expect(await storedRows(page, 'log')).toHaveLength(4);
});

test('an unknown address says so, and leads home', async ({ page }) => {
  expect((await page.goto('nope/at/all'))!.status()).toBe(404);
  await expect(page.getByRole('heading', { name: 'Nothing lives here' })).toBeVisible();
  await expectWellMade(page);
  await page.getByRole('link', { name: 'Go to today' }).click();
  await expect(button(page, 'Study')).toBeVisible();
});

import {
  allAttempts,
  attemptCode,
  compilingCount,
  judgeAttempt,
  recommendedAttempt,
} from '../../../src/lib/cards/fix/attempt';
import type { CompilesCard, FixCard } from '../../../src/lib/cards/card';
import { button, expect, expectWellMade, test } from '../../support/browser/browser';
import * as study from '../../support/browser/study';

const firstFailing = (card: CompilesCard) => card.programs && study.openingOf(card, false);
const failsWith = (code: string) =>
  study.findCard<CompilesCard>((card) => firstFailing(card)?.errors[0]?.code === code);

test("the borrow map draws rustc's labels under their lines, with the bar and the clash", async ({
  page,
}) => {
  const card = failsWith('E0597');
  const { errors, code } = firstFailing(card)!;
  const lineOf = (label: RegExp) => errors[0].spans.find((span) => label.test(span.label))!.line;
  await study.alwaysDraw(page, false);
  await study.practise(page, [card.key]);
  await expect(page.locator('main')).not.toContainText(card.title.markdown!);
  await expectWellMade(page);
  const top = (await page.locator('[data-line="1"]').boundingBox())!.y;
  await study.reveal(page);

  await expect(page.locator('main')).toContainText(card.title.markdown!);
  expect((await page.locator('[data-line="1"]').boundingBox())!.y).toBe(top);
  for (const { line, label } of errors[0].spans) {
    await expect(page.locator(`[data-line="${line}"]`)).toContainText(label.replaceAll('`', ''));
  }
  const barred = await page
    .locator('[data-line]:has([data-borrow-bar])')
    .evaluateAll((lines) => lines.map((line) => Number(line.dataset.line)));
  expect([barred[0], barred.at(-1)]).toEqual([lineOf(/does not live/), lineOf(/later used/)]);
  await expect(page.locator(`[data-line="${lineOf(/dropped here/)}"] [data-clash]`)).toBeVisible();

  await page.getByText('What E0597 means').click();
  await expect(page.getByRole('group', { name: "rustc's output" })).toHaveText(errors[0].rendered);
  const added = await page.locator('[data-twin] [data-diff="added"] .text').allTextContents();
  const passing = card.programs.filter(({ compiles }) => compiles);
  expect(added).not.toEqual([]);
  expect(passing.some(({ code }) => added.every((line) => code.text.includes(line)))).toBe(true);
  await expectWellMade(page);

  const link = new URL(
    (await page.getByRole('link', { name: 'Playground' }).getAttribute('href'))!,
  );
  expect(link.searchParams.get('edition')).toBe('2024');
  expect(link.searchParams.get('code')).toBe(`${code.text}\n\nfn main() {}`);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await study.press(page, 'Copy');
  await expect(button(page, 'Copied')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(code.text);
});

test('an error with no borrow story gets underlines and no bar', async ({ page }) => {
  await study.alwaysDraw(page, false);
  await study.practise(page, [failsWith('E0106').key]);
  await study.reveal(page);
  await expect(page.locator('[data-underline="primary"]').first()).toBeVisible();
  await expect(page.locator('[data-borrow-bar]')).toHaveCount(0);
});

test('a mis-tapped line can be changed before it counts, and a wrong one is named', async ({
  page,
}) => {
  const card = failsWith('E0597');
  await study.alwaysDraw(page, false);
  await study.practise(page, [card.key]);
  await study.press(page, "Doesn't compile");
  await expect(button(page, 'Check')).toBeDisabled();
  await expect(page.getByRole('status')).toContainText('where the borrow that outlives');
  const marked = await study.askedLines(page);
  expect(marked).toHaveLength(1);
  expect(marked).not.toContain(1);
  for (const line of [marked[0], 1])
    await page.getByRole('button', { name: `Line ${line}:` }).tap();
  await expectWellMade(page);
  await study.press(page, 'Check');
  await expect(page.getByRole('status')).toHaveText(
    `Not line 1: rustc points at line ${marked[0]}.`,
  );
});

test('a right "Compiles" brings one more program, with its changed lines marked', async ({
  page,
}) => {
  await study.alwaysDraw(page, true);
  await study.practise(page, [failsWith('E0597').key]);
  const first = await study.shownProgram(page);
  await study.press(page, 'Compiles');
  expect((await study.shownProgram(page)).id).not.toBe(first.id);
  await expect(page.locator('[data-changed]').first()).toBeVisible();
  for (const line of await page
    .locator('[data-line]:not([data-changed]) .text')
    .allTextContents()) {
    expect(first.code.text.split('\n')).toContain(line);
  }
});

test("a fix card gives rustc's message for the very attempt, and accepts another valid fix", async ({
  page,
}) => {
  const card = study.findCard<FixCard>(
    (card) =>
      card.kind === 'fix' &&
      compilingCount(card) > 1 &&
      card.outcomes.some(({ errors }) => errors.length === 2),
  );
  const recommended = attemptCode(card, recommendedAttempt(card)).text;
  const twoErrors = allAttempts(card).findLast(
    (attempt) => judgeAttempt(card, attempt).errors.length === 2,
  )!;
  const other = allAttempts(card).find(
    (attempt) =>
      judgeAttempt(card, attempt).verdict === 'compiles' &&
      attemptCode(card, attempt).text !== recommended,
  )!;
  await study.practise(page, [card.key]);
  await expect(page.getByRole('status')).toContainText('Tap a boxed slot');
  await page.locator('[data-slot]').first().tap();
  await expectWellMade(page);
  await study.press(page, 'Close');

  await study.chooseAttempt(page, twoErrors);
  await study.press(page, 'Check');
  for (const [at, { message }] of judgeAttempt(card, twoErrors).errors.entries()) {
    await page.getByRole('button', { name: `Error ${at + 1}` }).click();
    await expect(page.locator('.message')).toContainText(message.replaceAll('`', ''));
  }
  await expectWellMade(page);

  await study.chooseAttempt(page, other);
  await study.press(page, 'Check');
  await expect(page.getByRole('status')).toContainText('it compiles');
  const twin = page.locator('[data-twin]');
  await expect(twin).toContainText(
    `${compilingCount(card)} of ${card.outcomes.length} combinations`,
  );
  expect(recommended).toContain(
    await twin.locator('[data-diff="added"] .text').first().textContent(),
  );
  await expectWellMade(page);
});

test('Check shows the result of the latest attempt, and nothing of it before', async ({ page }) => {
  const card = study.findCard<FixCard>(({ kind }) => kind === 'fix');
  const drawnAhead = page.locator('.stage[aria-hidden]');
  await study.practise(page, [card.key]);
  await expect(drawnAhead.locator('.message')).toBeAttached();
  expect(await study.shownCard(page).innerText()).not.toContain('error');
  expect(await study.shownCard(page).ariaSnapshot()).not.toContain('error');
  await study.press(page, 'Check');
  await expect(page.locator('.message')).toBeVisible();

  await study.chooseAttempt(page, recommendedAttempt(await study.shownPuzzle(page)));
  await expect(drawnAhead).toBeAttached();
  await page.locator('[data-slot]').first().focus();
  await page.keyboard.press('Space');
  await expect(page.getByRole('status')).toContainText('Now it compiles');
  await expect(drawnAhead).toHaveCount(0);
  await expect(page.locator('.message')).toHaveCount(0);
  const lines = page.locator('[data-code]').first().locator('.text');
  expect((await lines.allTextContents()).join('\n').replaceAll('…', '')).toBe(
    attemptCode(card, recommendedAttempt(card)).text,
  );
  await expect(page.locator('.controls')).toBeFocused();
});

test('the edition is stressed before the answer, and a coming change is told after it', async ({
  page,
}) => {
  const flippedBy = (variant: string) =>
    study.findCard<CompilesCard>(
      (card) => firstFailing(card)?.flippedBy.includes(variant) && !firstFailing(card).compiles,
    ).key;
  await study.alwaysDraw(page, false);
  await study.practise(page, [flippedBy('2021'), flippedBy('polonius')]);
  await expect(page.getByText('Edition 2024 matters')).toBeVisible();
  await study.reveal(page);
  await expect(page.getByText('Under edition 2021 this program compiles')).toBeVisible();
  await study.grade(page, 'Next');
  await expect(page.locator('main')).not.toContainText('Polonius');
  await study.reveal(page);
  await expect(page.locator('[data-variant="polonius"]')).toContainText('accepts this program');
});

for (const [width, height] of [
  [320, 568],
  [740, 360],
  [1280, 800],
]) {
  test(`the actions stay on screen at ${width} by ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await study.alwaysDraw(page, false);
    await study.practise(page, [
      study.findCard<CompilesCard>((card) => firstFailing(card)?.code.text.split('\n').length > 16)
        .key,
    ]);
    await expect(button(page, "Doesn't compile")).toBeInViewport({ ratio: 1 });
    await study.reveal(page);
    await expect(button(page, 'Next')).toBeInViewport({ ratio: 1 });
    await expectWellMade(page);
  });
}

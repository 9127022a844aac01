import type { Page } from '@playwright/test';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { expectSound, storedTables } from '../../support/browser/stored-tables';
import * as study from '../../support/browser/study';

const GRADES = ['Again', 'Hard', 'Good', 'Easy'];
const [deck] = study.builtInDecks();
const [first, second] = deck.cards.map(({ id }) => `${deck.id}/${id}`);
const miss = { type: 'review', cardKey: first, grade: 'again', answer: { right: false } };
const expectCard = (page: Page, key: string) => expect.poll(() => study.shownKey(page)).toBe(key);

async function expectLog(page: Page, entries: object[]) {
  const log = async () => (await storedRows(page, 'log')).sort((a, b) => a.order - b.order);
  await expect.poll(log).toMatchObject(entries);
  expectSound(await storedTables(page));
}

test.beforeEach(async ({ page }) => {
  await page.goto('study');
  await study.reachCard(page);
});

test('Continue gives the suggested grade and the wait that it names', async ({ page }) => {
  await study.answerRight(page);
  for (const name of GRADES) await expect(button(page, name)).toBeHidden();
  await expectWellMade(page);
  const promise = await button(page, 'Continue').innerText();
  await study.grade(page, 'Continue');
  const [{ grade, interval }] = await storedRows(page, 'log');
  expect(grade).toBe('good');
  expect(promise).toContain(
    'days' in interval ? `back in ${interval.days} day` : `back in ${interval.minutes} min`,
  );
});

test('Change grade reveals the four, and a changed miss is one review', async ({ page }) => {
  await study.reveal(page);
  await study.press(page, 'Change grade');
  for (const name of GRADES) await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  await study.grade(page, 'Hard');
  await page.reload();
  await expectCard(page, second);
  await expectLog(page, [{ ...miss, grade: 'hard' }]);
});

test.describe('a miss that gets no grade', () => {
  test('counts once after a reload, and Undo takes it back for good', async ({ page }) => {
    await study.press(page, study.verdictName(!(await study.shownProgram(page)).compiles));
    for (let reload = 0; reload < 2; reload++) {
      await page.reload();
      await expectCard(page, second);
      await expectLog(page, [miss]);
    }
    await study.press(page, 'Undo');
    await expectCard(page, first);
    await page.reload();
    await expectCard(page, first);
    await expectLog(page, [miss, { type: 'undo' }]);
  });

  test('counts when the learner leaves', async ({ page }) => {
    await study.reveal(page);
    await page.getByRole('link', { name: 'Leave' }).click();
    await expectLog(page, [miss]);
  });

  test('counts when the card is skipped', async ({ page }) => {
    await study.reveal(page);
    await study.press(page, 'Card options');
    await study.press(page, 'Skip until tomorrow');
    await expectLog(page, [miss, { type: 'skip' }]);
  });

  test('is left alone by another tab until its own is closed', async ({ page, context }) => {
    await study.reveal(page);
    const other = await context.newPage();
    await other.goto('study');
    await expectCard(other, first);
    await expectLog(other, []);
    await page.close();
    await other.reload();
    await expectLog(other, [miss]);
  });

  test('counts from the first failed Check of a fix card', async ({ page }) => {
    while ((await study.builtInCard(page)).kind !== 'fix') await study.reviewCard(page, 'Easy');
    const cardKey = await study.shownKey(page);
    await study.press(page, 'Check');
    await page.reload();
    await expect
      .poll(async () =>
        (await storedRows(page, 'log')).filter((entry) => entry.cardKey === cardKey),
      )
      .toMatchObject([{ ...miss, cardKey }]);
  });

  test('does not get in the way of undoing the answer before it', async ({ page }) => {
    await study.reviewCard(page, 'Continue');
    await study.reveal(page);
    await study.press(page, 'Undo');
    await expectCard(page, first);
    await page.reload();
    await expectCard(page, first);
    await expectLog(page, [miss, { type: 'undo' }]);
  });
});

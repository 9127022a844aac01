import type { Page } from '@playwright/test';
import { readCheckpoints } from '../../../scripts/build/course';
import { ruleKeys } from '../../../src/lib/cards/compiles/checkpoint';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { press, reviewCard, shownCard, verdictName } from '../../support/browser/study';

const [{ cards }] = readCheckpoints();
const link = (page: Page) => page.getByRole('link', { name: 'Test yourself' });

/** Fails unless it is a checkpoint of the first deck. */
async function shownCheckpoint(page: Page) {
  const cardId = await shownCard(page).getAttribute('data-card-id');
  const programId = await page.locator('[data-program]').getAttribute('data-program');
  const card = cards.find(({ id }) => id === cardId)!;
  return { card, program: card.programs.find(({ id }) => id === programId)! };
}

test('a month in, ten unseen programs are asked, misses lead to rules, and the score is plotted', async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date('2030-03-01T12:00:00+01:00'));
  await page.goto('study/test');
  await expect(page.getByText('Study a few cards first.')).toBeVisible();
  await page.goto('study');
  await reviewCard(page);
  await page.clock.setFixedTime(new Date('2030-03-31T12:00:00+02:00'));
  await page.goto('./');
  await link(page).click();

  const asked = new Set<string>();
  const missedRules = new Set<string>();
  for (let at = 1; at <= 10; at++) {
    await expect(page.locator('[data-summary]')).toContainText(`${at} of 10`);
    const { card, program } = await shownCheckpoint(page);
    asked.add(program.id);
    const isMiss = at <= 3;
    await press(page, verdictName(program.compiles !== isMiss));
    await expect(page.locator('[data-explanation] li a')).toHaveCount(
      isMiss ? ruleKeys(card).length : 0,
    );
    await expect(button(page, 'Continue')).toBeVisible();
    if (isMiss) for (const key of ruleKeys(card)) missedRules.add(key);
    if (at === 1) await expectWellMade(page);
    // A reload does not take a miss back.
    if (at === 2) await page.reload();
    else await press(page, 'Continue');
  }
  expect(asked.size).toBe(10);
  await expect(page.getByRole('heading', { name: '7 of 10 right' })).toBeVisible();
  const keys = await page
    .locator('main li a')
    .evaluateAll((links: HTMLAnchorElement[]) =>
      links.map(({ search }) => new URLSearchParams(search).get('key')),
    );
  expect(keys).toEqual([...missedRules]);

  await page.getByRole('link', { name: 'See progress' }).click();
  await expect(page.getByRole('list', { name: 'Scores out of 10' })).toHaveText(/7\/10\s*31 Mar/);
  expect(await storedRows(page, 'log')).toHaveLength(1);
  const stored = (await storedRows(page, 'schedules')).map(({ key }) => key.split('/')[1]);
  expect(cards.filter(({ id }) => stored.includes(id))).toEqual([]);

  await link(page).click();
  await expect(shownCard(page)).toBeVisible();
  expect(asked).not.toContain((await shownCheckpoint(page)).program.id);
});

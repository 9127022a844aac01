import type { Page } from '@playwright/test';
import { lineQuestions } from '../../../src/lib/cards/compiles/line-question';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import * as study from '../../support/browser/study';

const decks = study.builtInDecks();
const result = (page: Page) => page.getByRole('region', { name: 'Your level' });
const shownDeck = (page: Page) => study.shownCard(page).getAttribute('data-deck-id');

/** Answers as one who knows the first `known` decks, and returns the programs asked. */
async function place(page: Page, known: number) {
  const asked: string[] = [];
  for (;;) {
    await expect(study.shownCard(page).or(result(page))).toBeVisible();
    if (await result(page).isVisible()) return asked;
    const card = await study.shownCard(page).elementHandle();
    const [deckId, { id, compiles, errors }] = [
      await shownDeck(page),
      await study.shownProgram(page),
    ];
    asked.push(id);
    if (decks.findIndex((deck) => deck.id === deckId) >= known) {
      await study.reveal(page);
    } else {
      await study.press(page, study.verdictName(compiles));
      if (lineQuestions(errors).length > 0) {
        const [line] = await study.askedLines(page);
        await page.getByRole('button', { name: `Line ${line}:` }).click();
        await study.press(page, 'Check');
      }
    }
    await study.press(page, 'Continue');
    await card!.waitForElementState('hidden');
  }
}

test('placement starts a learner at their deck, samples the skipped ones, and can be taken again', async ({
  page,
}) => {
  await page.clock.setFixedTime('2026-03-02T12:00+01:00');
  await page.goto('./');
  await button(page, 'Find my level').click();
  const asked = await place(page, 6);
  expect(asked.length).toBeLessThanOrEqual(12);
  await expect(result(page).getByRole('heading', { level: 2 })).toHaveText(decks[6].title);
  await expect(result(page).getByRole('listitem')).toHaveText(
    decks.slice(0, 6).map(({ title }) => title),
  );
  await expectWellMade(page);
  const log = await storedRows(page, 'log');
  expect(log.filter(({ type }) => type !== 'seen')).toEqual([]);
  expect(log.flatMap(({ programs }) => programs).sort()).toEqual(asked.sort());

  await study.press(page, 'Study');
  await expect(page.locator('[data-lesson]')).toHaveAttribute('data-lesson', decks[6].id);
  await page.clock.setFixedTime('2026-03-03T12:00+01:00');
  await page.goto('./');
  await expect(page.locator('[data-topic]')).toHaveText(decks[6].title);
  await expect(button(page, 'Find my level')).toBeHidden();
  await button(page, 'Study').click();
  for (let card = 0; card < 4; card++)
    expect(await study.reviewCard(page)).toContain(`${decks[6].id}/`);

  // The sample comes without its lesson, and a miss brings the lesson and the deck.
  expect(await shownDeck(page)).toBe(decks[5].id);
  await study.reviewCard(page, 'Continue');
  await expect(page.locator('[data-lesson]')).toHaveAttribute('data-lesson', decks[5].id);

  await page.goto('settings');
  await page.getByRole('link', { name: 'Find my level' }).click();
  await place(page, 0);
  await study.press(page, 'Study');
  await expect(page.locator('[data-lesson]')).toHaveAttribute('data-lesson', decks[0].id);
});

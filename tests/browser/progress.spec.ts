import type { Page } from '@playwright/test';
import type { ReviewEntry } from '../../src/lib/scheduling/log';
import { DAY_MS, momentAt } from '../../src/lib/scheduling/study-day';
import { button, expect, expectNoOverflow, expectWellMade, test } from '../support/browser/browser';
import { seedHistory } from '../support/browser/seed-history';
import { builtInDecks, press, reachCard, reviewCard, shownKey } from '../support/browser/study';

/** 10 January 2030. */
const TODAY = 21_924;
const KEYS = builtInDecks().flatMap(({ id, cards }) => cards.map((card) => `${id}/${card.id}`));
const section = (page: Page, name: string) => page.getByRole('region', { name });

function review(card: number, day: number, fields: Partial<ReviewEntry> = {}): ReviewEntry {
  const moment = momentAt((day + 0.5) * DAY_MS, 60, 4);
  return {
    ...moment,
    type: 'review',
    id: `${card} ${day}`,
    cardKey: KEYS[card],
    order: moment.atMs,
    grade: 'good',
    phase: 'review',
    tookMs: 6000,
    interval: { days: 2 },
    ...fields,
  };
}

test('progress waits for enough reviews, and follows an answer and its undo', async ({ page }) => {
  await page.clock.setFixedTime((TODAY + 0.5) * DAY_MS);
  await page.goto('progress');
  await expect(section(page, 'Not enough reviews yet')).toBeVisible();
  await expect(page.getByText('Not begun')).toHaveCount(builtInDecks().length);
  await expectWellMade(page);

  await page.getByRole('link', { name: 'Study' }).click();
  await reviewCard(page);
  await page.goto('progress');
  await expect(section(page, 'The course').getByRole('img').first()).toHaveAccessibleName(
    /^0 mastered, 0 on the way, 1 shaky/,
  );
  await page.getByText('More figures').click();
  await expect(section(page, 'recall today')).toContainText('1 of the 1 card that');
  await expect(section(page, 'Study days')).toContainText('1 day in a row');
  await expect(page.getByText('Not enough reviews yet')).toHaveCount(5);

  await page.goto('study');
  await reachCard(page);
  await press(page, 'Undo');
  await expect(page.getByText('Undone')).toBeAttached();
  await page.goto('progress');
  await expect(section(page, 'Not enough reviews yet')).toBeVisible();
});

test('progress shows a history worked out by arithmetic, and a weak rule leads to practice', async ({
  page,
}) => {
  // 20 cards on each of three days. The even ones fail with E0597, and cards 0, 2 and 4 are always
  // accepted all the same, as is card 6 on the first day.
  const log = [2, 1, 0].flatMap((ago) =>
    KEYS.slice(0, 20).map((_, card) => {
      const compiles = card % 2 === 1;
      const right = compiles || card > (ago === 2 ? 6 : 4);
      const codes = compiles ? [] : ['E0597'];
      const program = {
        id: 'p',
        compiles,
        codes,
        guess: right === compiles,
        right,
        firstSight: ago === 2,
      };
      return review(card, TODAY - ago, {
        grade: right ? 'good' : 'again',
        phase: ago === 2 ? 'new' : 'review',
        interval: { days: right ? 5 : 1 },
        answer: { kind: 'compiles', right, programs: [program] },
      });
    }),
  );
  await seedHistory(page, TODAY, log);
  await page.goto('progress');

  const headings = page.getByRole('heading', { level: 2 });
  await expect(headings).toHaveText([/never seen/, 'The course', 'Weakest rules', 'Tests']);
  expect(await page.evaluate(() => document.body.offsetHeight / innerHeight)).toBeLessThan(3);
  await page.getByText('More figures').click();
  const expected = {
    'The course': `16 of ${KEYS.length} rules mastered`,
    'recall today': '20 of the 20 cards',
    'never seen before': '80% right, 16 of 20',
    'Too trusting': /tend to accept.*30 of 30\s+100%.*20 of 30\s+67%/s,
    'by error': /E0597\s+20 of 30\s+67%/,
    'by kind': /Compiles cards\s+50 of 60\s+83%/,
    'Study days': '3 days in a row',
    'True retention': /85%\s+against a desired 90%.*34 of 40/s,
    'Time spent': /Today\s*2 min\s*A study day\s*2 min\s*Last 30 days\s*6 min/,
    'next 30 days': '20 reviews.',
  };
  for (const [name, text] of Object.entries(expected))
    await expect(section(page, name)).toContainText(text);
  const ahead = section(page, 'next 30 days');
  await expect(ahead.getByRole('img')).toHaveAccessibleName(
    'The busiest day is 15 Jan, with 17 reviews.',
  );
  await ahead.getByText('Show as a table').click();
  await expect(ahead.getByRole('row', { name: '11 Jan 3' })).toBeVisible();
  await expectWellMade(page);
  await page.setViewportSize({ width: 320, height: 640 });
  await expectNoOverflow(page);

  await expect(page.getByText('Missed 3 of the last 3')).toHaveCount(3);
  await page.locator(`[data-rule="${KEYS[2]}"]`).getByRole('link').click();
  await reachCard(page);
  expect(await shownKey(page)).toBe(KEYS[2]);
});

test('progress leads with the trend on programs never seen', async ({ page }) => {
  // 20 new programs a day, of which 8, 10, 16 and 18 are answered right.
  const log = [8, 10, 16, 18].flatMap((rightOnes, day) =>
    KEYS.slice(0, 20).map((_, card) => {
      const right = card < rightOnes;
      const program = {
        id: `${day}`,
        compiles: true,
        codes: [],
        guess: right,
        right,
        firstSight: true,
      };
      return review(card, TODAY - 3 + day, {
        answer: { kind: 'compiles', right, programs: [program] },
      });
    }),
  );
  await seedHistory(page, TODAY, log);
  await page.goto('progress');
  const lead = section(page, 'never seen before');
  await expect(lead).toContainText(
    /65%\s+right, 52 of 80.*Up\s+from 45% at first to 85%\s+lately/s,
  );
  await expect(lead.getByRole('img')).toHaveAccessibleName(
    'Trend: 40% from 7 Jan, 50% from 8 Jan, 80% from 9 Jan, 90% from 10 Jan.',
  );
  await expect(lead).toBeInViewport({ ratio: 1 });
  await expectWellMade(page);
});

test('after a break, under daily limits, today gives a plan, holds new cards back and offers ten more', async ({
  page,
}) => {
  const log = KEYS.slice(0, 25).map((_, card) => review(card, TODAY - 40, { phase: 'new' }));
  await seedHistory(page, TODAY, log);
  await page.goto('./');
  await expect(page.locator('[data-minutes=course]')).toContainText('about 5 minutes');
  await page.goto('settings');
  await page.getByLabel('Use these limits for the course too').check();
  await expect(page.getByLabel('Minutes a day')).toHaveValue('');
  await page.goto('./');
  await expect(page.locator('[data-due]')).toHaveText('35');
  await expect(section(page, 'Catching up')).toHaveCount(0);

  await page.goto('settings');
  await page.getByLabel('Reviews a day').fill('2');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await page.goto('./');
  await expect(page.locator('[data-due]')).toHaveText('2');
  await expect(section(page, 'Catching up')).toContainText(/minutes? a day, caught up in \d+ days/);
  await expectWellMade(page);

  await button(page, 'Study').click();
  await reviewCard(page);
  await reviewCard(page);
  await page.goto('./');
  await button(page, '10 more').click();
  await expect(page.locator('[data-count="review"]')).toHaveText('10');
  await expect(page.locator('[data-count="new"]')).toHaveText('0');
});

import type { Page } from '@playwright/test';
import type { CompilesCard, FixCard } from '../../src/lib/cards/card';
import { scenesOf } from '../../src/lib/cards/compiles/scenes';
import { puzzlesOf } from '../../src/lib/cards/fix/puzzles';
import { button, expect, expectNoOverflow, expectWellMade, test } from '../support/browser/browser';
import { basicCard, inReview, seedDecks } from '../support/browser/seed-decks';
import { builtInDecks, reviewCard } from '../support/browser/study';

const course = builtInDecks().flatMap(({ cards }) => cards) as (CompilesCard | FixCard)[];
const rows = (page: Page) => page.getByRole('list', { name: 'Cards' }).getByRole('link');
const searchBox = (page: Page) => page.getByRole('searchbox');
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const fact = (page: Page, name: string) => page.locator(`[data-fact="${name}"]`);
const cardPage = (key: string) => `/cards/card?key=${encodeURIComponent(key)}`;

const expectCount = (page: Page, count: number) =>
  expect(page.locator('main [role=status][aria-busy=false]')).toHaveText(
    `${count.toLocaleString('en')} ${count === 1 ? 'card' : 'cards'}`,
  );

test('filters narrow the course, and live in the address', async ({ page }) => {
  await page.goto('/cards');
  await expectCount(page, course.length);
  await expectWellMade(page);

  const withCode = course.filter((card) =>
    (card.kind === 'fix' ? puzzlesOf(card) : card.programs).some(({ codes }) =>
      codes.includes('E0499'),
    ),
  );
  await page.getByLabel('Error code').selectOption('E0499');
  await expectCount(page, withCode.length);
  await page.getByLabel('Kind').selectOption('Fix');
  const fixCount = withCode.filter(({ kind }) => kind === 'fix').length;
  await expectCount(page, fixCount);
  await expect(page).toHaveURL('/cards?code=E0499&kind=fix');
  await page.reload();
  await expect(page.getByLabel('Error code')).toHaveValue('E0499');
  await expect(rows(page)).toHaveCount(fixCount);

  await searchBox(page).fill('zebra crossing');
  await expect(page.getByText('No card matches')).toBeVisible();
  await expect(page).toHaveURL(/text=zebra\+crossing/);
  await page.setViewportSize({ width: 320, height: 640 });
  await expectNoOverflow(page);
  await button(page, 'Clear filters').click();
  await expectCount(page, course.length);
  await expect(page).toHaveURL('/cards');
  await page.getByLabel('Deck', { exact: true }).selectOption(builtInDecks()[3].id);
  await expectCount(page, builtInDecks()[3].cards.length);
});

test('a keyboard walks past the first rows, opens a card and comes back to it', async ({
  page,
}) => {
  await page.goto('/cards');
  await expectCount(page, course.length);
  await rows(page).first().focus();
  for (let position = 2; position <= 40; position++) {
    await page.locator(`[aria-posinset="${position}"]`).waitFor();
    await page.keyboard.press('Tab');
  }
  const fortieth = page.locator('[aria-posinset="40"] a');
  await expect(fortieth).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(new RegExp(`${course[39].id}$`));
  await expect(fact(page, 'State')).toBeVisible();
  await page.goBack();
  await expect(fortieth).toBeFocused();
  await expect(fortieth).toBeInViewport();
});

test('a card opened straight after typing leads back to that search', async ({ page }) => {
  await page.goto('/cards');
  await expectCount(page, course.length);
  await searchBox(page).evaluate((box: HTMLInputElement) => {
    box.value = 'tokio';
    box.dispatchEvent(new Event('input', { bubbles: true }));
    document.querySelector<HTMLElement>('li a')!.click();
  });
  await expect(fact(page, 'State')).toBeVisible();
  await link(page, 'Back').click();
  await expect(searchBox(page)).toHaveValue('tokio');
  await expect(page).toHaveURL('/cards?text=tokio');
});

test("a card's page shows its programs and history, and flags, suspends and resets", async ({
  page,
}) => {
  await page.clock.setFixedTime(new Date('2026-06-15T12:00:00+02:00'));
  await page.goto('/study');
  const key = await reviewCard(page, 'Again');
  await page.goto('/cards?state=learning');
  await expectCount(page, 1);
  await rows(page).click();
  await expect(page).toHaveURL(cardPage(key));

  const [{ programs }] = scenesOf(course[0] as CompilesCard);
  for (const [at, { code, compiles, codes }] of programs.entries()) {
    const shown = page.getByRole('region', { name: `Program ${at + 1}` });
    await expect(shown.getByRole('heading')).toContainText(compiles ? 'Compiles' : "Doesn't");
    expect((await shown.locator('.text').allTextContents()).join('\n')).toBe(code.text);
    if (!compiles) await expect(shown).toContainText(`error[${codes[0]}]`);
  }
  await expect(page.locator('[data-borrow-bar]').first()).toBeVisible();
  await expect(link(page, 'Edit')).toBeHidden();
  const history = page.getByRole('region', { name: 'History' }).getByRole('listitem');
  await expect(history).toHaveText([/Again\s+15 Jun 2026, 12:00\s+Answered wrong.*next in 3 min/]);

  await button(page, 'Flag').click();
  await button(page, 'Suspend').click();
  await expect(fact(page, 'Next')).toHaveText('Suspended');
  await expectWellMade(page);
  await link(page, 'Back').click();
  await expect(rows(page)).toContainText('Suspended');
  await page.getByLabel('State').selectOption('Flagged');
  await expectCount(page, 1);

  await rows(page).click();
  await button(page, 'Unsuspend').click();
  await button(page, 'Unflag').click();
  await button(page, 'Reset').click();
  await page.keyboard.press('Escape');
  await expect(fact(page, 'State')).toHaveText('Learning');
  await button(page, 'Reset').click();
  await button(page, 'Reset the card').click();
  await expect(fact(page, 'State')).toHaveText('New');
  await expect(history).toContainText([
    'Reset',
    'Unflagged',
    'Unsuspended',
    'Suspended',
    'Flagged',
    'Again',
  ]);
  await page.goBack();
  await expectCount(page, 0);
});

test('the other kinds have pages too, and own text stays text', async ({ page }) => {
  const html = (text: string) => ({ html: text });
  const front = '&lt;img src=x&gt; Vec&lt;T&gt;<img src="x" alt="" onerror="document.title=1">';
  const options = [
    { text: html('u8'), right: true },
    { text: html('String'), right: false },
  ];
  await seedDecks(page, [
    {
      id: 'own',
      cards: [
        basicCard('a&b #1', front),
        { id: 'c', kind: 'cloze', front: html('A […] cat'), back: html('A black cat') },
        { id: 'q', kind: 'choice', prompt: html('Copy?'), options, explanation: html('Bits.') },
      ],
    },
  ]);
  await page.goto('/cards?deck=own');
  await expect(rows(page)).toContainText(['<img src=x> Vec<T>', 'A […] cat', 'Copy?']);
  await rows(page).first().click();
  await expect(page.locator('[data-side=Front]')).toContainText('<img src=x> Vec<T>');
  await expect(page.locator('[onerror]')).toHaveCount(0);
  await expect(link(page, 'Edit')).toHaveAttribute('href', '/edit?card=own%2Fa%26b+%231');

  await page.goto(cardPage('own/c'));
  await expect(page.locator('[data-side=Back]')).toContainText('A black cat');
  await page.goto(cardPage('own/q'));
  const right = page.getByRole('listitem').filter({ has: page.getByLabel('Right') });
  await expect(right).toContainText('u8');
  await expectWellMade(page);

  const [{ id, cards }] = builtInDecks();
  const fix = cards.find((card) => card.kind === 'fix')!;
  await page.goto(cardPage(`${id}/${fix.id}`));
  await expect(page.getByRole('region', { name: 'The start' })).toContainText(fix.codes[0]);
  await expect(page.getByRole('heading', { name: 'The fix Compiles' })).toBeVisible();
  await expectWellMade(page);
});

test('a search that cannot start says so, and can be tried again', async ({ page, context }) => {
  await context.route('**/search.worker*', (route) => route.abort(), { times: 1 });
  await page.goto('/cards');
  await expect(page.getByRole('alert')).toContainText('The search did not start');
  await button(page, 'Try again').click();
  await expectCount(page, course.length);
});

test('50,000 cards are all found, with only a few rows in the page', async ({ page }) => {
  const cards = Array.from({ length: 50_000 }, (_, at) => ({
    ...basicCard(`c${at}`, `Word no${at}.`, at % 7 === 0 ? 'seventh' : 'other'),
    schedule: at % 100 === 0 ? { ...inReview(100), flagged: at % 1000 === 0 } : undefined,
  }));
  await seedDecks(page, [{ id: 'big', cards }]);
  await page.goto('/cards');
  await expectCount(page, course.length + 50_000);
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  await expect(rows(page).last()).toContainText('Word no49999.');
  await expect(rows(page).last()).toBeInViewport();

  // The middle of the screen is on the card at this position.
  const position = course.length + 31_234;
  await page.getByRole('list', { name: 'Cards' }).evaluate(
    (list, share) => {
      const { top, height } = list.getBoundingClientRect();
      scrollBy(0, top + height * share - innerHeight / 2);
    },
    position / (course.length + 50_000),
  );
  const middle = rows(page).filter({ hasText: 'Word no31234.' });
  await expect(middle).toBeInViewport();
  expect(await page.locator('body *').count()).toBeLessThan(1000);
  await middle.click();
  await expect(page.locator('[data-side=Front]')).toContainText('Word no31234.');
  await page.goBack();
  await expect(middle).toBeInViewport();
  await page.reload();
  await expect(middle).toBeInViewport();

  await searchBox(page).fill('no49998.');
  await expect(rows(page)).toHaveText([/Word no49998\./]);
  await searchBox(page).fill('word seventh');
  await expectCount(page, Math.ceil(50_000 / 7));
  await page.getByLabel('State').selectOption('Due');
  await expectCount(page, Math.ceil(50_000 / 700));
  await page.getByLabel('State').selectOption('Flagged');
  await expectCount(page, Math.ceil(50_000 / 7000));
  await page.getByLabel('State').selectOption('New');
  await expectCount(page, Math.ceil(50_000 / 7) - Math.ceil(50_000 / 700));
});

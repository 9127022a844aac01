import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, expect, expectNoOverflow, expectWellMade, test } from '../support/browser/browser';
import { reviewCard } from '../support/browser/study';

const DARK_PAGE = 'rgb(21, 22, 26)';
const LIGHT_PAGE = 'rgb(247, 245, 241)';
const tab = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name });

async function set(page: Page, label: string, typed: string) {
  await page.getByLabel(label).fill(typed);
  await page.keyboard.press('Enter');
}

test('settings are kept and change the day; bad input is refused with a reason', async ({
  page,
}) => {
  await page.goto('/settings');
  await set(page, 'New cards a day', '3');
  await set(page, 'Reviews a day', '50');
  await set(page, 'Desired retention', '85%');
  await expect(page.getByText('Saved', { exact: true })).toHaveCount(3);
  await set(page, 'The day turns at', '24');
  await expect(page.getByRole('alert')).toHaveText(
    'Enter a whole number from 0 to 23. It is still 4:00.',
  );
  await expectWellMade(page);
  await page.setViewportSize({ width: 320, height: 640 });
  await expectNoOverflow(page);

  await page.reload();
  await expect(page.getByLabel('Reviews a day')).toHaveValue('50');
  await expect(page.getByLabel('Desired retention')).toHaveValue('85');
  await expect(page.getByLabel('The day turns at')).toHaveValue('4');
  await expect(page.getByLabel('New cards a day')).toHaveValue('3');

  // Leaving the screen from inside a field saves it too.
  await page.getByLabel('Minutes a day').fill('3');
  await tab(page, 'Today').click();
  await expect(page.locator('[data-due]')).toHaveText('6');
});

test('the hour at which the day turns decides whether the budget is fresh', async ({ page }) => {
  await page.clock.setFixedTime(new Date('2026-06-15T23:00:00+02:00'));
  await page.goto('/study');
  await reviewCard(page, 'Easy');
  await page.clock.setFixedTime(new Date('2026-06-16T02:30:00+02:00'));
  await page.goto('/');
  await expect(page.locator('[data-count=new]')).toHaveText('9');
  await tab(page, 'Settings').click();
  await set(page, 'The day turns at', '2');
  await tab(page, 'Today').click();
  await expect
    .poll(async () => Number(await page.locator('[data-count=new]').innerText()))
    .toBeGreaterThan(9);
});

test('theme and code size apply at once, in other tabs, and before the app loads', async ({
  page,
  context,
}) => {
  const themeColours = (of: Page) =>
    of
      .locator('meta[name=theme-color]')
      .evaluateAll((metas: HTMLMetaElement[]) =>
        metas.filter(({ media }) => matchMedia(media).matches).map(({ content }) => content),
      );
  const codeSize = () =>
    page.locator('[data-code]').evaluate((code) => parseFloat(getComputedStyle(code).fontSize));
  await page.goto('/settings');
  const normalSize = await codeSize();
  await page.getByRole('radio', { name: 'Normal' }).focus();
  await page.keyboard.press('ArrowRight');
  expect((await codeSize()) / normalSize).toBeCloseTo(1.15);
  await page.getByRole('radio', { name: 'Dark' }).check();
  await expect(page.locator('html')).toHaveCSS('background-color', DARK_PAGE);

  const bare = await context.newPage();
  await bare.route('**/_app/**/*.js', () => {});
  await bare.goto('/study', { waitUntil: 'commit' });
  await expect(bare.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(bare.locator('html')).toHaveCSS('--code-scale', '1.15');
  await expect(bare.locator('meta[name=color-scheme]')).toHaveAttribute('content', 'dark');
  expect(await themeColours(bare)).toEqual(['#15161a']);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('radio', { name: 'Light' }).check();
  await expect(page.locator('html')).toHaveCSS('background-color', LIGHT_PAGE);
  expect(await themeColours(page)).toEqual(['#f7f5f1']);
  await expect(bare.locator('html')).toHaveAttribute('data-theme', 'light');
  await page.getByRole('radio', { name: 'System' }).check();
  await expect(page.locator('html')).toHaveCSS('background-color', DARK_PAGE);
  expect(await themeColours(page)).toEqual(['#15161a']);
});

test('a choice that the browser will not keep is reported and not shown as made', async ({
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.goto('/settings');
  await page.getByRole('radio', { name: 'Dark' }).click();
  await expect(page.getByRole('alert')).toContainText('would not keep the choice');
  await expect(page.getByRole('radio', { name: 'System' })).toBeChecked();
});

test('the reminder is a calendar file for the chosen time', async ({ page, siteUrl }) => {
  await page.clock.setFixedTime(new Date('2026-06-15T12:00:00+02:00'));
  await page.goto('/settings');
  const reminder = page.getByRole('region', { name: 'Daily reminder' });
  await page.getByLabel('Reminder time').fill('');
  await button(page, 'Make the file').click();
  await expect(reminder.getByRole('alert')).toContainText('Choose a time of day first.');

  await page.getByLabel('Reminder time').fill('07:30');
  await button(page, 'Make the file').click();
  const downloading = page.waitForEvent('download');
  await reminder.getByRole('link', { name: 'Download' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('outlives-reminder.ics');
  const lines = readFileSync(await download.path(), 'utf8').split('\r\n');
  expect(lines).toContain('DTSTART;TZID=Europe/Berlin:20260616T073000');
  expect(lines).toContain(`URL;VALUE=URI:${siteUrl}`);
});

test("the badge follows today's count, and can be switched off", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.setAppBadge = async (count) =>
      document.documentElement.setAttribute('data-badge', String(count));
  });
  await page.goto('/settings');
  await expect(page.locator('html')).toHaveAttribute('data-badge', '10');
  await set(page, 'Minutes a day', '2');
  await expect(page.locator('html')).toHaveAttribute('data-badge', '4');
  await page.getByLabel("Show today's count").uncheck();
  await expect(page.locator('html')).toHaveAttribute('data-badge', '0');
});

test.describe('installing', () => {
  const hint = (page: Page) => page.getByRole('region', { name: 'Install Outlives' });

  /** The offer comes before any of the app has loaded. */
  const offerEarly = (page: Page, outcome: string) =>
    page.addInitScript((outcome) => {
      const offer = Object.assign(new Event('beforeinstallprompt', { cancelable: true }), {
        prompt: async () => document.documentElement.setAttribute('data-prompted', ''),
        userChoice: Promise.resolve({ outcome }),
      });
      document.addEventListener('readystatechange', () => dispatchEvent(offer), { once: true });
    }, outcome);

  test("the browser's prompt is offered on the today screen", async ({ page }) => {
    await offerEarly(page, 'accepted');
    await page.goto('/');
    await button(page, 'Install').click();
    await expect(page.locator('html')).toHaveAttribute('data-prompted');
    await expect(hint(page)).toBeHidden();
    await tab(page, 'Settings').click();
    await expect(page.getByText('Outlives is installed')).toBeVisible();
  });

  test("a declined prompt leaves the way through the browser's menu", async ({ page }) => {
    await offerEarly(page, 'dismissed');
    await page.goto('/settings');
    await button(page, 'Install').click();
    await expect(page.getByText("Look in your browser's menu")).toBeVisible();
  });

  test.describe('on iOS', () => {
    test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) Safari/604.1' });

    test('written steps say why; dismissed, they stay in settings only', async ({ page }) => {
      await page.goto('/');
      await expect(hint(page)).toContainText(/Add to Home Screen.*seven days/s);
      await expectWellMade(page);
      await button(page, 'Dismiss').click();
      await expect(hint(page)).toBeHidden();
      await tab(page, 'Settings').click();
      await expect(page.getByText('Add to Home Screen')).toBeVisible();
      await tab(page, 'Today').click();
      await expect(page.locator('[data-due]')).toBeVisible();
      await expect(hint(page)).toBeHidden();
    });

    test('the Home Screen app does not ask to be installed', async ({ page }) => {
      await page.addInitScript(() => Object.assign(navigator, { standalone: true }));
      await page.goto('/settings');
      await expect(page.getByText('Outlives is installed')).toBeVisible();
    });
  });
});

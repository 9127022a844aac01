import type { Page } from '@playwright/test';
import { button, expect, storedRows, test } from '../../support/browser/browser';
import { holdTable } from '../../support/browser/hold';
import { importFiles } from '../../support/browser/import';
import * as study from '../../support/browser/study';

const readyRow = async (page: Page) =>
  (await storedRows(page, 'device')).find(({ name }) => name === 'opening')?.value;

async function readyCard(page: Page) {
  const ready = await readyRow(page);
  return ready?.sketch === undefined ? undefined : ready.card.queued.key;
}

/** From the next load on, the app can read its ready card, but not the day. */
const holdUpTheDay = (page: Page) => page.addInitScript(holdTable, 'log');

async function answerOneAndPause(page: Page) {
  await page.goto('study');
  await study.reviewCard(page);
  await study.reachCard(page);
  const next = await study.shownKey(page);
  await expect.poll(() => readyCard(page)).toBe(next);
  return next;
}

test('the next card is on screen before the day is read, and its answer counts', async ({
  page,
}) => {
  const next = await answerOneAndPause(page);
  await holdUpTheDay(page);
  await page.reload();
  expect(await study.shownKey(page)).toBe(next);
  await study.reveal(page);
  await page.evaluate(() => (window.isReleased = true));
  await study.grade(page);
  expect((await storedRows(page, 'log')).filter(({ cardKey }) => cardKey === next)).toHaveLength(1);
});

test('a card that was answered is not kept ready', async ({ page }) => {
  const next = await answerOneAndPause(page);
  await study.reviewCard(page);
  expect(await readyCard(page)).not.toBe(next);
});

test('a card kept ready on an earlier day is not shown', async ({ page }) => {
  await answerOneAndPause(page);
  await page.clock.setFixedTime(Date.now() + 60 * 24 * 3_600_000);
  await holdUpTheDay(page);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Leave' })).toBeVisible();
  await expect(study.shownCard(page)).toHaveCount(0);
  await page.evaluate(() => (window.isReleased = true));
  expect(await study.reachCard(page)).toBe(true);
});

test.describe('before the app has loaded', () => {
  const sketch = (page: Page) => page.locator('[data-sketch]');

  /** Opens the study screen without the app's script. The result lets it come. */
  async function launchWithoutTheApp(page: Page) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route('**/entry/start.*', (route) => released.then(() => route.continue()));
    await page.goto('study', { waitUntil: 'commit' });
    return release;
  }

  async function picture(page: Page) {
    await page.evaluate(() => document.fonts.load('12px "JetBrains Mono"'));
    // Playwright's own screenshot waits for the page to load.
    const devTools = await page.context().newCDPSession(page);
    return (await devTools.send('Page.captureScreenshot')).data;
  }

  async function expectTheAppToLookAlike(page: Page) {
    const letAppLoad = await launchWithoutTheApp(page);
    await expect(sketch(page)).toBeVisible();
    const sketched = await picture(page);
    letAppLoad();
    await expect(sketch(page)).toHaveCount(0);
    await expect.poll(async () => (await picture(page)) === sketched).toBe(true);
  }

  async function makeOwnCardReady(page: Page, front: string) {
    const content = `---\nid: own\n---\n\n## Card {#card}\n\n### Front\n\n\`\`\`{=html}\n${front}\n\`\`\`\n\n### Back\n\nThe back\n`;
    await importFiles(page, { name: 'own.md', content });
    await expect.poll(() => readyCard(page)).toBe('own/card');
  }

  test('the card is drawn as the app will draw it, with the same program', async ({ page }) => {
    await answerOneAndPause(page);
    await expectTheAppToLookAlike(page);
  });

  test("a card of one's own is drawn with its style, and sanitised", async ({ page }) => {
    await makeOwnCardReady(
      page,
      '<style>p { font-style: italic } header { display: none }</style><p onclick="alert(1)">A <math><mi>x</mi></math></p>',
    );
    await expectTheAppToLookAlike(page);
    expect(JSON.stringify((await readyRow(page)).sketch)).not.toContain('alert(1)');
  });

  test('a card with a picture waits for the app, so that no mask is missing', async ({ page }) => {
    await makeOwnCardReady(page, '<img src="data:image/png;base64,AAAA">');
    expect((await readyRow(page)).sketch).toBeNull();
  });

  for (const [how, press] of Object.entries({
    tap: (page: Page) => study.press(page, 'Show answer'),
    key: (page: Page) => page.keyboard.press('Space'),
  })) {
    test(`a ${how} is not lost`, async ({ page }) => {
      await makeOwnCardReady(page, 'The front');
      const letAppLoad = await launchWithoutTheApp(page);
      await expect(button(page, 'Show answer')).toBeVisible();
      await press(page);
      letAppLoad();
      await expect(page.getByText('The back')).toBeVisible();
    });
  }
});

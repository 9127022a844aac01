import type { Page } from '@playwright/test';
import { DAY_MS } from '../../src/lib/scheduling/study-day';
import { expect, storedRows } from '../support/browser/browser';
import { grade, reachCard, reveal, reviewCard, shownKey } from '../support/browser/study';
import { connect, expectSynced, importDeck, join, study, syncAll, test } from './profiles';

const CARDS = Number(process.env.CARDS ?? 500);
const expectAllSent = (page: Page) => expect.poll(() => storedRows(page, 'outbox')).toEqual([]);

test(`a day’s study is sent unasked, in at most 5 requests and 20 kB, with ${CARDS} cards`, async ({
  page,
  store,
  line,
}) => {
  await importDeck(page, 'rules', CARDS);
  await connect(page, store.fields(line.origin));
  await page.goto('about:blank');
  line.requests.length = 0;

  await page.goto('study');
  // A learner is still reading when the sync at launch ends. Earlier answers would go with it.
  await expect.poll(() => line.requests.map(({ method }) => method)).toContain('GET');
  await page.evaluate(() => navigator.locks.request('outlives-sync', () => {}));
  let answers = 0;
  for (; await reachCard(page); answers++) await reviewCard(page, 'Easy');
  await expectAllSent(page);
  const bytes = line.requests.reduce((sum, request) => sum + request.bytes, 0);
  console.log(`${answers} answers: ${line.requests.map(({ method }) => method)}, ${bytes} bytes`);
  expect(answers).toBeGreaterThan(5);
  expect(line.requests.length, 'requests, with preflights').toBeLessThanOrEqual(5);
  expect(bytes).toBeLessThanOrEqual(20_000);
});

test('a sync holds up no answer, never swaps the card on screen, and speaks up only after days @s3', async ({
  page,
  context,
  newProfile,
  store,
  line,
}) => {
  const code = await connect(page, store.fields(line.origin));
  const other = await newProfile();
  await join(other, code);
  await expectSynced(other);
  await study(other, 1);
  await syncAll(other);
  const { cardKey } = (await storedRows(other, 'log'))[0];

  let letThrough!: () => void;
  const held = new Promise<undefined>((resolve) => (letThrough = () => resolve(undefined)));
  line.fault = () => held;
  await page.goto('study');
  await reachCard(page);
  expect(await shownKey(page)).toBe(cardKey);
  await reveal(page);
  letThrough();
  await expect.poll(() => storedRows(page, 'log')).toHaveLength(1);
  await grade(page, 'Easy');
  expect(await storedRows(page, 'log')).toMatchObject([{ cardKey }, { cardKey }]);

  await test.step('when the app is hidden', async () => {
    await page.evaluate(() => {
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await expectAllSent(page);
  });

  await test.step('when the network returns', async () => {
    await reachCard(page);
    await context.setOffline(true);
    await reviewCard(page, 'Easy');
    await context.setOffline(false);
    await expectAllSent(page);
  });

  line.fault = () => 'cut on the way there';
  await page.goto('');
  await expect
    .poll(async () => JSON.stringify(await storedRows(page, 'device')))
    .toContain('cannot be reached');
  await expect(page.getByRole('link', { name: /^Synced/ })).toBeVisible();
  await page.clock.setFixedTime(Date.now() + 4 * DAY_MS);
  await page.reload();
  await expect(page.getByRole('region', { name: 'Sync trouble' })).toContainText(
    'Synced 4 days ago',
  );
});

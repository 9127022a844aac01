import { findBrowser } from '../../../scripts/find-browser';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { openTab } from '../../support/browser/offline';
import { reviewCard } from '../../support/browser/study';

// Loopback counts as secure, so the server is reached under a made-up name, as from a phone.
test.use({
  serviceWorkers: 'allow',
  launchOptions: {
    executablePath: findBrowser(),
    args: ['--host-resolver-rules=MAP laptop.test 127.0.0.1', '--no-proxy-server'],
  },
});

test('over plain HTTP the app works, and says what needs HTTPS and how to get it', async ({
  page,
  siteUrl,
  allowedOrigins,
}) => {
  const url = siteUrl.replace('127.0.0.1', 'laptop.test');
  allowedOrigins.push(new URL(url).origin);
  await page.goto(url);
  expect(await page.evaluate(() => [isSecureContext, 'subtle' in crypto])).toEqual([false, false]);
  await expect(page.getByText('Installing and offline use need HTTPS')).toBeVisible();
  await page.getByText('How to get HTTPS').click();
  await expect(page.getByText('on any static host')).toBeVisible();
  await expectWellMade(page);

  await button(page, 'Study').click();
  await reviewCard(page);
  expect(await storedRows(page, 'log')).toHaveLength(1);

  await page.goto(url);
  await openTab(page, 'Settings');
  await expect(page.getByText('cannot be made so here')).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Back up').click(),
  ]);
  expect(await download.failure()).toBeNull();
});

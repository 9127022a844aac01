import { offlineInstall, scriptBeforeFirstCard } from '../../../scripts/bench/sizes';
import { expect, test } from '../../support/browser/browser';

test.use({ serviceWorkers: 'allow' });

test('at most 110 kB of script loads before the first card', async ({ page, siteUrl }) => {
  const bytes = await scriptBeforeFirstCard(page, siteUrl);
  // SvelteKit and Dexie alone are more than this, so less would mean that files were missed.
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(110_000);
});

test('the whole offline install is at most 4 MB', async ({ page, siteUrl }) => {
  const bytes = await offlineInstall(page, siteUrl);
  expect(bytes).toBeGreaterThan(500_000);
  expect(bytes).toBeLessThanOrEqual(4_000_000);
});

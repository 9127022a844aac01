import { appendFileSync } from 'node:fs';
import { launchDoomed } from '../../kill/doomed-browser';
import { expectRetired, findJournal, isTorn } from '../../kill/journal';
import { runKills } from '../../kill/kill-rounds';
import { expect, storedRows, test } from '../../support/browser/browser';
import { reachCard, reviewCard } from '../../support/browser/study';

test.skip(process.platform === 'win32', 'Windows has no process groups to kill.');

test('five kills of the browser lose no answer and leave no half import', async ({ siteUrl }) => {
  await runKills(siteUrl, 5, 'everyday');
});

test("a crash that tears Chromium's journal loses nothing, two starts later", async ({
  siteUrl,
}) => {
  const profile = test.info().outputPath('profile');
  async function visit<T>(use: (page) => Promise<T>) {
    const { page, close } = await launchDoomed(profile);
    await page.goto(`${siteUrl}study`);
    return use(page).finally(close);
  }
  await visit(reviewCard);
  const journal = findJournal(profile)!;
  test.skip(!journal, 'This Chromium does not keep IndexedDB in LevelDB.');
  expect(isTorn(journal)).toBe(false);
  // A record that promises 100 bytes, and ends after three.
  appendFileSync(journal, Uint8Array.of(1, 2, 3, 4, 100, 0, 1, 5, 6, 7));
  expect(isTorn(journal)).toBe(true);

  await visit(async (page) => {
    await reviewCard(page);
    await expectRetired(journal);
  });
  await visit(async (page) => {
    await reachCard(page);
    expect(await storedRows(page, 'log')).toHaveLength(2);
  });
});

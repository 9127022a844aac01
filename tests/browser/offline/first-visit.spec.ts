import { expect, storedRows } from '../../support/browser/browser';
import { becomeVisible, test } from '../../support/browser/offline';
import { builtInDecks, reviewCard } from '../../support/browser/study';

test('a first visit studies the first deck while the others cannot be had, and fetches them later', async ({
  page,
  host,
}) => {
  host.quirk = (path, response) => {
    if (!/assets\/(?!references\.).*\.json$/.test(path)) return false;
    response.writeHead(503).end();
    return true;
  };
  await page.goto('study');
  await reviewCard(page);
  await page.goto('./');
  await expect(page.getByText('Saving for offline use did not finish')).toBeVisible();
  expect(await storedRows(page, 'decks')).toHaveLength(1);

  host.quirk = null;
  await becomeVisible(page);
  await expect(page.getByText('Ready offline')).toBeVisible();
  await expect
    .poll(async () => (await storedRows(page, 'decks')).length)
    .toBe(builtInDecks().length);
  expect(await storedRows(page, 'log')).toHaveLength(1);
});

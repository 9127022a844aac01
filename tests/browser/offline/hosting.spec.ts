import { expect } from '../../support/browser/browser';
import { install, savedPaths, test } from '../../support/browser/offline';
import { reviewCard } from '../../support/browser/study';

test('after one visit to a host with clean URLs, never-visited deep links work offline', async ({
  page,
  host,
}) => {
  host.quirk = (path, response) =>
    path.endsWith('/index.html') &&
    Boolean(response.writeHead(308, { Location: path.replace('index.html', '') }).end());
  await install(page);
  expect(host.asked).toContain('/index.html');
  // This host has no page of its own for a wrong address.
  await page.goto('nope');
  await expect(page.getByRole('link', { name: 'Go to today' })).toBeVisible();
  host.isDown = true;
  await page.goto('study?deck=course%3Areferences');
  await reviewCard(page);
  await page.goto('settings/#anything');
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible();
  const [licences] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  await expect(licences.locator('body')).toContainText('SIL Open Font License', {
    ignoreCase: true,
  });
  await page.goto('no/such/screen');
  await expect(page.getByRole('heading', { name: 'Nothing lives here' })).toBeVisible();
});

test('a sibling app keeps its pages, and the files that it deletes are saved again', async ({
  page,
  host,
}) => {
  host.quirk = (path, response) =>
    path === '/sibling/' &&
    Boolean(response.writeHead(200, { 'Content-Type': 'text/html' }).end('<h1>Sibling</h1>'));
  await install(page);
  const saved = await savedPaths(page);
  await page.goto('sibling/');
  await expect(page.getByRole('heading')).toHaveText('Sibling');
  await page.evaluate(async () => Promise.all((await caches.keys()).map((n) => caches.delete(n))));

  await page.goto('./');
  await expect.poll(() => savedPaths(page)).toEqual(saved);
  host.isDown = true;
  await page.goto('study');
  await reviewCard(page);
});

test('a first install that is cut off says so, and finishes when the network is back', async ({
  page,
  host,
}) => {
  host.quirk = (path, response) => path.includes('maskable') && Boolean(response.destroy());
  await page.goto('./');
  await expect(page.getByText('Saving for offline use did not finish')).toBeVisible();
  host.quirk = null;
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect(page.getByText('Ready offline')).toBeVisible();
  await expect(page.getByText('A new version is ready')).toBeHidden();
});

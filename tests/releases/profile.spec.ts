import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { filesBelow } from '../../scripts/build/files';
import { button, expect } from '../support/browser/browser';
import { importFiles } from '../support/browser/import';
import { becomeVisible, install, test } from '../support/browser/offline';
import { storedTables, type Tables } from '../support/browser/stored-tables';
import { expectKept } from './kept';
import { ADDRESSES, SETTINGS, useRelease } from './released-learner';
import { RELEASES } from './releases';

async function expectSettings(page: Page) {
  await page.goto('settings');
  for (const [label, value] of Object.entries(SETTINGS))
    await expect(page.getByLabel(label).first()).toHaveValue(value);
}

async function expectAddresses(page: Page, { cards }: Tables) {
  const own = encodeURIComponent(cards.find(({ key }) => key.startsWith('rust/')).key);
  for (const [address, sign] of ADDRESSES) {
    await page.goto(address.replace('OWN_CARD', own));
    await expect(page.locator(sign).first(), address).toBeVisible();
  }
}

for (const { commit, folder } of RELEASES) {
  test(`a profile of release ${commit} updates whole, and its backup opens elsewhere`, async ({
    page,
    host,
    browser,
  }) => {
    host.publish(join(folder, 'build'));
    await install(page);
    const backup = await useRelease(page, folder);
    const before = await storedTables(page);

    await test.step('the list of addresses is true of the release, and whole', async () => {
      await expectAddresses(page, before);
      const routes = filesBelow(join(folder, 'build')).filter((path) =>
        path.endsWith('/index.html'),
      );
      const listed = ADDRESSES.map(([address]) => `${address.split('?')[0]}/index.html`);
      expect(listed).toEqual(expect.arrayContaining(routes));
    });

    await test.step('the update comes through the service worker', async () => {
      await page.goto('./');
      host.publish('build');
      await becomeVisible(page);
      await expect(button(page, 'Update')).toBeVisible({ timeout: 120_000 });
      host.isDown = true;
      await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
      await expect(button(page, 'Study')).toBeVisible({ timeout: 120_000 });
      await expectSettings(page);
      await expect(page.locator('[data-version]')).toHaveText(
        readFileSync('build/.version', 'utf8'),
      );
    });

    await test.step('every review, card, setting and due date is there', async () => {
      expectKept(await storedTables(page), before);
      await expect(page.getByRole('radio', { name: 'Dark' })).toBeChecked();
    });

    await test.step('every address still works, offline', () => expectAddresses(page, before));

    await test.step('its backup restores in a new browser', async () => {
      host.isDown = false;
      const context = await browser.newContext({ serviceWorkers: 'block' });
      const fresh = await context.newPage();
      await importFiles(fresh, { name: 'backup.outlives', content: backup });
      expectKept(await storedTables(fresh), before);
      await expectSettings(fresh);
      await context.close();
    });
  });
}

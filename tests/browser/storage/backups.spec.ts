import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { readFile } from '../../../src/lib/formats/read-file';
import {
  button,
  expect,
  expectWellMade,
  startSite,
  storedRows,
  test,
} from '../../support/browser/browser';
import { chooseFiles, importFiles } from '../../support/browser/import';
import { openTab } from '../../support/browser/offline';
import { reviewCard } from '../../support/browser/study';

const NOON = new Date('2030-03-10T12:00:00+01:00');
const reminder = (page: Page) => page.getByRole('region', { name: 'Backup reminder' });
const restoreOffer = (page: Page) => page.getByRole('link', { name: 'Restore a backup' });

test.beforeEach(({ context }) => context.clock.setFixedTime(NOON));

async function backUp(page: Page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Back up').click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

test('Back up downloads every review, and Settings says when', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persisted = async () => 'asked' in sessionStorage;
    navigator.storage.persist = async () => Boolean((sessionStorage.asked = 'yes'));
  });
  await page.goto('./');
  await expect(restoreOffer(page)).toHaveAttribute('href', '/import');
  await openTab(page, 'Settings');
  await expect(page.getByText('No backup yet.')).toBeVisible();
  await expect(page.getByText('Storage is not persistent')).toBeVisible();

  await page.goto('study');
  await reviewCard(page);
  await page.goto('./');
  await page.waitForFunction(() => sessionStorage.asked);
  await expect(restoreOffer(page)).toBeHidden();
  await openTab(page, 'Settings');
  await expect(page.getByText('Storage is persistent')).toBeVisible();

  const { name, bytes } = await backUp(page);
  expect(name).toBe('backup-2030-03-10.outlives');
  expect((await readFile(bytes, name)).backup!.log).toEqual(await storedRows(page, 'log'));
  await expect(page.getByText('Last backup: today at 12:00.')).toBeVisible();
  await expectWellMade(page);
});

test('an installed iOS app gets the share sheet on a fresh tap, and a dismissed sheet is no backup', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const answers = ['AbortError', null, 'NotAllowedError'];
    Object.assign(navigator, {
      standalone: true,
      canShare: () => true,
      share: async ({ files }: { files: File[] }) => {
        sessionStorage.shared = `${files[0].name} ${navigator.userActivation.isActive}`;
        const refusal = answers.shift();
        if (refusal) throw new DOMException('', refusal);
      },
    });
  });
  await page.goto('settings');
  await button(page, 'Back up').click();
  await button(page, 'Share…').click();
  expect(await page.evaluate(() => sessionStorage.shared)).toBe('backup-2030-03-10.outlives true');
  expect((await storedRows(page, 'device')).map(({ name }) => name)).not.toContain(
    'lastBackupAtMs',
  );
  await button(page, 'Share…').click();
  await expect(page.getByText('Last backup: today')).toBeVisible();
  await button(page, 'Share…').click();
  await expect(page.getByRole('alert')).toContainText('Download it instead');
});

test('after a week of study the reminder shows, can be put off, and ends with a backup', async ({
  page,
  context,
}) => {
  await page.goto('study');
  await reviewCard(page);
  const [today] = await storedRows(page, 'tallies');
  const week = [1, 2, 3, 4, 5, 6].map((ago) => ({ ...today, day: today.day - ago, answers: 30 }));
  await page.evaluate(
    (week) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('outlives');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('tallies', 'readwrite');
          week.forEach((tally) => transaction.objectStore('tallies').put(tally));
          transaction.oncomplete = resolve;
        };
      }),
    week,
  );
  await page.goto('./');
  await expect(reminder(page)).toContainText('181 reviews');
  await expectWellMade(page);
  await button(page, 'Not now').click();
  await expect(reminder(page)).toBeHidden();
  await expect
    .poll(() => storedRows(page, 'device'))
    .toContainEqual({ name: 'backupPutOffAtMs', value: NOON.getTime() });

  await context.clock.setFixedTime(new Date('2030-03-25T12:00:00+01:00'));
  await page.reload();
  await backUp(page);
  await expect(reminder(page)).toContainText('Backed up.');
});

test('two devices swap backups on the import screen and agree; a stale or damaged one changes nothing', async ({
  page: phone,
  context,
  allowedOrigins,
}) => {
  // Another origin has storage of its own.
  const site = await startSite();
  allowedOrigins.push(new URL(site.url).origin);
  const laptop = await context.newPage();
  const homes = new Map([
    [phone, './'],
    [laptop, site.url],
  ]);
  const open = (page: Page, route: string) => page.goto(homes.get(page) + route);
  const bringIn = async (page: Page, content: string | Uint8Array) => {
    await open(page, 'import');
    return importFiles(page, { name: 'notes.md', content });
  };
  const fileOf = async (page: Page) => {
    await open(page, 'settings');
    return (await backUp(page)).bytes;
  };
  const stateOf = async (page: Page) => {
    const tables = ['log', 'loads', 'tallies', 'preferences'];
    const rows = await Promise.all(tables.map((table) => storedRows(page, table)));
    return [...rows, (await readFile(await fileOf(page), '')).backup!.cards];
  };

  await bringIn(phone, '## Mine {#mine}\n\nFirst wording.\n');
  const stale = await fileOf(phone);
  await bringIn(phone, '## Mine {#mine}\n\nSecond wording.\n');
  for (const [page, grade] of [
    [phone, 'Easy'],
    [laptop, 'Again'],
  ] as const) {
    await open(page, 'study');
    await reviewCard(page, grade);
  }
  const [fromPhone, fromLaptop] = [await fileOf(phone), await fileOf(laptop)];
  await expect(await bringIn(laptop, fromPhone)).toContainText('1 review new to this device');
  await bringIn(phone, fromLaptop);
  const merged = await stateOf(phone);
  expect(merged[0]).toHaveLength(2);
  expect(merged[4]).toMatchObject([{ card: { back: { markdown: 'Second wording.' } } }]);
  expect(await stateOf(laptop)).toEqual(merged);

  await open(laptop, 'import');
  await chooseFiles(laptop, { name: 'cut.outlives', content: fromPhone.subarray(0, -9) });
  await expect(laptop.getByRole('alert')).toContainText('The backup is damaged');
  await bringIn(laptop, stale);
  expect(await stateOf(laptop)).toEqual(merged);
  await site.stop();
});

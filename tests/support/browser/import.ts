import { expect, type Page } from '@playwright/test';
import { button } from './browser';

/** A path, or a file made in the test. */
export type TestFile = string | { name: string; content: string | Uint8Array };

/** Opens the import screen unless it is open, and chooses files. `site` ends with a slash. */
export async function chooseFiles(page: Page, files: TestFile | TestFile[], site = '') {
  if (!/\/import\/?$/.test(page.url())) await page.goto(`${site}import`);
  const all = [files].flat().map((file) =>
    typeof file === 'string'
      ? file
      : {
          name: file.name,
          mimeType: 'application/octet-stream',
          buffer: Buffer.from(file.content),
        },
  );
  await page.locator('input[type=file]').setInputFiles(all as string[]);
}

/** Presses Import in a preview, and returns the report. */
export async function confirmImport(page: Page) {
  await button(page, 'Import').click();
  const report = page.getByRole('status').locator('[data-import-report]');
  await expect(report).toBeVisible();
  return report;
}

/** Imports decks or a backup as a learner would, and returns the report. */
export async function importFiles(
  page: Page,
  files: TestFile | TestFile[],
  { site = '', keepHistory = false } = {},
) {
  await chooseFiles(page, files, site);
  await expect(button(page, 'Import')).toBeVisible();
  if (keepHistory) await page.getByLabel('Keep review history').check();
  return confirmImport(page);
}

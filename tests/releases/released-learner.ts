// Uses the screens as they were released, so it shares no helper with the tests of today's screens.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

async function review(page: Page, grade: string) {
  const card = page.locator('[data-card-id]');
  await expect(card.or(page.locator('[data-lesson]'))).toBeVisible();
  if (await page.locator('[data-lesson]').isVisible()) await button(page, 'Start').click();
  const shown = await card.elementHandle();
  await button(page, /^(I don't know|Show the fix|Show answer)$/).click();
  await button(page, grade).click();
  await shown!.waitForElementState('hidden');
}

export const SETTINGS = {
  'New cards a day': '7',
  'Reviews a day': '50',
  'Desired retention': '85',
  'The day turns at': '2',
};

/** Studies, imports, writes and changes settings. Returns a backup of it all. */
export async function useRelease(page: Page, folder: string) {
  await page.goto('study');
  for (const grade of ['Easy', 'Again', 'Good', 'Hard', 'Easy']) await review(page, grade);
  await button(page, 'Undo').click();
  await expect(page.getByText('Undone')).toBeVisible();

  for (const file of ['text/deck.lock.json', 'text/rust.csv', 'anki/modern.apkg']) {
    await page.goto('import');
    await page.locator('input[type=file]').setInputFiles(join(folder, 'tests/fixtures', file));
    if (file.endsWith('.apkg')) await page.getByLabel('Keep review history').check();
    await button(page, 'Import').click();
    await expect(page.locator('[data-import-report]')).toBeVisible();
  }
  await page.goto('study?deck=rust');
  await review(page, 'Easy');

  await page.goto('settings');
  for (const [label, value] of Object.entries(SETTINGS)) {
    await page.getByLabel(label).fill(value);
    await page.keyboard.press('Enter');
  }
  await page.getByRole('radio', { name: 'Dark' }).check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Back up').click(),
  ]);
  return readFileSync(await download.path());
}

const CARD = 'course:borrows/readers-or-writer';

/** Every route and query of the release, with something that only its screen shows. */
export const ADDRESSES: [string, string][] = [
  ['./', 'h1:text-is("Today")'],
  ['study', '[data-card-id][data-card-kind], [data-lesson]'],
  ['study?deck=course:borrows', '[data-deck-id="course:borrows"], [data-lesson]'],
  ['study?practice=mistakes', '[data-card-id]'],
  ['study?practice=deck&deck=course:async', '[data-deck-id="course:async"]'],
  [`study?practice=cards&cards=["${CARD}"]`, '[data-card-id="readers-or-writer"]'],
  ['decks', 'a[href*="course%3Aasync"]'],
  ['decks/deck?id=course:async', 'h1:text-is("Async")'],
  ['decks/lesson?id=course:borrows', 'a[href*="doc.rust-lang.org"]'],
  [
    'cards?text=readers&code=E0502&kind=compiles&state=new&deck=course:borrows',
    'a[href*="readers-or-writer"]',
  ],
  [`cards/card?key=${CARD}`, '[role=heading]:has-text("Many readers or one writer")'],
  ['edit', 'h1:text-is("New deck")'],
  ['edit?deck=rust', 'h1:text-is("Edit deck")'],
  ['edit?deck=rust&add', 'button:has-text("Add card")'],
  ['edit?card=OWN_CARD', 'h1:text-is("Edit card")'],
  ['import', 'h1:text-is("Import")'],
  ['import?share=failed', '[role=alert]:has-text("share")'],
  ['progress', 'h1:text-is("Progress")'],
  ['settings', 'h1:text-is("Settings")'],
];

import { readFileSync } from 'node:fs';
import { expect, storedRows, test } from '../../support/browser/browser';
import { importFiles } from '../../support/browser/import';

const anki = JSON.parse(readFileSync('tests/fixtures/anki/expected.json', 'utf8'));

// Far from where the samples were written: a due date is a date, wherever it is read.
test.use({ timezoneId: 'Pacific/Auckland' });

test("a whole collection keeps Anki's due dates, and its note type's look", async ({ page }) => {
  await importFiles(page, 'tests/fixtures/anki/modern.colpkg', { keepHistory: true });
  const dues = (cards) => cards.flatMap(({ due }) => (due ? JSON.stringify(due) : [])).sort();
  const schedules = await storedRows(page, 'schedules');
  expect(dues(schedules.map(({ schedule }) => schedule))).toEqual(dues(anki.cards));

  const rows = await storedRows(page, 'cards');
  const { key } = rows.find(({ card }) => card.back?.html.includes('class="meaning"'));
  await page.goto(`cards/card?${new URLSearchParams({ key })}`);
  await expect(page.locator('.meaning')).toHaveCSS('text-align', 'left');
});

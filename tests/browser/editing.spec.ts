import { readFileSync } from 'node:fs';
import { button, expect, expectWellMade, storedRows, test } from '../support/browser/browser';
import { chooseFiles, confirmImport, importFiles } from '../support/browser/import';
import { reviewCard } from '../support/browser/study';

const RULES = { name: 'rules.md', content: '## One {#a}\n\nA\n\n## =1+1 is `Vec<T>` {#b}\n\nB\n' };

const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const preview = (page) => page.getByRole('region', { name: /^Preview/ });
const ownCards = async (page) =>
  (await storedRows(page, 'cards'))
    .filter(({ key }) => !key.startsWith('course:'))
    .sort((a, b) => a.position - b.position);

test('a deck is written with a card of each kind, and studied', async ({ page }) => {
  await page.goto('decks');
  await link(page, 'New deck').click();
  await field(page, 'Name').fill('Mine');
  await field(page, 'Lesson').fill('Read **this** first.');
  await expect(preview(page)).toContainText('Read this first.');
  await expectWellMade(page);
  await button(page, 'Create deck').click();
  const add = async (report) => {
    await button(page, 'Add card').click();
    await expect(page.getByRole('status')).toHaveText(report);
  };

  await button(page, 'Add card').click();
  await expect(page.getByText('Front: it is empty')).toBeVisible();
  await field(page, 'Front').pressSequentially('It’s `&‘a T`?');
  await expect(field(page, 'Front')).toHaveValue("It’s `&'a T`?");
  await field(page, 'Back').fill('<b>Yes</b>');
  await expect(preview(page)).toContainText('<b>Yes</b>');
  await add('1 card added to Mine.');

  await button(page, 'Cloze').click();
  await field(page, 'Text').fill('{{c1::One}} writer or many readers');
  await field(page, 'Text').evaluate((area) => area.setSelectionRange(22, 26));
  await button(page, 'Gap').click();
  await expect(preview(page)).toContainText('One writer or [...] readers');
  await add('2 cards added to Mine.');

  await button(page, 'Compiles').click();
  await button(page, 'Start from an example').click();
  await expectWellMade(page);
  await button(page, 'Markdown').click();
  const template = await field(page, 'Card').inputValue();
  await field(page, 'Card').fill(`Look.\n\n${template.replace('compile_fail', 'fails')}`);
  await expect(page.getByRole('button', { name: /^Line 3: unknown word "fails"/ })).toBeVisible();
  await expectWellMade(page);
  await field(page, 'Card').fill(template);
  await add('1 card added to Mine.');
  await button(page, 'Fix').click();
  await button(page, 'Start from an example').click();
  await expect(preview(page)).toContainText('Not compiler-checked');
  // The preview lies inside the form, and its buttons must not send it.
  await button(page, 'Copy').first().click();
  await expectWellMade(page);
  await add('1 card added to Mine.');

  const cards = await ownCards(page);
  expect(cards.map(({ card }) => card.kind)).toEqual([
    'basic',
    'cloze',
    'cloze',
    'compiles',
    'fix',
  ]);
  await page.getByRole('link', { name: 'Back' }).click();
  await link(page, 'Edit deck').click();
  await field(page, 'Name').fill('Renamed');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Renamed');
  await button(page, 'Study this deck').click();
  expect(await reviewCard(page)).toBe(cards[0].key);
});

test('unsaved text is guarded, and outlives the page', async ({ page }) => {
  await importFiles(page, RULES);
  await page.goto('edit?card=rules%2Fa');
  await field(page, 'Back').fill('Unsaved');
  page.once('dialog', (dialog) => dialog.dismiss());
  await link(page, 'Today').click();
  await expect(field(page, 'Back')).toHaveValue('Unsaved');

  await page.reload();
  await expect(page.getByText('left unsaved')).toBeVisible();
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/cards\/card/);
  expect((await ownCards(page))[0].card.back.markdown).toBe('Unsaved');

  await chooseFiles(page, RULES);
  await expect(page.getByLabel('Replace my edits')).not.toBeChecked();
  await expect(await confirmImport(page)).toContainText('1 card that you edited left alone');
});

test('Back asks once about unsaved text', async ({ page }) => {
  await importFiles(page, RULES);
  await page.goto('cards/card?key=rules%2Fa');
  await link(page, 'Edit').click();
  await field(page, 'Back').fill('Unsaved');
  // The learner stays the first time, and would agree to anything after that.
  let questions = 0;
  page.on('dialog', (dialog) => (++questions === 1 ? dialog.dismiss() : dialog.accept()));
  await page.evaluate(() => {
    window.steps = 0;
    addEventListener('popstate', () => window.steps++);
  });
  await link(page, 'Back').click();
  // A refused step back is taken forward again.
  await page.waitForFunction(() => window.steps === 2);
  expect(questions).toBe(1);
  await expect(field(page, 'Back')).toHaveValue('Unsaved');

  await link(page, 'Back').click();
  await expect(link(page, 'Edit')).toBeVisible();
  expect(questions).toBe(2);
});

test('changing a checked program removes its label', async ({ page }) => {
  await importFiles(page, 'decks/01-references.lock.json');
  const { key } = (await ownCards(page)).find(({ card }) => card.kind === 'compiles');
  await page.goto(`edit?${new URLSearchParams({ card: key })}`);
  await button(page, 'Markdown').click();
  const text = await field(page, 'Card').inputValue();
  await field(page, 'Card').fill(text.replace('long enough.', 'long enough. Indeed.'));
  await expect(preview(page)).toContainText(/Indeed\..*By its author's word, checked with rustc/s);
  await field(page, 'Card').fill(text.replace('\nfn ', '\npub fn '));
  await expect(page.getByRole('alert')).toContainText('no longer be compiler-checked');
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/cards\/card/);
  expect((await ownCards(page)).find((row) => row.key === key).card.checkedBy).toBeNull();
});

test('deleting asks first, and is undone at once or later', async ({ page }) => {
  await importFiles(page, RULES);
  await link(page, 'Study').click();
  await reviewCard(page);
  const queue = async () =>
    (await storedRows(page, 'schedules')).filter(({ deckId }) => deckId === 'rules');
  const retired = async () => (await queue()).map((row) => row.retired);
  const before = await queue();
  const remove = async (label) => {
    await button(page, label).click();
    await button(page, 'Delete').click();
    await expect(page.getByRole('status')).toContainText('was deleted');
  };

  await page.goto('edit?card=rules%2Fa');
  await remove('Delete card');
  expect(await retired()).toEqual([true, false]);
  await link(page, 'Open the deck').click();
  await page.getByText('Deleted cards').click();
  await button(page, 'Restore One').click();
  await expect.poll(queue).toEqual(before);

  await button(page, 'Delete deck').click();
  await expectWellMade(page);
  await button(page, 'Keep').click();
  await remove('Delete deck');
  expect(await retired()).toEqual([true, true]);
  await expectWellMade(page);
  await button(page, 'Undo').click();
  await remove('Delete deck');
  await link(page, 'All decks').click();
  await page.getByText('Deleted decks').click();
  await button(page, 'Restore rules').click();
  await expect.poll(queue).toEqual(before);
});

test('exports import back, and a built-in deck takes its history along', async ({
  page,
  browser,
  baseURL,
}) => {
  const exported = async (id, format) => {
    await page.goto(`decks/deck?${new URLSearchParams({ id })}`);
    await button(page, 'Export').click();
    await page.getByRole('button', { name: format }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      link(page, 'Download').click(),
    ]);
    return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
  };
  await importFiles(page, RULES);
  for (const format of ['Markdown', 'CSV']) {
    const report = await importFiles(page, await exported('rules', format));
    await expect(report).toContainText(/nothing changed.*2 cards unchanged/s);
  }

  await page.goto('study?deck=course%3Areferences');
  await reviewCard(page);
  const file = await exported('course:references', 'Anki package');
  await expectWellMade(page);
  const { cards } = (await storedRows(page, 'loads')).find(
    ({ scope }) => scope === 'course:references',
  );
  await expect(await importFiles(page, file, { keepHistory: true })).toContainText(
    new RegExp(`nothing changed.*${cards} cards unchanged`, 's'),
  );
  const otherDevice = await browser.newPage({ baseURL });
  await expect(await importFiles(otherDevice, file, { keepHistory: true })).toContainText(
    '1 review added',
  );
  await otherDevice.close();
});

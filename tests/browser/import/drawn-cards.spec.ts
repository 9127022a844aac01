import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { chooseFiles, confirmImport, importFiles } from '../../support/browser/import';
import { reachCard, shownCard } from '../../support/browser/study';

const misread = (name: string) => `tests/fixtures/misread/${name}`;

async function study(page, file) {
  await importFiles(page, file);
  const deck = (await storedRows(page, 'decks')).find(({ id }) => !id.startsWith('course:'));
  await page.goto(`study?deck=${deck.id}`);
  await reachCard(page);
  return shownCard(page);
}

/** A headless browser has no voices. */
function giveVoices(page, voices) {
  return page.addInitScript((voices) => {
    window.spoken = [];
    window.SpeechSynthesisUtterance = function (text) {
      this.text = text;
    };
    speechSynthesis.getVoices = () => voices;
    speechSynthesis.speak = ({ text, voice }) => window.spoken.push([text, voice.name]);
  }, voices);
}
const REMOTE = { name: 'Remote', lang: 'de-DE', localService: false };

test("a button speaks a word with the device's own voice, and does not show it", async ({
  page,
}) => {
  await giveVoices(page, [REMOTE, { name: 'Own', lang: 'de_AT', localService: true }]);
  const card = await study(page, misread('anki-tts-tag.apkg'));
  await button(page, 'Listen').click();
  expect(await page.evaluate(() => window.spoken)).toEqual([['Apfel', 'Own']]);
  await expect(card.getByText(/Apfel|anki:tts/)).toHaveCount(0);
  await expectWellMade(page);
});

test('without a voice of its own the device sends nothing away, and offers the words', async ({
  page,
}) => {
  await giveVoices(page, [REMOTE]);
  const card = await study(page, misread('anki-tts-tag.apkg'));
  await button(page, 'Listen').click();
  await card.getByText('no voice for de-DE').click();
  await expect(card.locator('details[open]')).toContainText('Apfel');
  expect(await page.evaluate(() => window.spoken)).toEqual([]);
});

test("the add-on's occlusion shows its picture under its masks", async ({ page }) => {
  const card = await study(page, misread('occlusion-addon.apkg'));
  const [picture, masks] = [card.locator('#io-original img'), card.locator('#io-overlay img')];
  await expect(card.locator('#io-wrapper')).toHaveCSS('opacity', '1');
  await expect(picture).toBeVisible();
  expect(await masks.boundingBox()).toEqual(await picture.boundingBox());
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(masks).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await button(page, 'Show answer').click();
  await expect(picture.last()).toBeVisible();
  await expect(masks.last()).not.toHaveAttribute('src', await masks.first().getAttribute('src'));
});

test("Anki's own occlusion lays its mask on the right part of the picture", async ({ page }) => {
  await importFiles(page, 'tests/fixtures/anki/modern.apkg');
  const { key } = (await storedRows(page, 'cards')).find(({ card }) =>
    card.front?.html.includes('occlusion'),
  );
  await page.goto(`cards/card?${new URLSearchParams({ key })}`);
  const frame = page.locator('.occlusion').first();
  await expect(frame.locator('img')).toHaveJSProperty('complete', true);
  await expect(frame.locator('rect')).toHaveCSS('fill', 'rgb(255, 142, 142)');
  await expect(frame.locator('svg')).toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  await expect(page.locator('.occlusion rect').last()).toHaveCSS('fill', 'none');
  await expect(async () => {
    const picture = await frame.locator('img').boundingBox();
    expect(await frame.locator('svg').boundingBox()).toEqual(picture);
    const width = await frame.locator('rect').evaluate((rect) => rect.getBBox().width);
    expect(width / picture.width).toBeCloseTo(0.5);
  }).toPass();
});

test('what an animation would have faded in is shown', async ({ page }) => {
  const content =
    'front,back\n"<div style=""opacity:0;animation:appear 1s forwards"">Faded</div>",Back';
  const card = await study(page, { name: 'faded.csv', content });
  await expect(card.getByText('Faded', { exact: true })).toHaveCSS('opacity', '1');
});

test('aligned equations have no numbers', async ({ page }) => {
  const card = await study(page, misread('align-numbers.apkg'));
  await expect(card.locator('.tml-eqn')).toHaveCount(3);
  const numbers = await card
    .locator('.tml-eqn')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one, '::before').content));
  expect(numbers).toEqual(['none', 'none', 'none']);
});

test('direction follows the text, and code stays left to right', async ({ page }) => {
  const card = await study(page, {
    name: 'rtl.csv',
    content: 'front,back\nVec مرحبا يا `&mut x;` صديقي!,Hello my friend!',
  });
  await button(page, 'Show answer').click();
  await expect(card.getByText('صديقي')).toHaveCSS('direction', 'rtl');
  await expect(card.locator('code')).toHaveCSS('direction', 'ltr');
  await expect(card.getByText('Hello')).toHaveCSS('direction', 'ltr');
  await importFiles(page, misread('rtl-direction.csv'));
  await page.goto('cards?deck=rtl-direction');
  await expect(page.getByText('مرحبا يا صديقي!')).toHaveCSS('direction', 'rtl');
});

test('a table without a front is refused until its columns are chosen', async ({ page }) => {
  await chooseFiles(page, misread('header-without-front.csv'));
  await expect(page.getByRole('alert')).toContainText('names no front');
  await expect(button(page, 'Import')).toHaveCount(0);
  await expectWellMade(page);
  await page.getByLabel('Column 2').selectOption('front');
  await expect(await confirmImport(page)).toContainText('4 cards added');
});

test('any separators can be typed for a Quizlet list', async ({ page }) => {
  await chooseFiles(page, {
    name: 'list.txt',
    content: 'own IS have NEXT move IS give NEXT lend IS share',
  });
  await page.getByLabel('Between sides').fill(' IS ');
  await page.getByLabel('Between sides').blur();
  await expect(button(page, 'Import')).toBeEnabled();
  await page.getByLabel('Between cards').fill(' NEXT ');
  await page.getByLabel('Between cards').blur();
  await expect(page.getByText('1 of 3')).toBeVisible();
  await expectWellMade(page);
  await expect(await confirmImport(page)).toContainText('3 cards added');
});

test('a spreadsheet is imported', async ({ page }) => {
  await expect(await importFiles(page, misread('spreadsheet.xlsx'))).toContainText('3 cards added');
});

import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { importFiles } from '../../support/browser/import';
import { reviewCard } from '../../support/browser/study';

const FILE = { name: 'rules.csv', content: 'front,back\nOne?,1\nTwo?,2' };

test('a deck removed for good loses its cards and keeps its answers, and its file makes a new deck', async ({
  page,
}) => {
  const ownDecks = async () =>
    (await storedRows(page, 'cards'))
      .map(({ key }) => key.split('/')[0])
      .filter((id) => id.startsWith('rules'));
  await importFiles(page, FILE);
  await page.goto('study?deck=rules');
  await reviewCard(page);
  await page.goto('decks/deck?id=rules');
  await button(page, 'Delete deck').click();
  await button(page, 'Delete').click();
  await page.getByRole('link', { name: 'All decks' }).click();
  await page.getByText('Deleted decks (1)').click();
  await expectWellMade(page);
  await button(page, 'Remove for good').click();
  await button(page, 'Delete').click();
  await expect(page.getByText('Deleted decks')).toBeHidden();
  expect(await ownDecks()).toEqual([]);
  expect(await storedRows(page, 'log')).toHaveLength(1);

  await importFiles(page, FILE);
  await page.goto('');
  await importFiles(page, { ...FILE, content: `${FILE.content}\nThree?,3` });
  expect(await ownDecks()).toEqual(Array(3).fill('rules.2'));
});

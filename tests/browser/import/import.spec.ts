import { randomBytes } from 'node:crypto';
import { createServer } from 'node:http';
import { button, expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { chooseFiles, confirmImport, importFiles } from '../../support/browser/import';
import { reviewCard } from '../../support/browser/study';

const WORDS = 'Front,Back\nder Hund,the dog\ndie Katze,the cat\ndas Pferd,the horse\n';
const words = (content = WORDS) => ({ name: 'words.csv', content });
const MANY = 10_000;
const large = words(
  `Front,Back\n${Array.from({ length: MANY }, (_, at) => `question ${at},answer ${at}`).join('\n')}`,
);

const counts = (page) => page.getByRole('list', { name: 'Cards' }).getByRole('listitem');
const ownRows = async (page, table) =>
  (await storedRows(page, table)).filter((row) => !(row.key ?? row.id).startsWith('course:'));
const ownCounts = (page) =>
  Promise.all(
    ['decks', 'cards', 'schedules'].map(async (table) => (await ownRows(page, table)).length),
  );

test('a package is previewed with its cards, and its history is taken only when asked for', async ({
  page,
}) => {
  await page.goto('import');
  await expect(page.locator('input[type=file]')).not.toHaveAttribute('accept');
  await expectWellMade(page);
  await chooseFiles(page, 'tests/fixtures/anki/legacy.colpkg');
  await expect(page.locator('[data-side=Back]')).toContainText('Every other lifetime.');
  await expect(page.getByRole('list', { name: 'Cards' })).toContainText(/0\s*skipped/);
  await expect(page.getByLabel('Keep review history')).not.toBeChecked();
  await expectWellMade(page);
  expect(await ownCounts(page)).toEqual([0, 0, 0]);

  await expect(await confirmImport(page)).not.toContainText('reviews added');
  await expectWellMade(page);
  const report = await importFiles(page, 'tests/fixtures/anki/legacy.colpkg', {
    keepHistory: true,
  });
  const reviews = (await storedRows(page, 'log')).filter(({ type }) => type === 'review');
  await expect(report).toContainText(`${reviews.length} reviews added`);
});

test('the same file changes nothing, an edited one keeps progress, and a namesake stands apart', async ({
  page,
}) => {
  await importFiles(page, words());
  await page.getByRole('link', { name: 'Study' }).click();
  const key = await reviewCard(page, 'Easy');
  const [cards, schedules] = [await ownRows(page, 'cards'), await ownRows(page, 'schedules')];
  await expect(await importFiles(page, words())).toContainText('nothing changed');
  expect(await ownRows(page, 'cards')).toEqual(cards);

  await chooseFiles(
    page,
    words(WORDS.replace('the dog', 'the hound').replace('das Pferd,the horse', 'Maus,mouse')),
  );
  await expect(counts(page)).toHaveText([
    '1 new',
    '1 changed',
    '1 unchanged',
    '1 missing',
    '0 skipped',
  ]);
  await page.getByText('Missing from the file').click();
  await expect(page.getByText('das Pferd')).toBeVisible();
  await page.getByLabel('Remove missing cards').check();
  await expect(await confirmImport(page)).toContainText('1 missing card removed');
  const of = (rows) => rows.find((row) => row.key === key);
  expect(of(await ownRows(page, 'cards')).card.back.html).toContain('the hound');
  expect(of(await ownRows(page, 'schedules'))).toEqual(of(schedules));

  await chooseFiles(page, words('Front,Back\nle soleil,sun\n'));
  await expect(page.getByText('You already have a deck of this name')).toBeVisible();
  await expect(counts(page).nth(3)).toHaveText('0 missing');
  await expectWellMade(page);
  await page.getByLabel(/^Where .* goes/).selectOption('update');
  await expect(counts(page).nth(3)).toHaveText('3 missing');
});

test('the encoding and the columns can be chosen', async ({ page }) => {
  // "да" in Windows-1251.
  await chooseFiles(page, words(Buffer.from([...Buffer.from('Front,Back\nyes,'), 0xe4, 0xe0])));
  const sample = page.locator('[data-side] .prose');
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(sample).toHaveText(['yes', 'да']);
  await page.getByLabel('Column 1').selectOption('back');
  await page.getByLabel('Column 2').selectOption('front');
  await expect(sample).toHaveText(['да', 'yes']);
  await expectWellMade(page);
  await confirmImport(page);
  expect((await ownRows(page, 'cards'))[0].card.front.html).toContain('да');
});

test('columns that leave no card cannot be imported until they are chosen again', async ({
  page,
}) => {
  await chooseFiles(page, words());
  await page.getByText('Encoding, separator and columns').click();
  await page.getByLabel('Column 1').selectOption('ignore');
  await expect(page.getByText('There is no card to import')).toBeVisible();
  await expect(button(page, 'Import')).toBeDisabled();
  await page.getByLabel('Column 1').selectOption('front');
  await expect(await confirmImport(page)).toContainText('3 cards added');
});

test('a column chosen while the file is read again keeps the choice before it', async ({
  page,
}) => {
  await chooseFiles(page, words('Front,Back\nyes,oui'));
  await page.getByText('Encoding, separator and columns').click();
  // In one task, so that no new preview can come between the two.
  await page.getByLabel(/^Column \d/).evaluateAll((selects) => {
    for (const [at, role] of ['back', 'front'].entries()) {
      selects[at].value = role;
      selects[at].dispatchEvent(new Event('change', { bubbles: true }));
    }
  });
  await expect(page.locator('[data-side] .prose')).toHaveText(['oui', 'yes']);
});

test('dropped files are imported together, and a broken one is named with its cause', async ({
  page,
}) => {
  await page.goto('import');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'words.csv'));
    transfer.items.add(new File(['PK\x03\x04 and no more'], 'cut.apkg'));
    transfer.items.add(new File(['Q: Why?\nA: Because.'], 'why.md'));
    return transfer;
  }, WORDS);
  await page.getByRole('heading', { name: 'Import' }).dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('alert')).toContainText('cut.apkg cannot be imported');
  await expectWellMade(page);
  await expect(await confirmImport(page)).toContainText(/3 cards added.*Left out.*1 card added/s);
});

test('cards come from pasted text and from an address', async ({ page, allowedOrigins }) => {
  const server = createServer((request, response) => {
    response
      .writeHead(request.url === '/words.csv' ? 200 : 404, { 'Access-Control-Allow-Origin': '*' })
      .end(WORDS);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  allowedOrigins.push(origin);
  const fetchFrom = async (path) => {
    await page.getByLabel('Address of a file').fill(origin + path);
    await button(page, 'Fetch').click();
  };

  await page.goto('import');
  await page.getByLabel('Paste cards').fill('one\tun\ntwo\tdeux');
  await page.getByLabel('Deck name').fill('Numbers');
  await button(page, 'Preview').click();
  await expect(await confirmImport(page)).toContainText('2 cards added');
  await fetchFrom('/gone.csv');
  await expect(page.getByRole('status')).toContainText('status 404');
  await fetchFrom('/words.csv');
  await expect(await confirmImport(page)).toContainText('3 cards added');
  expect((await ownRows(page, 'decks')).map(({ title }) => title)).toEqual(['Numbers', 'words']);
  server.close();
  server.closeAllConnections();
});

test('neither Cancel nor the end of the page leaves part of an import', async ({ page }) => {
  // From inside the page, so that it happens as soon as the first rows are written.
  const onceWriting = (action: 'cancel' | 'leave') =>
    page.evaluate((action) => {
      const observer = new MutationObserver(() => {
        const bar = document.querySelector('progress[value]')?.closest('[data-sticky-bar]');
        if (!bar) return;
        observer.disconnect();
        if (action === 'cancel') bar.querySelector('button')!.click();
        else location.reload();
      });
      observer.observe(document.body, { childList: true, subtree: true });
    }, action);
  page.on('dialog', (dialog) => dialog.accept());

  await chooseFiles(page, large);
  await expect(button(page, 'Import')).toBeVisible();
  await onceWriting('cancel');
  await button(page, 'Import').click();
  await expect(page.getByRole('status')).toHaveText('Cancelled. Nothing was changed.');
  expect(await ownCounts(page)).toEqual([0, 0, 0]);

  await onceWriting('leave');
  await Promise.all([page.waitForEvent('load'), button(page, 'Import').click()]);
  expect(await ownCounts(page)).toEqual([0, 0, 0]);
});

test('when storage fills, nothing is imported, and it can be tried again', async ({
  page,
  baseURL,
}) => {
  const { origin } = new URL(baseURL!);
  const devTools = await page.context().newCDPSession(page);
  // Before the first write, because Chromium remembers how much room there was.
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 6_000_000 });
  const rows = Array.from(
    { length: 100 },
    (_, at) => `card ${at},${randomBytes(40_000).toString('hex')}`,
  );
  await chooseFiles(page, words(`Front,Back\n${rows.join('\n')}`));
  await button(page, 'Import').click();
  await expect(page.getByRole('status')).toContainText('no storage left');
  expect(await ownCounts(page)).toEqual([0, 0, 0]);

  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await expect(await confirmImport(page)).toContainText('100 cards added');
});

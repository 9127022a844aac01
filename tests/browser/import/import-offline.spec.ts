import { readFileSync } from 'node:fs';
import { button, expect, storedRows } from '../../support/browser/browser';
import { confirmImport, importFiles, type TestFile } from '../../support/browser/import';
import { install, test } from '../../support/browser/offline';
import { grade, reachCard, reveal, shownCard, shownKey } from '../../support/browser/study';

const made = (name: string, content: string | Uint8Array) => ({ name, content });
const QUIZ = `[[questions]]
type = "Tracing"
prompt.program = """
fn main() {
  let quiz = 1;
  quiz += 1;
}
"""
answer.doesCompile = false
context = "It is not mutable."
`;

/** Each file with some text of its first card. */
const FILES: [TestFile, string][] = [
  [made('own.md', '## Who owns a `Box<T>`? {#box}\n\nOne owner.\n'), 'Who owns a Box<T>?'],
  [made('lock.json', readFileSync('decks/01-references.lock.json')), 'fn '],
  ['tests/fixtures/anki/modern.apkg', 'outlive?'],
  [
    made(
      'export.txt',
      '#separator:tab\n#html:true\nWhat is <b>Send</b>?\tMovable between threads\n',
    ),
    'What is Send?',
  ],
  [
    made('sheet.csv', Buffer.from('\uFEFFFront;Back\r\nDéplacer Vec<T>;move\r\n', 'utf16le')),
    'Déplacer Vec<T>',
  ],
  [made('hashcards.md', 'C: A borrow ends at its [last use].\n'), 'A borrow ends at its [...]'],
  [made('quiz.toml', QUIZ), 'quiz += 1;'],
];

test('with the server stopped, each format is imported and a card of it reviewed', async ({
  page,
  host,
}) => {
  await install(page);
  host.stop();
  const reviewed: string[] = [];
  for (const [file, text] of FILES) {
    const before = await storedRows(page, 'decks');
    await importFiles(page, file);
    const [{ id }] = (await storedRows(page, 'decks'))
      .filter(({ id }) => !before.some((deck) => deck.id === id))
      .sort((a, b) => a.order - b.order);
    await page.goto(`study?${new URLSearchParams({ deck: id })}`);
    await reachCard(page);
    await expect(shownCard(page)).toContainText(text);
    reviewed.push(await shownKey(page));
    await reveal(page);
    await grade(page);
  }
  const reviews = (await storedRows(page, 'log')).filter(({ type }) => type === 'review');
  expect(reviews.map(({ cardKey }) => cardKey).sort()).toEqual(reviewed.sort());
});

test('what another app shares arrives in the preview, offline and only once', async ({
  page,
  host,
}) => {
  await install(page);
  const { share_target: target } = await (await page.request.get('manifest.webmanifest')).json();
  host.stop();
  // What Android does with a share: it posts a form to the manifest's action.
  const share = (fields: { text?: string; file?: string }) =>
    page.evaluate(
      ({ target, fields }) => {
        const manifest = document.querySelector<HTMLLinkElement>('link[rel=manifest]')!.href;
        const { method, enctype, params } = target;
        const form = Object.assign(document.createElement('form'), {
          method,
          enctype,
          action: new URL(target.action, manifest).href,
        });
        const add = (properties: object) =>
          form.append(Object.assign(document.createElement('input'), properties));
        const transfer = new DataTransfer();
        if (fields.file) transfer.items.add(new File([fields.file], 'wörter.csv'));
        add({ type: 'file', name: params.files[0].name, files: transfer.files });
        add({ name: params.text, value: fields.text ?? '' });
        document.body.append(form);
        form.submit();
      },
      { target, fields },
    );

  await share({ file: 'Front,Back\nHund,dog\nKatze,cat\n' });
  await expect(page.getByRole('heading', { name: 'wörter.csv' })).toBeVisible();
  await expect(await confirmImport(page)).toContainText('2 cards added');
  await page.reload();
  await expect(page.getByText('Choose files')).toBeVisible();
  await expect(button(page, 'Cancel')).toBeHidden();

  await share({ text: `${host.origin}/deck.csv` });
  await expect(page.getByLabel('Address of a file')).toHaveValue(`${host.origin}/deck.csv`);
});

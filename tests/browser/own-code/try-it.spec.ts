import { createServer } from 'node:http';
import { button, expect, expectWellMade, storedRows } from '../../support/browser/browser';
import { importFiles } from '../../support/browser/import';
import { grade, press, reachCard, reveal } from '../../support/browser/study';
import { skipRustc } from '../../support/rustc';
import { atHome, program, retype, scenesLock, test, textIn } from './typing';

test.skip(skipRustc, 'needs rustc');

const sheet = (page) => page.getByRole('dialog');
const verdict = (page) => sheet(page).getByRole('status');
const reviews = async (page) => (await storedRows(page, 'log')).filter((entry) => entry.answer);

async function openFix(page) {
  await importFiles(page, scenesLock());
  await page.goto('edit?card=scenes%2Fmoves');
  await button(page, 'Delete card').click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('status')).toContainText('was deleted');
  await page.goto('study?deck=scenes');
  await reachCard(page);
  await press(page, 'Type the fix');
}

async function tryMoves(page) {
  await importFiles(page, scenesLock());
  await page.goto('cards/card?key=scenes%2Fmoves');
  await button(page, 'Try it').first().click();
}

atHome('the app finds its own compiler, and draws the error', async ({ page }) => {
  await tryMoves(page);
  await program(page).fill('fn f() {\n    let r;\n    { let x = 1; r = &x; }\n    drop(r);\n}');
  await button(page, 'Compile').click();
  await expect(verdict(page)).toHaveText("Doesn't compile: E0597");
  await expect(sheet(page).locator('[data-line="3"]')).toContainText('does not live long enough');
  await expectWellMade(page);

  await retype(program(page), '&x', 'x');
  await expect(verdict(page)).toBeHidden();
  await page.keyboard.press('Control+Enter');
  await expect(verdict(page)).toHaveText('It compiles.');
  await button(page, 'Close').click();
  await button(page, 'Try it').first().click();
  await expect(program(page)).toContainText('r = x;');
});

test('the keys and straight quotes write a signature', async ({ page }) => {
  await importFiles(page, { name: 'a.md', content: '## Why? {#a}\n\n```rust\nlet a = 1;\n```' });
  await page.goto('study?deck=a');
  await reachCard(page);
  await reveal(page);
  await button(page, 'Try it').click();
  expect(await textIn(program(page))).toBe('fn main() {\n    let a = 1;\n}');
  await expect(program(page)).toHaveAttribute('autocorrect', 'off');
  await program(page).fill('fn f');
  for (const key of ['<>', "'a"]) await button(page, key).click();
  await page.keyboard.press('End');
  await page.keyboard.type('(x: ');
  for (const key of ['&', "'static", 'mut']) await button(page, key).click();
  await page.keyboard.type('S<‘a>) {\n“1”');
  expect(await textIn(program(page))).toBe(`fn f<'a>(x: &'static mut S<'a>) {\n    "1"`);
  // No key was taken for a shortcut of the card behind.
  expect(await reviews(page)).toEqual([]);
});

test('offline, a known fix counts at once, and another is kept and is no miss', async ({
  page,
  context,
}) => {
  await openFix(page);
  await expect(program(page)).toBeVisible();
  await context.setOffline(true);
  await retype(program(page), '&names[0]', 'names.remove(0)');
  await button(page, 'Compile').click();
  await expect(sheet(page).getByRole('alert')).toContainText('You are offline');
  await retype(program(page), 'names.remove(0)', 'names . pop( )');
  await button(page, 'Compile').click();
  await expect(page.getByRole('status')).toHaveText('Right: it compiles.');
  await grade(page, 'Continue');
  expect(await reviews(page)).toMatchObject([{ answer: { right: true } }]);
});

atHome("a fix of one's own counts, and a dodge does not", async ({ page }) => {
  await openFix(page);
  for (const [from, to, why] of [
    ['&names[0]', 'todo!()', 'dodges the goal with todo!'],
    ['    names.clear();\n', '', 'outside the slots'],
  ]) {
    await retype(program(page), from, to);
    await button(page, 'Compile').click();
    await expect(sheet(page).getByRole('alert')).toContainText(why);
    await button(page, 'Reset').click();
  }
  await expectWellMade(page);
  await retype(program(page), '&names[0]', 'names.remove(0)');
  await button(page, 'Compile').click();
  await expect(page.getByRole('status')).toHaveText('Right: it compiles.');
  await expect(page.locator('[data-diff=added]').first()).toContainText('names.remove(0)');
  await grade(page, 'Continue');
  expect(await reviews(page)).toMatchObject([{ answer: { right: true } }]);
});

atHome('a typed fix that fails is a miss', async ({ page }) => {
  await openFix(page);
  await retype(program(page), '&names[0]', 'names.last()');
  await button(page, 'Compile').click();
  await expect(verdict(page)).toHaveText("Doesn't compile: E0502");
  await retype(program(page), 'names.last()', 'names.len()');
  await button(page, 'Compile').click();
  await expect(page.getByRole('status')).toHaveText('Now it compiles.');
  await grade(page, 'Continue');
  expect(await reviews(page)).toMatchObject([{ answer: { right: false } }]);
});

atHome('the token is asked for until it is right', async ({ page }) => {
  await page.route('**/api/**', (route) =>
    route.request().headers().authorization === 'Bearer abcd-efgh'
      ? route.continue()
      : route.fulfill({ status: 401 }),
  );
  await tryMoves(page);
  await program(page).fill('fn f() {}');
  await button(page, 'Compile').click();
  await page.getByLabel('Token').fill('wrong');
  await button(page, 'Use token').click();
  await expect(sheet(page)).toContainText('The last token was refused');
  await page.getByLabel('Token').fill(' ABCD-efgh ');
  await button(page, 'Use token').click();
  await expect(verdict(page)).toHaveText('It compiles.');
});

test('code goes to another compiler only once that is agreed', async ({ page, allowedOrigins }) => {
  const posts = [];
  let answer = [429, {}];
  const explorer = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    if (request.method === 'POST') posts.push({ url: request.url, ...JSON.parse(body) });
    response.writeHead(request.method === 'POST' ? answer[0] : 200, {
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Allow-Headers': '*',
    });
    response.end(JSON.stringify(answer[1]));
  });
  await new Promise((resolve) => explorer.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${explorer.address().port}`;
  allowedOrigins.push(origin);
  await page.goto('settings');
  await page.getByText('Use another compiler').click();
  await page.getByLabel('Address of a Compiler Explorer').fill(`${origin}/`);
  await page.keyboard.press('Tab');
  await expect(page.getByLabel(`Send code to ${new URL(origin).host}`)).not.toBeChecked();

  await tryMoves(page);
  await button(page, 'Compile').click();
  await expect(verdict(page)).toHaveText("Doesn't compile: E0382");
  await program(page).fill('fn secret() {}');
  await button(page, 'Compile').click();
  await expect(sheet(page)).toContainText('Your code leaves this device');
  await expectWellMade(page);
  await button(page, "Don't send").click();
  expect(posts).toEqual([]);

  await button(page, 'Compile').click();
  await button(page, 'Agree and send').click();
  await expect(sheet(page).getByRole('alert')).toContainText('too many requests');
  const { rustc } = JSON.parse(scenesLock().content);
  expect(posts).toMatchObject([
    {
      url: `/api/compiler/r${rustc.replaceAll('.', '')}/compile`,
      source: 'fn secret() {}',
      allowStoreCodeDebug: false,
    },
  ]);

  const message = '<img src=x onerror=alert(1)>';
  const error = { level: 'error', message, spans: [], children: [], rendered: message };
  answer = [200, { code: 1, stderr: [{ text: JSON.stringify(error) }] }];
  await button(page, 'Compile').click();
  await expect(sheet(page).locator('.message')).toContainText(message);
  await expect(sheet(page).locator('img[src=x]')).toHaveCount(0);
  explorer.close();
  explorer.closeAllConnections();
});

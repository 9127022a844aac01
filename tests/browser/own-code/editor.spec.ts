import { button, expect, expectWellMade, storedRows } from '../../support/browser/browser';
import { importFiles } from '../../support/browser/import';
import { skipRustc } from '../../support/rustc';
import { SCENE_CARDS } from '../../support/scene-cards';
import { atHome, paste, program as field, retype, test, textIn } from './typing';

const GROW = 'fn grow(list: &Vec<u8>) {\n    list.push(1);\n}';
const ownRows = async (page) =>
  (await storedRows(page, 'cards')).filter(({ key }) => !key.startsWith('course:'));

async function newCard(page) {
  await page.goto('edit');
  await field(page, 'Name').fill('Mine');
  await button(page, 'Create deck').click();
  await expect(field(page, 'Front')).toBeVisible();
}

test('pasted Rust is a card, outlives a reload, and a double tap adds it once', async ({
  page,
}) => {
  await newCard(page);
  await paste(field(page, 'Front'), GROW);
  await page.getByRole('switch', { name: 'Compiles' }).uncheck();
  await field(page, 'Explanation').fill('It is shared.');
  await expectWellMade(page);
  await page.reload();
  await expect(field(page, 'Explanation')).toHaveValue('It is shared.');
  expect(await textIn(field(page))).toBe(GROW);

  await button(page, 'Add card').dblclick({ delay: 80 });
  await button(page, 'Add card').click();
  await expect(page.getByRole('status')).toHaveText('1 card added to Mine.');
  expect(await ownRows(page)).toMatchObject([
    { card: { checkedBy: null, programs: [{ compiles: false, code: { text: GROW } }] } },
  ]);
});

test('Rust pasted on the import screen opens in the editor', async ({ page }) => {
  await page.goto('import');
  await page.getByLabel('Paste cards').fill('let a = 1;');
  await button(page, 'Make a card of this program').click();
  await expect(field(page)).toContainText('fn main() {');
  await button(page, 'Add card').click();
  await expect(page.getByRole('status')).toHaveText('1 card added to My code.');
});

atHome('Compile gives the verdict, and a selection makes a fix card', async ({ page }) => {
  test.skip(skipRustc, 'needs rustc');
  await newCard(page);
  await button(page, 'Compiles').click();
  await field(page).fill(GROW);
  await button(page, 'Compile').click();
  await expect(page.locator('[data-verdict]')).toContainText('E0596');
  await page.getByRole('switch', { name: 'Compiles' }).check();
  await button(page, 'Add card').click();
  await expect(page.locator('[data-problems]')).toContainText('the card and rustc disagree');

  await field(page).focus();
  await page.keyboard.press('Control+Home');
  for (let at = 0; at < GROW.indexOf('&'); at++) await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Shift+ArrowRight');
  await button(page, 'Make slot').click();
  await expect(button(page, 'Fix')).toHaveAttribute('aria-pressed', 'true');
  await field(page, 'Choice 2 of slot 1').fill('&mut ');
  await button(page, 'Add a choice').click();
  await button(page, 'Compile').click();
  await expect(page.locator('[data-verdict=compiles]')).toBeVisible();
  await expectWellMade(page);
  await button(page, 'Markdown').click();
  await expect(field(page, 'Card')).toHaveValue(/\$1Vec[^]*1\. `&`, \*\*`&mut `\*\*, nothing/);
  await button(page, 'Add card').click();
  await expect(page.getByRole('status').first()).toHaveText('1 card added to Mine.');
  const [{ card }] = await ownRows(page);
  expect(card).toMatchObject({ kind: 'fix', codes: ['E0596'], checkedBy: expect.any(String) });
  expect(card.outcomes.map(({ errors }) => errors.length)).toEqual([1, 0, 1]);
});

test('editing one scene leaves the others as they were', async ({ page }) => {
  await importFiles(page, { name: 'scenes.md', content: SCENE_CARDS.join('\n') });
  const [fix, compiles] = (await ownRows(page)).map(({ card }) => card);

  await page.goto('edit?card=scenes%2Ffirst');
  const scene = page.locator('[data-edited-scene=counter]');
  await scene.getByText('Scene: a counter').click();
  await field(scene, 'Goal').fill('Count.');
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/cards\/card/);

  await page.goto('edit?card=scenes%2Fmoves');
  await retype(field(page, 'Program 1'), 'twice', 'again');
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/cards\/card/);

  const after = (await ownRows(page)).map(({ card }) => card);
  fix.morePuzzles[0].goal = { markdown: 'Count.', html: expect.stringContaining('Count.') };
  expect(after[0]).toEqual(fix);
  expect(after[1].programs[0].code.text).toContain('fn again');
  expect(after[1]).toEqual({
    ...compiles,
    programs: [expect.anything(), ...compiles.programs.slice(1)],
  });
});

test('editing a cloze text updates all its cards', async ({ page }) => {
  const text = '{{c1::One}} writer or {{c2::many}} {{c3::readers}}';
  await importFiles(page, { name: 'gaps.md', content: `## Gaps {#g .cloze}\n\n${text}` });
  await page.goto('edit?card=gaps%2Fg.c2');
  await expect(field(page, 'Text')).toHaveValue(text);
  await field(page, 'Text').fill('{{c1::One}} author or {{c2::many}} readers');
  await expect(page.getByRole('alert')).toContainText('Saving deletes 1 card');
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/cards\/card/);
  expect((await ownRows(page)).map(({ card, retired }) => retired || card.front.markdown)).toEqual([
    '{{c1::One}} author or many readers',
    'One author or {{c1::many}} readers',
    true,
  ]);
});

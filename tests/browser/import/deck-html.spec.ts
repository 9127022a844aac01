import { createServer } from 'node:http';
import { expect, expectWellMade, storedRows, test } from '../../support/browser/browser';
import { importFiles } from '../../support/browser/import';
import { press, reachCard, shownCard } from '../../support/browser/study';

// The policy is a second fence. These tests are of the first, so they run without it.
test.use({ bypassCSP: true });

const raw = (html: string) => `\`\`\`{=html}\n${html}\n\`\`\``;
const deckOf = (front: string, back = 'The back') => ({
  name: 'html.md',
  content: `---\nid: html\n---\n\n## Card {#card}\n\n### Front\n\n${raw(front)}\n\n### Back\n\n${raw(back)}\n`,
});

async function study(page, front: string, back?: string) {
  await importFiles(page, deckOf(front, back));
  await page.goto('study?deck=html');
  await reachCard(page);
}

test('a card runs no script and loads nothing, and its links open apart from the app', async ({
  page,
  allowedOrigins,
}) => {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    response.end('hello');
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const other = `http://127.0.0.1:${server.address().port}`;
  allowedOrigins.push(other);
  const ran = 'window.ran=1';

  await study(
    page,
    `<style>@import "${other}/import"; @font-face { font-family: f; src: url(${other}/font) }
      p { font-family: f; background: url(${other}/sheet); cursor: url(${other}/cursor), auto }
      p::before { content: image-set("${other}/set" 1x) }
      @media all { p { --a: \\75rl(${other}/escaped); list-style-image: var(--a); border-image: var(--a) 1 } }
      b { border-image: var(--none,) url(${other}/shorthand) 1; & i { mask: url(${other}/nested) } }</style>
    <p>Question <b>bold <i>text</i></b></p><script>${ran}</script><script src="${other}/script"></script>
    <img src="x" onerror="${ran}"><img src="${other}/img" srcset="${other}/srcset 1x">
    <picture><source srcset="${other}/source"><img></picture><video poster="${other}/poster" src="${other}/video"></video>
    <table background="${other}/table"><tr><td style="background:url(${other}/inline)">cell</td></tr></table>
    <svg width="9" height="9" onload="${ran}"><image href="${other}/svg"/><use href="${other}/use#a"/>
      <rect width="9" height="9" fill="url(${other}/fill#a)" mask="url(${other}/mask#a)"/></svg>
    <link rel="stylesheet" href="${other}/link"><iframe src="${other}/frame"></iframe><object data="${other}/object"></object>
    <meta http-equiv="refresh" content="0;url=${other}/refresh"><input type="image" src="${other}/input">
    <form action="${other}/form"><button>Good</button></form>
    <a href="javascript:${ran}">script link</a> <a href="settings">app link</a>
    <a href="${other}/page" ping="${other}/ping" target="_self">web link</a>`,
  );
  await page.getByText('Question').hover();
  await page.getByText('script link').click();
  await page.getByText('app link').click();
  await expect(shownCard(page).getByRole('link')).toHaveText(['web link']);
  await expect(page.getByRole('button', { name: 'Good' })).toHaveCount(0);

  // The link's own request shows that the server would have heard any other.
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByText('web link').click(),
  ]);
  await expect(opened.getByText('hello')).toBeVisible();
  expect(await opened.evaluate(() => [opener, document.referrer])).toEqual([null, '']);
  expect(requests.filter((path) => path !== '/favicon.ico')).toEqual(['/page']);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  expect(page.url()).toContain('/study');
  server.close();
  server.closeAllConnections();
});

test('a card can neither restyle nor cover the app', async ({ page }) => {
  const cover =
    'position:fixed!important;inset:0!important;width:900px;height:3000px;z-index:99999;background:red';
  await study(
    page,
    `<style>:host, .prose, #cover { ${cover} } body, button, .button { display: none !important }
      :root { --accent: red }</style><p>Question</p><div id="cover"></div><dialog open style="${cover}"></dialog>`,
  );
  await expect(page.locator('#cover')).toBeAttached();
  const isCovered = (x: number, y: number) =>
    page.evaluate(([x, y]) => Boolean(document.elementFromPoint(x, y)?.shadowRoot), [x, y]);
  expect([await isCovered(180, 10), await isCovered(180, 730), await isCovered(2, 300)]).toEqual([
    false,
    false,
    false,
  ]);
  await press(page, 'Show answer');
  await expect(page.getByText('The back')).toBeVisible();
});

test('a card made for a wide page of any colour fits a phone and is readable in both themes', async ({
  page,
}) => {
  const colours = ['black', 'white', 'yellow', 'red', 'blue', 'lime', 'cyan', 'magenta', '#888'];
  const pairs = colours.flatMap((back) =>
    colours.map((text) => `<span style="color:${text};background:${back}">text</span> `),
  );
  await study(
    page,
    `<style>.card { color: black; background: white; width: 900px; min-height: 100vh }</style>
    <div class="card">Plain <font color="#000080">navy</font> ${'long'.repeat(30)}
    <pre style="width:800px;background:#272822;color:#f8f8f2">${'let a = 1; '.repeat(12)}</pre>${pairs.join('')}</div>`,
  );
  await expect(page.getByText('navy')).toBeVisible();
  await expectWellMade(page);
  const box = await page.locator('.card pre').boundingBox();
  expect(box!.x + box!.width).toBeLessThanOrEqual(360);
});

test('pictures, sounds, maths, gaps and coloured code are shown', async ({ page }) => {
  await importFiles(page, 'tests/fixtures/anki/modern.apkg');
  const rows = (await storedRows(page, 'cards')).filter(({ key }) => !key.startsWith('course:'));
  const open = (feature: string) => {
    const { key } = rows.find(({ card }) => (card.front.html + card.back.html).includes(feature));
    return page.goto(`cards/card?${new URLSearchParams({ key })}`);
  };
  await open('<img src="media:');
  await expect
    .poll(() =>
      page
        .locator('img[src^="blob:"]')
        .first()
        .evaluate((img) => img.naturalWidth),
    )
    .toBeGreaterThan(0);
  await open('<audio');
  await expect
    .poll(() =>
      page
        .locator('audio')
        .first()
        .evaluate((audio) => audio.duration),
    )
    .toBeGreaterThan(0);
  await open('<math');
  await expect(page.locator('math').first()).toBeVisible();
  await expect(page.locator('math annotation').first()).toBeHidden();
  for (const mark of ['cloze', 'c-k']) {
    await open(`class="${mark}"`);
    const colours = await page
      .locator(`.${mark}`)
      .first()
      .evaluate((span) =>
        [span, span.parentElement].map((element) => getComputedStyle(element).color),
      );
    expect(colours[0]).not.toBe(colours[1]);
  }
});

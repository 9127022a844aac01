// Takes the README's pictures from the production build.
import { writeFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { serveApp } from '../src/cli/serve';
import { askedLines } from '../tests/support/browser/study';
import { collectionBackup, COURSE } from './bench/collection';
import { importFile } from './bench/phone';
import { findBrowser } from './find-browser';

const { server, addresses } = await serveApp('build', { port: 0, host: '127.0.0.1' });
const browser = await chromium.launch({ executablePath: findBrowser() });
const PHONE = {
  baseURL: addresses[0],
  viewport: { width: 360, height: 740 },
  deviceScaleFactor: 1.5,
  isMobile: true,
  hasTouch: true,
};
const page: Page = await browser.newPage(PHONE);
// Draws a program that fails, and keeps choices in their written order.
await page.addInitScript('Math.random = () => 0.9');

const press = (name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

const practice = (key: string): string =>
  `study?${new URLSearchParams({ practice: 'cards', cards: JSON.stringify([key]) })}`;

async function save(name: string, of: Page = page): Promise<void> {
  await of.evaluate('document.fonts.ready');
  await of.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
}

await page.goto('study');
await press('Start');
await press("Doesn't compile");
const [line] = await askedLines(page);
await page.getByRole('button', { name: `Line ${line}:` }).click();
await press('Check');
await save('borrow-map');

const ended = await browser.newPage(PHONE);
await ended.addInitScript('Math.random = () => 0.1');
await ended.goto(practice('course:borrows/sequential-borrows'));
for (let turn = 0; turn < 2; turn++)
  await ended.getByRole('button', { name: 'Compiles', exact: true }).click();
await ended.waitForLoadState('networkidle');
await save('borrows', ended);

const fix = COURSE.find(
  ({ key, card }) => key.startsWith('course:signatures/') && card.kind === 'fix',
)!;
await page.goto(practice(fix.key));
await page.getByRole('button', { name: /^Slot/ }).last().click();
await save('fix-card');

const history = '.cache/screenshots.outlives';
writeFileSync(history, await collectionBackup(COURSE.length));
await page.goto('import');
await importFile(page, history);
await page.emulateMedia({ colorScheme: 'dark' });
await page.goto('progress');
await page.getByText('rules mastered').waitFor();
await save('progress');

await browser.close();
server.close();

// Draws the PNG icons from static/icons/icon.svg. Run it after changing that file.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser';

const rounded = readFileSync('static/icons/icon.svg', 'utf8');
// Android and iOS cut their own shape, so theirs fill the square.
const square = rounded.replace(/ rx="\d+"/, '');
const icons: [name: string, size: number, svg: string][] = [
  ['icon-192', 192, rounded],
  ['icon-512', 512, rounded],
  ['maskable-512', 512, square],
  ['apple-touch-icon', 180, square],
];

const browser = await chromium.launch({ executablePath: findBrowser() });
for (const [name, size, svg] of icons) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
  await page.screenshot({ path: `static/icons/${name}.png`, omitBackground: true });
}
await browser.close();

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function onPath(names: string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.flatMap((folder) => names.map((name) => join(folder, name)));
}

export function findBrowser(): string | undefined {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) {
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, and there is no such file.`);
  }
  return (
    CHROME_PATH || [...onPath(NAMES), ...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  );
}

/** Chromium without its windows, which opens a test's fresh profile in under half the time. */
export function findLightBrowser(): string | undefined {
  if (process.env.CHROME_PATH) return findBrowser();
  return onPath(['chromium-headless-shell']).find(existsSync) ?? findBrowser();
}

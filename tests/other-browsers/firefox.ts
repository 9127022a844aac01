import { execSync } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { PHONE, type StartEngine } from './engine';

const CHOSEN_FOLDER = 2;

/** Over WebDriver BiDi, which Firefox speaks without a driver. */
export const startFirefox: StartEngine = async (folder) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: execSync('command -v firefox-esr', { encoding: 'utf8' }).trim(),
    userDataDir: `${folder}/profile`,
    // As root, Firefox refuses a home that belongs to someone else.
    env: { ...process.env, HOME: folder },
    timeout: 120_000,
    extraPrefsFirefox: {
      'browser.download.folderList': CHOSEN_FOLDER,
      'browser.download.dir': folder,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  const [page] = await browser.pages();
  await page.setViewport(PHONE);
  return {
    goto: (url) => page.goto(url),
    evaluate: (run, argument) => page.evaluate(run, argument),
    click: (xpath) => page.click(`xpath/${xpath}`),
    chooseFile: async (path) => (await page.$('input[type=file]'))!.uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
};

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { serveApp } from '../../src/cli/serve';
import { findBrowser } from '../find-browser';

const CPU_SLOWDOWN = 4;

/** Chromium at phone size, with a profile on disk that is deleted afterwards. */
export async function withPhone<T>(use: (phone: BrowserContext) => Promise<T>): Promise<T> {
  const profile = mkdtempSync(join(tmpdir(), 'outlives-bench-'));
  const phone = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    viewport: { width: 360, height: 740 },
    isMobile: true,
    hasTouch: true,
  });
  phone.setDefaultTimeout(4 * 60_000);
  // tsx wraps named functions in this call, also those that are sent to the page.
  await phone.addInitScript('globalThis.__name = (target) => target');
  try {
    return await use(phone);
  } finally {
    await phone.close();
    rmSync(profile, { recursive: true });
  }
}

export async function slowTab(phone: BrowserContext): Promise<Page> {
  const page = await phone.newPage();
  const devtools = await phone.newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  return page;
}

/** Visits a built site until it is saved for offline use, stops its server, and gives its address. */
export async function installOffline(phone: BrowserContext, folder: string): Promise<string> {
  const { server, addresses } = await serveApp(folder, { port: 0, host: '127.0.0.1' });
  const page = await phone.newPage();
  await page.goto(addresses[0]);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.close();
  server.close();
  server.closeAllConnections();
  return addresses[0];
}

/** Chooses a file, presses Import as soon as it is offered, and waits for the report. */
export async function importFile(page: Page, file: string): Promise<void> {
  await page.locator('input[type=file]').setInputFiles(file);
  await page.waitForFunction(
    () =>
      [...document.querySelectorAll('button')].some((button) => {
        if (button.textContent.trim() !== 'Import' || button.disabled) return false;
        button.click();
        return true;
      }),
    undefined,
    { polling: 50 },
  );
  await page.waitForFunction(() => document.querySelector('[data-import-report]'), undefined, {
    polling: 50,
  });
}

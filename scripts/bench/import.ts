import { readFileSync } from 'node:fs';
import type { BrowserContext } from '@playwright/test';
import { runWithAnki } from '../anki/python';
import { ratio, report, seconds, timed } from './figures';
import { importFile, installOffline, slowTab, withPhone } from './phone';

// It lives in the page.
declare const longestTaskMs: number;

/** Imports a package that Anki wrote, from the choice of the file to the report, as Anki's library does. */
export async function benchImport(sizes: number[]): Promise<void> {
  for (const size of sizes) {
    const at = `${size.toLocaleString('en')} cards`;
    const file = `.cache/bench/${size}.apkg`;
    const anki = JSON.parse(runWithAnki('large_package.py', [file, String(size)]));
    await withPhone(async (phone) => {
      const site = await installOffline(phone, 'build');
      const page = await slowTab(phone);
      await page.goto(`${site}import`);
      await page.locator('input[type=file]').waitFor({ state: 'attached' });
      // Playwright's first wait loads its own script, which is a long task.
      await page.waitForFunction(() => true);
      await page.evaluate(`
        globalThis.longestTaskMs = 0;
        new PerformanceObserver((list) => {
          for (const { duration } of list.getEntries()) longestTaskMs = Math.max(longestTaskMs, duration);
        }).observe({ type: 'longtask' })`);
      const ms = await timed(() => importFile(page, file));
      const longest = await page.evaluate(() => longestTaskMs);
      const memory = await peakMemory(phone);
      await page.close();

      const ankiMs = anki.ankiImportSeconds * 1000;
      report(`Import .apkg, ${at}`, seconds(ms), seconds(ankiMs), ratio(ms, ankiMs));
      report('Longest main-thread task', longest > 0 ? `${longest} ms` : 'under 50 ms');
      report('Peak memory', memory);
    });
  }
}

/** The most that the tab's process, and the browser's own, have had resident. Only Linux tells. */
async function peakMemory(phone: BrowserContext): Promise<string> {
  if (process.platform !== 'linux') return 'not measured';
  const devtools = await phone.browser()!.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const peakMb = (kind: string): number =>
    Math.max(
      ...processInfo
        .filter(({ type }) => type === kind)
        .map(
          ({ id }) =>
            Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024,
        ),
    );
  return `${peakMb('renderer').toFixed(0)} MB in the tab, ${peakMb('browser').toFixed(0)} MB in the browser process`;
}

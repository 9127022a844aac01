import { readFileSync } from 'node:fs';
import type { BrowserContext } from '@playwright/test';
import { runWithAnki } from '../anki/python';
import { median, ratio, report, seconds, timed } from './figures';
import { importFile, installOffline, slowTab, withPhone } from './phone';

const ROUNDS = 5;

// It lives in the page.
declare const longestTaskMs: number;

/** Imports a package that Anki wrote, in turn with Anki's own library. */
export async function benchImport(sizes: number[]): Promise<void> {
  for (const size of sizes) {
    const file = `.cache/bench/${size}.apkg`;
    const rounds: (Imported & { ankiMs: number })[] = [];
    while (rounds.length < ROUNDS) {
      const anki = JSON.parse(runWithAnki('large_package.py', [file, String(size)]));
      const imported = await withPhone((phone) => timeImport(phone, file));
      rounds.push({ ...imported, ankiMs: anki.ankiImportSeconds * 1000 });
    }
    const [ms, ankiMs, longestMs, peakMb] = (['ms', 'ankiMs', 'longestMs', 'peakMb'] as const).map(
      (figure) => rounds.map((round) => round[figure]),
    );
    const range = (samples: number[], unit: string): string =>
      `${median(samples).toFixed(0)} ${unit}, at most ${Math.max(...samples).toFixed(0)}`;
    report(
      `Import .apkg, ${size.toLocaleString('en')} cards`,
      seconds(median(ms)),
      seconds(median(ankiMs)),
      ratio(median(ms), median(ankiMs)),
    );
    report('Longest main-thread task (0 is under 50)', range(longestMs, 'ms'));
    if (process.platform === 'linux') report('Peak memory of the tab', range(peakMb, 'MB'));
  }
}

interface Imported {
  ms: number;
  longestMs: number;
  peakMb: number;
}

/** The time runs from the choice of the file to the report. */
async function timeImport(phone: BrowserContext, file: string): Promise<Imported> {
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
  const before = await peakMemory(phone);
  const ms = await timed(() => importFile(page, file));
  // The tab's is the process that has grown most.
  const growth = ([id, mb]: [number, number]): number => mb - (before.get(id) ?? mb);
  const [tab] = [...(await peakMemory(phone))].sort((a, b) => growth(b) - growth(a));
  return { ms, longestMs: await page.evaluate(() => longestTaskMs), peakMb: tab?.[1] };
}

/** By process, the most megabytes that each renderer has had resident. Only Linux tells. */
async function peakMemory(phone: BrowserContext): Promise<Map<number, number>> {
  if (process.platform !== 'linux') return new Map();
  const devtools = await phone.browser()!.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const peakMb = (id: number): number =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024;
  return new Map(
    processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => [id, peakMb(id)]),
  );
}

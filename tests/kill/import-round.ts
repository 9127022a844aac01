import { setTimeout as delay } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { button } from '../support/browser/browser';
import { chooseFiles } from '../support/browser/import';
import { easyReviews, madeBackup } from '../support/made-backup';
import type { Tables } from '../support/browser/stored-tables';
import type { DoomedBrowser } from './doomed-browser';
import { announceWrites, isCommit } from './in-page';
import type { Round } from './kill-rounds';

const CARDS = 600;
// Enough for the restore to be written in stages.
const STAGED_CARDS = 3000;
// Past the usual end of the write, so that some kills meet the commit and its aftermath.
const LATEST_KILL = 1.3;

/** Three ways into storage. Each makes a file that no other name's file overlaps, and says what it adds. */
const FILES = {
  async csv(name: string) {
    const rows = Array.from({ length: CARDS }, (_, at) => `${name} ${at}?,${name} ${at}!`);
    const file = { name: `${name}.csv`, content: `Front,Back\n${rows.join('\n')}` };
    return { file, adds: { decks: 1, cards: CARDS, log: 0, media: 0 } };
  },
  backup: (name: string) => backupOf(name, CARDS),
  staged: (name: string) => backupOf(name, STAGED_CARDS),
};
export type FileKind = keyof typeof FILES;

async function backupOf(name: string, cards: number) {
  const log = easyReviews(name, cards, () => 30_000);
  // Large enough that Chromium keeps them in files of their own.
  const pictures = [1, 2, 3].map((at) => Buffer.alloc(200_000, `${name} ${at}`));
  const file = {
    name: `${name}.outlives`,
    content: await madeBackup(name, cards, log, pictures),
  };
  return { file, adds: { decks: 1, cards, log: cards, media: pictures.length } };
}

/** Resolves once the import has written its first row. */
export async function beginImport(
  browser: DoomedBrowser,
  site: string,
  kind: FileKind,
  name: string,
) {
  const { page, heard } = browser;
  const { file, adds } = await FILES[kind](name);
  await page.goto(`${site}import`);
  await chooseFiles(page, file);
  await expect(button(page, 'Import')).toBeEnabled();
  for (const worker of page.workers()) await worker.evaluate(announceWrites);
  heard.length = 0;
  await button(page, 'Import').evaluate(
    (control: HTMLElement) => void setTimeout(() => control.click()),
  );
  await browser.hear('write-began');
  return adds;
}

/** Kills at some point in an import that takes about `usualMs` when left alone. */
export const importRound =
  (kind: FileKind, usualMs: number): Round =>
  async ({ browser, site, random, before, number }) => {
    const adds = await beginImport(browser, site, kind, `deck-${number}`);
    await delay(random() * LATEST_KILL * usualMs);
    await browser.kill();

    return (after) => {
      const grown = (table: keyof Tables) => after[table].length - before[table].length;
      const hasEnded = browser.heard.some(isCommit);
      const what = kind === 'staged' ? 'staged restore' : 'import';
      if (!hasEnded && grown('decks') === 0) {
        expect(after).toEqual(before);
        return { outcome: `${what}: cut in mid-write, nothing kept`, answers: 0 };
      }
      expect(Object.fromEntries(Object.keys(adds).map((name) => [name, grown(name)]))).toEqual(
        adds,
      );
      const earlier = new Set(before.log.map(({ id }) => id));
      expect(after.log.filter(({ id }) => earlier.has(id))).toEqual(before.log);
      const when = hasEnded ? 'after the commit' : 'in the commit';
      return { outcome: `${what}: ${when}, all kept`, answers: 0 };
    };
  };

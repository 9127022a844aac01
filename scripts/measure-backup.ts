// Times restoring and backing up a large collection in Chromium: `tsx scripts/measure-backup.ts CARDS`.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { serveApp } from '../src/cli/serve';
import { BackupWriter } from '../src/lib/formats/backup/backup-writer';
import type { LogEntry } from '../src/lib/scheduling/log';
import { FIRST_OWN_DECK_ORDER } from '../src/lib/scheduling/queued-card';
import { DAY_MS, momentAt } from '../src/lib/scheduling/study-day';
import { newEntryId } from '../src/lib/storage/record';
import { findBrowser } from './find-browser';

const CARDS = Number(process.argv[2] ?? 50_000);
const CARDS_A_DECK = 1000;
const REVIEWS_A_CARD = 10;

function reviewsOf(cardKey: string, offset: number): LogEntry[] {
  return Array.from({ length: REVIEWS_A_CARD }, (_, at) => {
    const moment = momentAt(Date.UTC(2024, 0) + (offset + at * 30) * DAY_MS, 0, 4);
    const review = {
      grade: 'good',
      tookMs: 4000,
      interval: { days: 30 },
      phase: 'review',
    } as const;
    return { type: 'review', ...review, ...moment, id: newEntryId(), cardKey, order: moment.atMs };
  });
}

function largeBackup(): Blob {
  const writer = new BackupWriter({ madeAtMs: Date.now(), appVersion: 'measure' });
  for (let deck = 0; deck < CARDS / CARDS_A_DECK; deck++) {
    const id = `deck-${deck}`;
    const about = { id, title: id, description: '', lesson: null, crates: [] };
    const order = FIRST_OWN_DECK_ORDER + deck;
    writer.addRows('decks', [{ ...about, order, deleted: false, changedAtMs: 1 }]);
    const rows = Array.from({ length: CARDS_A_DECK }, (_, position) => {
      const side = { html: `Card ${position} of ${id}` };
      const card = { kind: 'basic', id: String(position), front: side, back: side } as const;
      return { key: `${id}/${position}`, position, retired: false, card, changedAtMs: 1 };
    });
    writer.addRows('cards', rows);
    writer.addRows(
      'log',
      rows.flatMap(({ key, position }) => reviewsOf(key, position % 300)),
    );
  }
  return writer.finish();
}

async function time(name: string, work: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await work();
  console.log(`${name}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
}

const folder = mkdtempSync(join(tmpdir(), 'outlives-measure-'));
const file = join(folder, 'large.outlives');
writeFileSync(file, new Uint8Array(await largeBackup().arrayBuffer()));
const { server, addresses } = await serveApp('build', { port: 0, host: '127.0.0.1' });
const browser = await chromium.launchPersistentContext(join(folder, 'profile'), {
  executablePath: findBrowser(),
});
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  const importButton = page.getByRole('button', { name: 'Import', exact: true });
  await page.goto(`${addresses[0]}import`);
  await time('Preview', async () => {
    await page.locator('input[type=file]').setInputFiles(file);
    await importButton.click();
  });
  await time('Restore', () => page.locator('[data-import-report]').waitFor());
  await page.goto(`${addresses[0]}settings`);
  await page.getByRole('button', { name: 'Back up' }).click();
  const download = page.waitForEvent('download');
  await time('Back up', () => download);
  console.log(`File: ${(statSync(await (await download).path()).size / 1e6).toFixed(1)} MB`);
} finally {
  await browser.close();
  server.close();
  rmSync(folder, { recursive: true });
}

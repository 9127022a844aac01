import { expect, test } from '@playwright/test';
import { seededRandom, type Random } from '../../src/lib/cards/random';
import { BackupWriter } from '../../src/lib/formats/backup/backup-writer';
import { importFiles } from '../support/browser/import';
import { expectSound, storedTables, type Tables } from '../support/browser/stored-tables';
import { builtInDecks } from '../support/browser/study';
import { launchDoomed, type DoomedBrowser } from './doomed-browser';
import { beginImport, importRound, type FileKind } from './import-round';
import { isCommit } from './in-page';
import { expectRetired, findJournal, isTorn } from './journal';
import { reviewRound } from './review-round';

/** Kills the browser in the middle of something, and returns the check of what was left on disk. */
export type Round = (setting: {
  browser: DoomedBrowser;
  site: string;
  random: Random;
  before: Tables;
  number: number;
}) => Promise<(after: Tables) => { outcome: string; answers: number }>;

/** Kills one profile's browser `kills` times, and counts where the kills landed. */
export async function runKills(site: string, kills: number, seed: string) {
  const profile = test.info().outputPath('profile');
  const random = seededRandom(seed);
  const outcomes: Record<string, number> = {};
  let [answers, tears] = [0, 0];
  let browser = await launchDoomed(profile);

  const startApp = async () => {
    await browser.page.goto(site);
    await expect(browser.page.locator('[data-due]')).toBeVisible();
    const tables = await storedTables(browser.page);
    // This device's own notes, such as when it asked for persistence, change with any start.
    delete tables.device;
    expectSound(tables);
    return tables;
  };
  const timedImportRound = async (kind: FileKind) => {
    await beginImport(browser, site, kind, `whole-${kind}`);
    await expect(browser.page.locator('[data-import-report]')).toBeVisible();
    const writes = browser.heard.filter((signal) => signal.is === 'write-ended');
    return importRound(kind, writes.find(isCommit)!.atMs - writes[0].atMs + writes[0].tookMs);
  };

  try {
    await importFiles(browser.page, await endlessStudy(), { site });
    const rounds = [
      reviewRound('write'),
      await timedImportRound('csv'),
      reviewRound('next card'),
      await timedImportRound('backup'),
      await timedImportRound('staged'),
      reviewRound('write'),
    ];
    let before = await startApp();
    for (let number = 1; number <= kills; number++) {
      await test.step(`kill ${number}`, async () => {
        browser.heard.length = 0;
        const round = rounds[(number - 1) % rounds.length];
        const check = await round({ browser, site, random, before, number });
        const journal = findJournal(profile);
        const wasTorn = journal !== undefined && isTorn(journal);
        browser = await launchDoomed(profile);
        before = await startApp();
        // The app needs a moment after its start to make that safe.
        if (wasTorn) await expectRetired(journal);
        tears += Number(wasTorn);
        const result = check(before);
        outcomes[result.outcome] = (outcomes[result.outcome] ?? 0) + 1;
        answers += result.answers;
      });
    }
  } finally {
    await browser.close();
  }
  return { outcomes, answers, tears };
}

/** Settings under which card follows card, with no lesson and no end of the day. */
async function endlessStudy() {
  const lessons = builtInDecks().map(({ id }) => ({ name: `lesson-read:${id}`, value: true }));
  const limits = ['newPerDay', 'reviewsPerDay'].map((name) => ({ name, value: 9999 }));
  const writer = new BackupWriter({ madeAtMs: 1, appVersion: 'test' });
  writer.addRows(
    'preferences',
    [...lessons, ...limits].map((row) => ({ ...row, changedAtMs: 1 })),
  );
  return { name: 'settings.outlives', content: Buffer.from(await writer.finish().arrayBuffer()) };
}

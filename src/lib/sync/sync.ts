import { doChores } from '../storage/sync/chores';
import { readKnownFiles, type KnownFile } from '../storage/sync/known-files';
import { noRows, seedOutbox } from '../storage/sync/outbox-rows';
import { changeStanding, readStanding, type Skipped } from '../storage/sync/sync-state';
import { compact } from './compact';
import { pull, type Run } from './pull';
import { push, writeFile } from './push';

/**
 * One sync, of which only one may run on a device at a time. It can be cut off anywhere, and the
 * next goes on from there. `onlySend` spares the listing, when there was one a moment ago.
 */
export async function sync(run: Run, onlySend = false): Promise<Skipped> {
  const half = (from: number): Run => ({
    ...run,
    onProgress: (done) => run.onProgress(from + done / 2),
  });
  await doChores();
  const { isSeeded, archiveListedAtMs } = await readStanding();
  if (!isSeeded) {
    // Before the first pull, so that the rows which it brings are not looked over again.
    await seedOutbox();
    await changeStanding({ isSeeded: true });
  }
  if (!onlySend || archiveListedAtMs === undefined) {
    await pull(half(0));
    await doChores(true);
  }
  if (await push(half(0.5))) await compact(run.vault);
  if ((await readStanding()).owesMark) await writeFile(run.vault, noRows());

  const [files, { foreign }] = [await readKnownFiles(), await readStanding()];
  const named = (wanted: KnownFile['state']): string[] =>
    files.filter(({ state }) => state === wanted).map(({ parts }) => parts[0].name);
  return {
    damaged: named('damaged'),
    newer: named('newer'),
    foreign: Object.values(foreign).flat(),
  };
}

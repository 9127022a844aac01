import { launchDoomed } from '../kill/doomed-browser';
import { expect, storedRows } from '../support/browser/browser';
import { expectSound, storedTables } from '../support/browser/stored-tables';
import {
  beginSync,
  connect,
  expectAlike,
  expectSynced,
  importDeck,
  join,
  study,
  syncAll,
  test,
} from './profiles';

const WRITES = ['PUT', 'POST'];

test('a browser killed during a merge, a push, a compaction and its deletions loses nothing', async ({
  page,
  newProfile,
  store,
  line,
  siteUrl,
}) => {
  await importDeck(page, 'rules', 3000);
  await study(page, 2);
  const code = await connect(page, store.fields(line.origin));
  await page.goto('about:blank');

  const profile = test.info().outputPath('profile');
  let doomed = await launchDoomed(profile);
  const revive = async () => {
    line.fault = () => 'cut on the way there';
    doomed = await launchDoomed(profile);
    await doomed.page.goto(siteUrl);
    await expect(doomed.page.locator('[data-due]')).toBeVisible();
  };
  /** The request still reaches the server, and its answer nobody. */
  const killAt = (methods: string[], count: number) =>
    new Promise<void>((resolve) => {
      line.fault = async (method) => {
        if (methods.includes(method) && --count === 0) resolve(await doomed.kill());
        return undefined;
      };
    });
  let answers = 2;
  const answerAndSync = async (methods: string[], count: number) => {
    line.fault = () => 'cut on the way there';
    await study(doomed.page, 1, siteUrl);
    answers++;
    await doomed.page.goto('about:blank');
    const killed = killAt(methods, count).then(() => true);
    const synced = beginSync(doomed.page, siteUrl).then(() => expectSynced(doomed.page));
    return Promise.race([
      killed,
      synced.then(
        () => false,
        (error) => (doomed.page.isClosed() ? killed : Promise.reject(error)),
      ),
    ]);
  };

  try {
    await test.step('in the first merge', async () => {
      await join(doomed.page, code, siteUrl);
      await doomed.page.waitForFunction(
        () =>
          new Promise((resolve) => {
            const opening = indexedDB.open('outlives');
            const look = () => {
              const range = IDBKeyRange.bound('rules/', 'rules0');
              const counting = opening.result
                .transaction('cards')
                .objectStore('cards')
                .count(range);
              counting.onsuccess = () => (counting.result > 0 ? resolve(true) : look());
            };
            opening.onsuccess = look;
          }),
      );
      await doomed.kill();
      await revive();
      const merged = (await storedRows(doomed.page, 'cards')).filter(({ key }) =>
        key.startsWith('rules/'),
      );
      expect(merged.length).toBeLessThan(3000);
      line.mend();
      await beginSync(doomed.page, siteUrl);
      await expectSynced(doomed.page);
    });

    for (const [name, methods, count] of [
      ['in a push', WRITES, 1],
      ['in a compaction', WRITES, 2],
      ['while deleting what was compacted', ['DELETE'], 1],
    ] as const) {
      await test.step(name, async () => {
        for (let tries = 1; !(await answerAndSync([...methods], count)); tries++)
          expect(tries).toBeLessThan(10);
        await revive();
        expectSound(await storedTables(doomed.page));
      });
    }

    line.mend();
    await beginSync(doomed.page, siteUrl);
    await expectSynced(doomed.page);
    await syncAll(page);
    const newcomer = await newProfile();
    await join(newcomer, code);
    await expectSynced(newcomer);
    const { log } = await expectAlike(page, doomed.page, newcomer);
    expect(log.filter(({ type }) => type === 'review')).toHaveLength(answers);
  } finally {
    await doomed.close();
  }
});

import type { Page } from '@playwright/test';
import { DAY_MS } from '../../src/lib/scheduling/study-day';
import { button, expect, storedRows } from '../support/browser/browser';
import {
  beginSync,
  connect,
  expectAlike,
  expectSynced,
  fillIn,
  importDeck,
  join,
  skewClock,
  status,
  study,
  syncAll,
  test,
} from './profiles';

async function editCard(page: Page, key: string, back: string) {
  await page.goto(`edit?${new URLSearchParams({ card: key })}`);
  await page.getByLabel('Back', { exact: true }).and(page.locator('textarea')).fill(back);
  await button(page, 'Save').click();
  await expect(page).toHaveURL(/cards\/card/);
}

test('three devices end alike, whatever befalls the network, the token, the remote and the clocks', async ({
  newProfile,
  store,
  line,
}) => {
  const devices = [await newProfile(), await newProfile(), await newProfile()];
  const [laptop, phone, tablet] = devices;
  let answers = 0;
  const answer = async (page: Page, count = 1) => (await study(page, count), (answers += count));
  const settle = async () => {
    await syncAll(...devices, laptop, phone);
    const state = await expectAlike(...devices);
    expect(state.log.filter(({ type }) => type === 'review')).toHaveLength(answers);
    return state;
  };

  await importDeck(laptop, 'rules', 600);
  await answer(laptop);
  const code = await connect(laptop, store.fields(line.origin));
  const { key } = (await storedRows(laptop, 'cards')).find((row) => row.key.startsWith('rules/'));
  const backOf = ({ cards }) => cards.find((row) => row.key === key).card.back.html;
  for (const page of [phone, tablet]) {
    await join(page, code);
    await expectSynced(page);
  }

  await test.step('each studies and edits one card offline, and all sync at once', async () => {
    line.fault = () => 'cut on the way there';
    for (const [at, page] of devices.entries()) {
      await answer(page, 2);
      await editCard(page, key, `edit ${at}`);
      await beginSync(page);
      await expect(page.getByRole('alert')).toContainText('cannot be reached');
    }
    line.mend();
    await Promise.all(devices.map((page) => syncAll(page)));
    expect(backOf(await settle())).toContain('edit 2');
  });

  await test.step('connections are cut in mid-request', async () => {
    for (const [page, fault, methods] of [
      [laptop, 'cut on the way there', ['PUT', 'POST']],
      [phone, 'cut on the way back', ['PUT', 'POST']],
      [tablet, 'cut on the way back', ['GET']],
    ] as const) {
      line.fault = (method) =>
        (methods as readonly string[]).includes(method) ? fault : undefined;
      await answer(page);
      await beginSync(page);
      await expect(status(page)).toHaveText('Not synced');
    }
    line.mend();
    await settle();
  });

  await test.step('the token expires', async () => {
    await store.expire();
    await answer(phone);
    await beginSync(phone);
    await expect(phone.getByRole('alert')).toContainText('has expired');
    for (const page of devices) {
      await beginSync(page);
      await page.getByText('Enter new credentials').click();
      await fillIn(page, store.fields(line.origin));
      await expect(status(page)).toHaveText('Up to date');
    }
  });

  await test.step('one clock is ten years ahead, and one a year behind', async () => {
    const resets = [await skewClock(phone, 3650 * DAY_MS), await skewClock(tablet, -365 * DAY_MS)];
    await answer(phone);
    await editCard(phone, key, 'from the future');
    await answer(tablet);
    await editCard(laptop, key, 'later, in truth');
    await syncAll(phone, tablet, laptop);
    for (const reset of resets) await reset();
    await answer(laptop);
    const state = await settle();
    expect(backOf(state)).toContain('later, in truth');
    expect(Math.max(...state.schedules.map(({ dueDay = 0 }) => dueDay))).toBeLessThan(
      Date.now() / DAY_MS + 365,
    );
  });

  await test.step('the remote is wiped, and a device with the old code still gets everything', async () => {
    await store.wipe();
    await store.plant('notes.txt');
    await settle();
    await expect(laptop.getByText('Skipped 1 foreign file')).toBeVisible();
    const newcomer = await newProfile();
    await join(newcomer, code);
    await expect(newcomer.getByText('The code still opens your data')).toBeVisible();
    const form = newcomer.getByRole('region', { name: 'Another device' });
    await fillIn(form as unknown as Page, store.fields(line.origin));
    await button(newcomer, 'Sync now').waitFor();
    await expectSynced(newcomer);
    await button(newcomer, 'Disconnect').click();
    await expect(button(newcomer, 'Join')).toBeVisible();
    await expectAlike(laptop, newcomer);
    expect(JSON.stringify(await storedRows(newcomer, 'device'))).not.toContain(line.origin);
  });
});

import type { Locator, Page } from '@playwright/test';
import type { FixCard } from '../../../src/lib/cards/card';
import { button, expect, test } from '../../support/browser/browser';
import { holdTable } from '../../support/browser/hold';
import { becomeVisible } from '../../support/browser/offline';
import { expectSound, storedTables } from '../../support/browser/stored-tables';
import * as study from '../../support/browser/study';

const keys = study
  .builtInDecks()
  .flatMap(({ id, cards }) => cards.map((card) => `${id}/${card.id}`));
const summary = (page: Page) => page.locator('[data-summary]');
const expectCard = (page: Page, key: string) => expect.poll(() => study.shownKey(page)).toBe(key);

async function soundLog(page: Page) {
  const tables = await storedTables(page);
  expectSound(tables);
  return tables.log.sort((a, b) => a.order - b.order);
}

test.beforeEach(({ context }) => context.clock.setFixedTime('2026-03-02T12:00+01:00'));

test.describe('two tabs', () => {
  async function revealInBoth(page: Page) {
    const other = await page.context().newPage();
    for (const tab of [page, other]) {
      await tab.goto('study');
      await study.reachCard(tab);
      await study.reveal(tab);
    }
    return other;
  }

  test('a card graded in one leaves the other, and Undo in either takes it back', async ({
    page,
  }) => {
    const other = await revealInBoth(page);
    await study.grade(page, 'Easy');
    await expectCard(other, keys[1]);
    await study.press(other, 'Undo');
    await expect(summary(page)).toContainText('10 new');
    expect(await soundLog(page)).toMatchObject([{ grade: 'easy' }, { type: 'undo' }]);
  });

  test('a card that is graded in one while the other reads the day leaves both', async ({
    page,
  }) => {
    const other = await revealInBoth(page);
    await other.evaluate(() => {
      const { objectStore } = IDBTransaction.prototype;
      IDBTransaction.prototype.objectStore = function (name) {
        const store = objectStore.call(this, name);
        const hold = () => window.isReleased || (store.count().onsuccess = hold);
        if (name === 'loads' && this.mode === 'readonly') window.isHeld = Boolean(hold());
        return store;
      };
    });
    await becomeVisible(other);
    await other.waitForFunction(() => window.isHeld);
    await study.tap(await study.exit(page, 'Easy'));
    await other.evaluate(() => (window.isReleased = true));
    for (const tab of [page, other]) await expectCard(tab, keys[1]);
  });

  test('graded in both before either hears of it, a card keeps both answers and is new once', async ({
    page,
    context,
  }) => {
    // As with a tab that the phone has frozen.
    await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
    const other = await revealInBoth(page);
    await study.grade(page, 'Easy');
    await study.grade(other, 'Again');
    await becomeVisible(page);
    for (const tab of [page, other]) {
      await expectCard(tab, keys[1]);
      // Both answers took time from the day's budget.
      await expect(summary(tab)).toContainText('8 new · 1 learning');
    }
    expect(await soundLog(page)).toMatchObject([
      { cardKey: keys[0], grade: 'easy', phase: 'new' },
      { cardKey: keys[0], grade: 'again', phase: 'review' },
    ]);
  });
});

test.describe('a double tap', () => {
  /** Two real touches on one spot. Animations stand still, so however slow the machine, they are quick. */
  async function doubleTap(control: Locator, between?: () => Promise<unknown>) {
    const page = control.page();
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    const { x, y, width, height } = (await control.boundingBox())!;
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Animation.setPlaybackRate', { playbackRate: 0 });
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await between?.();
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await devTools.send('Animation.setPlaybackRate', { playbackRate: 1 });
  }

  test('on a grade counts once and leaves the next card unanswered, whether the write is slow or quick', async ({
    page,
  }) => {
    await page.goto('study');
    await study.reachCard(page);
    await study.reveal(page);
    await page.evaluate(holdTable, 'answers');
    await doubleTap(button(page, 'Continue'));
    await page.evaluate(() => (window.isReleased = true));
    await expectCard(page, keys[1]);

    await study.reveal(page);
    await doubleTap(await study.exit(page, 'Good'), () => expectCard(page, keys[2]));
    expect(await page.getByRole('status').innerText()).not.toMatch(/Right|Wrong|Doesn't compile/);
    const log = await soundLog(page);
    expect(log.map(({ cardKey }) => cardKey).sort()).toEqual(keys.slice(0, 2).sort());
  });

  test('on a verdict neither answers the next program nor picks a grade', async ({ page }) => {
    await study.alwaysDraw(page, true);
    await page.goto('study');
    await study.reachCard(page);
    await doubleTap(button(page, 'Compiles'));
    await doubleTap(button(page, study.verdictName(!(await study.shownProgram(page)).compiles)));
    await expect(page.getByRole('status')).toContainText('Wrong');
    await study.grade(page, 'Easy');
    expect(await soundLog(page)).toMatchObject([
      { grade: 'easy', answer: { programs: [{ right: true }, { right: false }] } },
    ]);
  });

  test("on a slot's choice does not press the Check button under it", async ({ page }) => {
    const card = study.findCard<FixCard>(({ kind, slots }) => kind === 'fix' && slots.length > 1);
    await study.practise(page, [card.key]);
    const untouched = await page.getByRole('status').innerText();
    await page.locator('[data-slot="1"]').first().click();
    await doubleTap(page.locator('[data-choice]').last());
    await expect(page.getByRole('dialog')).toBeHidden();
    expect(await page.getByRole('status').innerText()).toBe(untouched);
  });
});

test.describe('the clock', () => {
  async function moveClock(page: Page, time: string) {
    await page.clock.setFixedTime(time);
    await becomeVisible(page);
  }

  test('set back a year hides no learning card, and answers keep their order', async ({ page }) => {
    await page.goto('study');
    await study.reviewCard(page, 'Again');
    await study.reveal(page);
    await page.clock.setFixedTime('2025-03-02T12:00+01:00');
    await study.grade(page, 'Easy');
    expect(await study.reviewCard(page, 'Easy')).toBe(keys[0]);

    await moveClock(page, '2026-03-02T12:05+01:00');
    // What was answered under the slow clock falls due early, once.
    await expect(summary(page)).toContainText('2 due');
    const log = await soundLog(page);
    expect(log.filter(({ cardKey }) => cardKey === keys[0])).toMatchObject([
      { grade: 'again', phase: 'new' },
      { grade: 'easy', phase: 'learning' },
    ]);
    expect(log).toHaveLength(3);
  });

  test('set forward and back again loses nothing, and an answer from the future can be undone', async ({
    page,
  }) => {
    await page.goto('study');
    await study.reviewCard(page, 'Easy');
    await moveClock(page, '2036-03-02T12:00+01:00');
    await expect(summary(page)).toContainText('1 due');
    const reviewed = await study.reviewCard(page, 'Again');

    await page.clock.setFixedTime('2026-03-02T12:05+01:00');
    await page.goto('progress');
    await expect(page.getByRole('heading', { level: 2 }).first()).toBeVisible();
    await expect(page.locator('main')).not.toContainText(/NaN|Infinity|undefined/);
    await page.goto('study');
    await expectCard(page, reviewed);
    await study.press(page, 'Undo');
    await expect(summary(page)).toContainText('9 new');
    await expect(summary(page)).not.toContainText('learning');
    expect((await soundLog(page)).map(({ type }) => type)).toEqual(['review', 'review', 'undo']);
  });
});

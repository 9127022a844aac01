import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { FIRST_DAY } from '../../scripts/simulation/study';
import { recommendedAttempt } from '../../src/lib/cards/fix/attempt';
import type { CompilesCard, FixCard } from '../../src/lib/cards/card';
import { parseBackup } from '../../src/lib/formats/backup/parse-backup';
import { DAY_MS } from '../../src/lib/scheduling/study-day';
import { forgetfulLog } from '../support/forgetful-learner';
import { madeBackup } from '../support/made-backup';
import { expectSound, readTables } from '../support/browser/stored-tables';
import { builtInDecks, findCard, openingOf } from '../support/browser/study';
import { test, type Learner } from './learner';

const keys = builtInDecks().flatMap(({ id, cards }) => cards.map((card) => `${id}/${card.id}`));
const GIVE_UP = `//button[contains("I don't know|Show the fix|Show answer", normalize-space()) and normalize-space()]`;

const tablesOf = async ({ engine }: Learner) => JSON.parse(await engine.evaluate(readTables));
const practise = (learner: Learner, key: string) =>
  learner.open(`study?${new URLSearchParams({ practice: 'cards', cards: JSON.stringify([key]) })}`);

/** Grades the card on screen Easy, and waits until it has gone. */
async function review(learner: Learner) {
  await learner.tap(GIVE_UP);
  await learner.sees('Easy', '[data-exits]');
  if (await learner.text('[data-exits][hidden]')) await learner.press('Change grade');
  await learner.press('Easy');
  await expect.poll(() => learner.text('[data-wait]')).toBeNull();
}

async function backUp(learner: Learner) {
  await learner.openSettings();
  await learner.press('Back up');
  await learner.sees('The backup is ready');
  const path = () =>
    `${learner.downloads}/${readdirSync(learner.downloads).find((name) => name.endsWith('.outlives'))}`;
  // The file is there before all of it is.
  await expect(() => parseBackup(readFileSync(path()))).toPass({ timeout: 30_000 });
  return path();
}

test('with the server stopped, a learner reviews, imports, and moves to a new device by a backup', async ({
  newLearner,
}) => {
  const learner = await newLearner();
  await learner.look('today');

  await test.step('review', async () => {
    await learner.open('study');
    await learner.press('Start');
    await review(learner);
    await review(learner);
    await learner.open('');
    await learner.sees(/^8$/, '[data-count=new]');
    const { log } = await tablesOf(learner);
    expect(log.map(({ cardKey }) => cardKey).sort()).toEqual(keys.slice(0, 2).sort());
  });

  await test.step('import a text file', async () => {
    await learner.preview('tests/fixtures/text/hashcards.md');
    await learner.confirmImport('cards added');
  });

  await test.step('import an Anki package, and review a card of it', async () => {
    await learner.preview('tests/fixtures/anki/modern.apkg');
    await learner.tap('//label[contains(., "Keep review history")]');
    await learner.look('import');
    await learner.confirmImport(/cards added.*media files added.*reviews added/);
    const { cards, log } = await tablesOf(learner);
    const { key } = cards.find(({ card }) => card.front?.html.includes('<img src="media:'));
    await practise(learner, key);
    const pictureWidth = () =>
      [...document.querySelectorAll('[data-front] *')]
        .map(({ shadowRoot }) => shadowRoot?.querySelector('img')?.naturalWidth)
        .find(Boolean) ?? 0;
    await expect.poll(() => learner.engine.evaluate(pictureWidth)).toBeGreaterThan(0);
    await learner.open(`study?${new URLSearchParams({ deck: key.split('/')[0] })}`);
    await review(learner);
    expect((await tablesOf(learner)).log).toHaveLength(log.length + 1);
  });

  await test.step('back up and restore', async () => {
    const path = await backUp(learner);
    const restored = await newLearner();
    await restored.preview(path);
    await restored.confirmImport('new to this device');
    const [before, after] = [await tablesOf(learner), await tablesOf(restored)];
    for (const table of ['log', 'cards', 'media', 'preferences', 'schedules', 'tallies'])
      expect(after[table], table).toEqual(before[table]);
    expectSound(after);
  });
});

test('with the server stopped, the borrow map, a fix, Optimise and progress work', async ({
  newLearner,
}) => {
  const learner = await newLearner();

  await test.step('borrow map', async () => {
    const failing = (card: CompilesCard) => card.programs && openingOf(card, false);
    const card = findCard<CompilesCard>((card) => failing(card)?.errors[0]?.code === 'E0597');
    await learner.open('');
    await learner.sees('for today');
    // A link within the app keeps the page, and so the coin that draws a failing program.
    await learner.engine.evaluate(
      (href) => {
        Math.random = () => 0.9;
        document.body.appendChild(Object.assign(document.createElement('a'), { href })).click();
      },
      `study?${new URLSearchParams({ practice: 'cards', cards: JSON.stringify([card.key]) })}`,
    );
    await learner.tap(GIVE_UP);
    await learner.sees('dropped here', '[data-line]:has([data-clash])');
    const underlines = await learner.engine.evaluate(() =>
      [...document.querySelectorAll('[data-line] .text *')]
        .map((run) => getComputedStyle(run))
        .filter((style) => style.textDecorationLine === 'underline')
        .map((style) => style.textDecorationStyle),
    );
    expect(new Set(underlines)).toEqual(new Set(['solid', 'wavy']));
    await learner.look('borrow-map');
  });

  await test.step('fix', async () => {
    const card = findCard<FixCard>(({ kind, slots }) => kind === 'fix' && slots.length > 1);
    await practise(learner, card.key);
    for (const [slot, choice] of recommendedAttempt(card).entries()) {
      await learner.tap(`//*[@data-slot="${slot + 1}"]`);
      await learner.sees(`Slot ${slot + 1}`, 'dialog');
      if (slot === 0) await learner.look('fix-sheet');
      await learner.tap(`//*[@data-choice="${choice}"]`);
    }
    await learner.press('Check');
    await learner.sees('Right', '[role=status]');
  });

  await test.step('Optimise', async () => {
    const DAYS = 35;
    // These browsers' clocks cannot be set, so the history is moved to end yesterday.
    const shift = Math.floor(Date.now() / DAY_MS) - FIRST_DAY - DAYS;
    const log = forgetfulLog({ cardKeys: keys, days: DAYS }).map((entry) => ({
      ...entry,
      day: entry.day + shift,
      atMs: entry.atMs + shift * DAY_MS,
      order: entry.order + shift * DAY_MS,
    }));
    const path = test.info().outputPath('history.outlives');
    writeFileSync(path, await madeBackup('own', 1, log));
    await learner.preview(path);
    await learner.confirmImport('new to this device');
    await learner.openSettings();
    await learner.press('Optimise');
    await learner.sees('now in use');
  });

  await test.step('progress', async () => {
    await learner.open('progress');
    await learner.sees(/\d+ of \d+ rules mastered/, 'main');
    await learner.look('progress');
    for (const page of [1, 2]) {
      await learner.engine.evaluate(() => scrollBy(0, innerHeight - 80));
      await learner.look(`progress-${page}`);
    }
  });
});

test('a page that is left in the middle of a read holds up no answer', async ({ newLearner }) => {
  const learner = await newLearner();
  await learner.open('study');
  await learner.press('Start');
  await learner.sees("I don't know");
  await learner.open('');
  await learner.sees('for today');
  await learner.engine.evaluate(() => {
    const { objectStore } = IDBTransaction.prototype;
    IDBTransaction.prototype.objectStore = function (name) {
      const store = objectStore.call(this, name);
      const hold = () => (store.count().onsuccess = hold);
      if (!window.isHeld && this.mode === 'readonly') window.isHeld = Boolean(hold());
      return store;
    };
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await expect.poll(() => learner.engine.evaluate(() => window.isHeld)).toBe(true);
  await learner.open('study');
  await review(learner);
  expect((await tablesOf(learner)).log).toHaveLength(1);
});

import * as device from './devices';
import { beforeEach, expect, test, vi } from 'vitest';
import type { Grade } from '$lib/cards/answer';
import { DAY_MS } from '$lib/scheduling/study-day';
import { db } from '$lib/storage/database/database';
import { saveDevice } from '$lib/storage/database/device';
import { readSettings, savePreference } from '$lib/storage/database/preferences';
import { undoLast } from '$lib/storage/log/undo';
import { upgradeSchedules } from '$lib/storage/log/upgrade-schedules';
import { mendFutureAnswers } from '$lib/storage/log/wrong-clock';

const [A, B] = ['course:one/a', 'course:one/b'];
const FIRST_DAY = device.momentOf(device.START_MS).day;
const [BEHIND, AHEAD] = [-365, 3650];

let ticks = 0;
const setDay = (day: number) => vi.setSystemTime(device.START_MS + day * DAY_MS + ++ticks * 1000);
const scheduleOf = async (key = A) => (await db.schedules.get(key))!.schedule;

function answer(day: number, grade: Grade = 'good', key = A, days = 3) {
  setDay(day);
  return device.act(key, { ...device.GOOD, grade, interval: { days } });
}

/** The memory that the same answers give under a clock that is right. */
async function trueMemory(...answers: [number, Grade?][]) {
  await device.newDevice();
  for (const [day, grade] of answers) await answer(day, grade);
  return (await scheduleOf()).memory;
}

/** Plays two devices from the present state, and merges them both ways. */
async function apartThenMerged(...ways: (() => Promise<unknown>)[]) {
  const start = await device.saveDisk();
  const ends = [];
  for (const way of ways) {
    await device.loadDisk(start);
    await way();
    ends.push({ disk: await device.saveDisk(), file: await device.backUp() });
  }
  const states = [];
  for (const [at, { disk }] of ends.entries()) {
    await device.loadDisk(disk);
    await device.restore(ends[1 - at].file);
    states.push(await device.sharedState());
  }
  expect(states[0]).toEqual(states[1]);
}

beforeEach(() => device.newDevice());

test('an answer under a clock that was behind does not make the next gap look long', async () => {
  await answer(0, 'again');
  await answer(BEHIND);
  await answer(1);
  expect((await scheduleOf()).memory).toEqual(await trueMemory([0, 'again'], [0], [1]));
});

test('nor does a card’s first answer, on a device that has seen a later day', async () => {
  await answer(0, 'good', B);
  await answer(BEHIND);
  await answer(2);
  expect((await scheduleOf()).memory).toEqual(await trueMemory([0], [2]));
});

test('days still count while the clock stays behind, and no history is moved', async () => {
  for (const day of [0, 1, 2, 3]) await answer(day);
  for (const day of [3, 5, 9]) await answer(BEHIND + day);
  await mendFutureAnswers(Date.now());
  await answer(12);
  expect(await db.log.count()).toBe(8);
  expect((await scheduleOf()).memory).toEqual(
    await trueMemory([0], [1], [2], [3], [3], [5], [9], [12]),
  );
});

test('an answer under a clock far ahead comes back once the clock is right, with its card', async () => {
  await answer(0);
  await answer(AHEAD, 'good', A, 900);
  setDay(1);
  await mendFutureAnswers(Date.now());
  const { memory, due, lastOrder } = await scheduleOf();
  expect(due).toEqual({ day: FIRST_DAY + 1 + Math.ceil(memory!.stability) });
  expect(lastOrder).toBeLessThanOrEqual(Date.now());
  expect(await db.tallies.toCollection().primaryKeys()).toEqual([FIRST_DAY, FIRST_DAY + 1]);
  expect(memory).toEqual(await trueMemory([0], [1]));
});

test.each([
  ['is kept', async () => {}, [[0], [1, 'hard'], [1], [3, 'again'], [5]]],
  ['is undone at once', () => undoLast(device.now()), [[0], [1], [3, 'again'], [5]]],
  ['is undone later', () => (setDay(1), undoLast(device.now())), [[0], [1], [3, 'again'], [5]]],
])(
  'after an answer from the future that %s, two devices merge in true order',
  async (_, then, truth) => {
    await answer(0);
    await apartThenMerged(
      async () => {
        await answer(AHEAD, 'hard');
        await then();
        await answer(1);
        await answer(5);
      },
      () => answer(3, 'again'),
    );
    expect((await scheduleOf()).memory).toEqual(await trueMemory(...(truth as [number, Grade?][])));
  },
);

test('with no history to go by, the clock is believed once it has more days of study', async () => {
  await answer(AHEAD);
  for (const day of [1, 3]) await answer(day);
  await mendFutureAnswers(Date.now());
  await answer(6);
  expect((await scheduleOf()).memory).toEqual(await trueMemory([1], [1], [3], [6]));
});

const edit = (day: number, text: string) => (
  setDay(day),
  device.putCard('mine', device.basicCard('a', text))
);
const editedText = async () => JSON.stringify((await db.cards.get('mine/a'))!.card);

test('an edit under a clock far ahead beats what it replaced, and loses to a later one elsewhere', async () => {
  await edit(0, 'first');
  const old = await device.backUp();
  await apartThenMerged(
    async () => (await edit(AHEAD, 'wrong'), edit(AHEAD, 'wrong again')),
    async () => setDay(2),
  );
  expect(await editedText()).toContain('wrong again');
  const wrong = await device.backUp();

  await device.newDevice();
  await device.restore(old);
  await edit(2, 'later');
  for (const file of [wrong, old, wrong]) await device.restore(file);
  expect(await editedText()).toContain('later');
  // The device whose clock is still ahead follows.
  const settled = await device.backUp();
  await device.newDevice();
  setDay(AHEAD + 1);
  for (const file of [wrong, settled]) await device.restore(file);
  expect(await editedText()).toContain('later');
});

test('of two changes that follow one from the future, the later wins, however many the other made', async () => {
  setDay(AHEAD);
  await savePreference('newPerDay', 1);
  await apartThenMerged(
    async () => {
      for (const count of [7, 8, 9]) await (setDay(1), savePreference('newPerDay', count));
    },
    () => (setDay(2), savePreference('newPerDay', 2)),
  );
  expect((await readSettings()).newPerDay).toBe(2);
});

test('a device whose clock is behind takes no edit back', async () => {
  const files = [];
  for (const day of [0, 0.5, 1, 20, 20.5]) {
    await edit(day, `day ${day}`);
    files.push(await device.backUp());
  }
  for (const day of [BEHIND, -6.7, 0, 13.2]) {
    await device.newDevice();
    setDay(day);
    for (const [at, file] of files.entries()) {
      for (const each of [file, ...files.slice(0, at)]) await device.restore(each);
      expect(await editedText()).toContain(`"day ${[0, 0.5, 1, 20, 20.5][at]}"`);
    }
  }
});

test('the upgrade replays the cards that were answered under a slow clock', async () => {
  for (const day of [0, BEHIND, 1]) await answer(day);
  const right = await scheduleOf();
  await db.schedules.update(A, { 'schedule.memory.stability': right.memory!.stability + 0.001 });
  await saveDevice('logUpgradedUpTo', '');
  await upgradeSchedules();
  expect(await scheduleOf()).toEqual(right);
});

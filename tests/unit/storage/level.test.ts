import { answer, emptyDatabase, install, numbered, time, today } from './collection';
import * as device from './backup/devices';
import { beforeEach, expect, test } from 'vitest';
import type { Grade } from '$lib/cards/answer';
import { likelyLevel, nextDeckToAsk, type Probe } from '$lib/scheduling/level/search';
import { db } from '$lib/storage/database/database';
import { readPreference, savePreference } from '$lib/storage/database/preferences';
import { setDeckOff } from '$lib/storage/decks/decks';
import { saveLevel } from '$lib/storage/study/level';

const DECKS = ['course:a', 'course:b', 'course:c', 'course:d'];
const installAll = () =>
  install({ a: numbered(9), b: numbered(9), c: numbered(9), d: numbered(9) });

/** The decks of the next new cards, as letters. */
async function meet(day: number, count: number, grade: Grade = 'easy') {
  let decks = '';
  while (decks.length < count) {
    const [{ key }] = (await today(time(day))).course.newCards;
    await answer(key, grade, time(day));
    decks += key['course:'.length];
  }
  return decks;
}

beforeEach(async () => {
  await installAll();
  await savePreference('minutesPerDay', 60);
});

test.each([0, 1, 5, 11, 12])(
  'a learner who knows just %i decks and never slips is found',
  (level) => {
    const probes: Probe[] = [];
    for (let deck; (deck = nextDeckToAsk(12, probes)) !== null;)
      probes.push({ deck, passed: deck < level });
    expect(likelyLevel(12, probes)).toBe(level);
  },
);

test('new cards start at the level, with no review invented and no deck switched off', async () => {
  const before = await db.schedules.toArray();
  await saveLevel(DECKS, 2, time(0));
  expect([await db.log.count(), await db.schedules.toArray()]).toEqual([0, before]);
  expect(await meet(0, 10)).toBe('cccccccccd');
});

test('from the next day every fifth is a sample, and at the end all the skipped cards come', async () => {
  await saveLevel(DECKS, 2, time(0));
  expect(await meet(1, 36)).toMatch(/^ccccbccccacdddbddddadd[ab]{14}$/);
  expect((await today(time(1))).course.unseen).toBe(0);
});

test('a missed sample brings its deck forward, until four more of its cards are passed', async () => {
  await saveLevel(DECKS, 2, time(0));
  await meet(1, 4);
  expect((await today(time(1))).day.sampleKey).toBe('course:b/0');
  expect(await meet(1, 1, 'again')).toBe('b');
  expect(await meet(1, 1)).toBe('b');
  expect(await meet(2, 6)).toBe('bbbbcc');
});

test('taken again, it forgets earlier misses, and switches on the deck that it starts at', async () => {
  await meet(0, 2, 'again');
  await setDeckOff('course:d', true);
  await saveLevel(DECKS, 4, time(0));
  expect(await meet(1, 2)).toBe('dd');
  await saveLevel(DECKS, 0, time(1));
  expect(await meet(1, 6)).toBe('aaaaaa');
});

test('a level and the minutes survive a backup, and the later level wins a merge', async () => {
  await saveLevel(DECKS, 1, time(0));
  const older = await device.backUp();
  await saveLevel(DECKS, 3, time(1));
  const newer = await device.backUp();
  await emptyDatabase();
  await installAll();
  await device.restore(newer);
  await device.restore(older);
  expect(await readPreference('minutesPerDay')).toBe(60);
  expect(await meet(1, 1)).toBe('d');
});

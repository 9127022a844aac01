import { act, answer, install, numbered, studyAll, time, today } from './collection';
import { expect, test } from 'vitest';
import { setDeckOff } from '$lib/storage/decks/decks';
import { readMistakeKeys } from '$lib/storage/study/practice';
import { savePreference } from '$lib/storage/database/preferences';

const dueIn = (key: string, days: number, atMs: number) =>
  act(key, { type: 'review', grade: 'good', interval: { days }, tookMs: 0 }, atMs);

test('ten new cards a day come in teaching order, across decks', async () => {
  await savePreference('minutesPerDay', null);
  await install({ z: ['c', 'b', 'a'], a: numbered(20) });
  expect(await studyAll(time(0))).toEqual([
    ...['c', 'b', 'a'].map((id) => `course:z/${id}`),
    ...numbered(7).map((id) => `course:a/${id}`),
  ]);
  expect((await today(time(0))).resumes).toEqual({ day: (await today(time(1))).day.now.day });
  expect((await today(time(1))).next!.key).toBe('course:a/7');
});

test('a card is due from the start of its day, not from the hour of its last review', async () => {
  await install({ a: ['0'] });
  await dueIn('course:a/0', 2, time(0, 22));
  expect((await today(time(2, 3, 59))).total).toBe(0);
  expect((await today(time(2, 4, 0))).total).toBe(1);
});

test('the count is the number of cards that the queue then gives', async () => {
  await savePreference('minutesPerDay', null);
  await install({ a: numbered(30) });
  for (const id of numbered(12)) await dueIn(`course:a/${id}`, 1 + (Number(id) % 2), time(0));
  const { total, counts } = await today(time(1));
  expect(counts).toEqual({ newCards: 10, learning: 0, reviews: 6 });
  expect(await studyAll(time(1))).toHaveLength(total);
});

test('a change of settings changes count and queue together', async () => {
  await install({ a: numbered(30) });
  await studyAll(time(0));
  await savePreference('newPerDay', 13);
  expect((await today(time(0))).total).toBe(3);
  await savePreference('newPerDay', 2);
  expect(await today(time(0))).toMatchObject({ total: 0, next: null });
});

test('a backlog is capped, and new cards wait until it is gone', async () => {
  await install({ a: numbered(30) });
  for (const id of numbered(12)) await dueIn(`course:a/${id}`, 1, time(0));
  await savePreference('reviewsPerDay', 8);
  expect(await today(time(5))).toMatchObject({
    counts: { newCards: 0, reviews: 8 },
    course: { backlog: 4 },
  });
  expect(await studyAll(time(5))).toHaveLength(8);
  expect(await today(time(6))).toMatchObject({
    counts: { newCards: 10, reviews: 4 },
    course: { backlog: 0 },
  });
});

test('a step is shown up to 20 minutes early, but only when nothing else is left', async () => {
  await install({ a: ['0', '1'] });
  await act(
    'course:a/0',
    { type: 'review', grade: 'good', interval: { minutes: 30 }, tookMs: 0 },
    time(0),
  );
  expect(await today(time(0, 12, 9))).toMatchObject({
    total: 1,
    resumes: { atMs: time(0, 12, 30) },
  });
  expect(await today(time(0, 12, 10))).toMatchObject({ total: 2, next: { key: 'course:a/1' } });
  expect(await today(time(0, 12, 30))).toMatchObject({ next: { key: 'course:a/0' } });
});

test('a clock set back does not hide a card in its steps', async () => {
  await install({ a: ['0'] });
  await answer('course:a/0', 'again', time(300));
  expect((await today(time(0))).next!.key).toBe('course:a/0');
});

test('a skipped card returns tomorrow, and a suspended one when it is let back', async () => {
  await install({ a: ['skipped', 'suspended'] });
  const { day } = await today(time(0));
  await act('course:a/skipped', { type: 'skip', untilDay: day.now.day + 1 }, time(0));
  await act('course:a/suspended', { type: 'suspend', on: true }, time(0));
  expect(await studyAll(time(0))).toEqual([]);
  expect(await studyAll(time(1))).toEqual(['course:a/skipped']);
  await act('course:a/suspended', { type: 'suspend', on: false }, time(1));
  expect(await studyAll(time(1))).toEqual(['course:a/suspended']);
});

test('any deck can be studied alone, or switched off and on with its progress', async () => {
  await install({ a: ['0'], b: ['0'] });
  expect(await studyAll(time(0), 'easy', 'course:b')).toEqual(['course:b/0']);
  await setDeckOff('course:b', true);
  expect(await studyAll(time(60))).toEqual(['course:a/0']);
  await setDeckOff('course:b', false);
  expect((await today(time(60))).counts).toEqual({ newCards: 0, learning: 0, reviews: 1 });
});

test('recent mistakes are the missed cards, latest first', async () => {
  await install({ a: numbered(3) });
  await answer('course:a/0', 'again', time(0));
  await answer('course:a/1', 'good', time(1));
  await answer('course:a/2', 'again', time(2));
  expect(await readMistakeKeys()).toEqual(['course:a/2', 'course:a/0']);
});

import { install, time, today } from './collection';
import Dexie from 'dexie';
import { expect, test } from 'vitest';
import { db } from '$lib/storage/database/database';
import { recordLeftAnswers, recordStaged, stageAnswer } from '$lib/storage/log/staged';
import { undoLast } from '$lib/storage/log/undo';

async function stage(id: string, grade: string, atMs: number) {
  const action = { type: 'review', grade, interval: { days: 1 }, tookMs: 5000, phase: 'new' };
  const answer = { id, cardKey: 'course:a/0', action, now: (await today(atMs)).day.now };
  await stageAnswer(answer);
  return answer;
}

test('answers that were left staged count in the order given, and once, whoever finds them', async () => {
  await install({ a: ['0'] });
  await stage('z', 'again', time(0));
  await stage('a', 'good', time(1));
  await Promise.all([recordLeftAnswers(), recordLeftAnswers()]);
  expect(await db.log.toCollection().sortBy('order')).toMatchObject([
    { id: 'z', phase: 'new', order: time(0) },
    { id: 'a', order: time(1) },
  ]);
  expect((await db.tallies.toArray()).map(({ answers }) => answers)).toEqual([1, 1]);
  expect(await (await new Dexie('outlives-staged').open()).table('answers').count()).toBe(0);
});

test('an answer that was undone is not brought back by a tab that had found it staged', async () => {
  await install({ a: ['0'] });
  const answer = await stage('a', 'good', time(0));
  await recordLeftAnswers();
  await undoLast(answer.now);
  await recordStaged(answer, (await today(time(0))).model);
  expect((await db.schedules.get('course:a/0'))!.schedule.phase).toBe('new');
});

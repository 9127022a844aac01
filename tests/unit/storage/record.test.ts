import { act, answer, emptyDatabase, install, numbered, studyAll, time, today } from './collection';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { GRADES } from '$lib/cards/answer';
import { countCard, emptyLoad } from '$lib/scheduling/load';
import { liveReviews } from '$lib/scheduling/log';
import { replay } from '$lib/scheduling/replay';
import { db } from '$lib/storage/database/database';
import { undoLast } from '$lib/storage/log/undo';
import { dayAfter } from '../../../src/routes/study/session/day-after';

const undo = async (atMs: number) => undoLast((await today(atMs)).day.now);
const everything = () => Promise.all(db.tables.map((table) => table.toArray()));

test('replaying the log gives the stored schedule, whatever the learner and the clock did', async () => {
  const step = fc.record({
    card: fc.constantFrom(...numbered(3)),
    what: fc.constantFrom(...GRADES, ...GRADES, 'undo', 'undo', 'reset', 'suspend', 'flag', 'skip'),
    on: fc.boolean(),
    minutes: fc.oneof(fc.integer({ min: 0, max: 20 }), fc.integer({ min: -5000, max: 30_000 })),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      await emptyDatabase();
      await install({ a: numbered(3) });
      let atMs = time(0);
      for (const { card, what, on, minutes } of steps) {
        atMs += minutes * 60_000;
        const key = `course:a/${card}`;
        if (what === 'undo') await undo(atMs);
        else if (GRADES.includes(what)) await answer(key, what, atMs);
        else
          await act(key, { type: what, on, untilDay: (await today(atMs)).day.now.day + 1 }, atMs);
      }
      const { model, day } = await today(atMs);
      const log = await db.log.toArray();
      const load = emptyLoad('*');
      for (const card of await db.schedules.toArray()) {
        expect(card.schedule).toEqual(
          replay(
            log.filter(({ cardKey }) => cardKey === card.key),
            model,
          ),
        );
        countCard(load, card, 1);
      }
      expect(day.wholeLoad).toMatchObject({
        seen: load.seen,
        learning: load.learning,
        newCards: load.newCards,
      });
      expect(day.wholeLoad.dueByDay).toEqual(load.dueByDay);
      const answers = (await db.tallies.toArray()).reduce((sum, tally) => sum + tally.answers, 0);
      expect(answers).toBe(liveReviews(log).length);
    }),
    { numRuns: 40 },
  );
});

test('the day kept in memory during a review is the day in storage', async () => {
  await install({ a: numbered(14) });
  await studyAll(time(0), 'good');
  const byKey = (cards) => Object.fromEntries(cards.map((card) => [card.key, card]));
  for (let turn = 0; turn < 16; turn++) {
    const { day, next } = await today(time(9));
    const kept = dayAfter(day, await answer(next!.key, GRADES[turn % 3], time(9)), day.now)!;
    const { cards, ...stored } = (await today(time(9))).day;
    expect(kept).toMatchObject(stored);
    expect(byKey(kept.cards)).toMatchObject(byKey(cards));
  }
});

test('undo goes back several steps from the last card, and no count goes below zero', async () => {
  await install({ a: numbered(3) });
  const keys = await studyAll(time(0));
  for (const key of keys.reverse()) expect((await undo(time(0)))!.cardKey).toBe(key);
  expect(await undo(time(0))).toBeNull();
  expect(await today(time(0))).toMatchObject({
    counts: { newCards: 3, learning: 0, reviews: 0 },
    day: { tally: { answers: 0, newCards: 0 }, undoCount: 0 },
  });
  expect(await db.log.count()).toBe(6);
});

test('undo keeps an edit and a flag made after the answer', async () => {
  await install({ a: ['0'] });
  await answer('course:a/0', 'easy', time(0));
  await install({ a: ['0'] }, 'edited');
  await act('course:a/0', { type: 'flag', on: true }, time(0));
  await undo(time(0));
  expect((await db.cards.get('course:a/0'))!.card.back.html).toBe('edited');
  expect((await db.schedules.get('course:a/0'))!.schedule).toMatchObject({
    phase: 'new',
    flagged: true,
  });
});

test('an answer sent twice counts once', async () => {
  await install({ a: ['0'] });
  await Promise.all([0, 1].map(() => answer('course:a/0', 'good', time(0), 'same-id')));
  expect(await db.log.count()).toBe(1);
  expect((await today(time(0))).day.tally.answers).toBe(1);
});

test('a write that fails at its last step changes nothing', async () => {
  await install({ a: ['0'] });
  const before = await everything();
  vi.spyOn(db.tallies, 'bulkPut').mockRejectedValueOnce(new Error('disk'));
  await expect(answer('course:a/0', 'good', time(0))).rejects.toThrow('disk');
  expect(await everything()).toEqual(before);
});

test('a new release keeps progress, and a retired card keeps its history but stops coming', async () => {
  await install({ a: ['kept', 'retired'], dropped: ['0'] });
  await studyAll(time(0));
  const [log, kept] = [await db.log.toArray(), await db.schedules.get('course:a/kept')];
  await install({ first: ['0'], a: ['added', 'kept'] }, 'reworded');
  expect(await db.log.toArray()).toEqual(log);
  expect((await db.schedules.get('course:a/kept'))!.schedule).toEqual(kept!.schedule);
  expect((await studyAll(time(90))).sort()).toEqual([
    'course:a/added',
    'course:a/kept',
    'course:first/0',
  ]);
});

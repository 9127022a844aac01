import { entry, keyOf, review, scheduled, startWith, times, TODAY } from './history';
import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { historiesOf } from '$lib/scheduling/optimiser/history';
import { logLoss, optimise } from '$lib/scheduling/optimiser/optimise';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { momentAt } from '$lib/scheduling/study-day';
import { db } from '$lib/storage/database/database';
import { mergeEntries } from '$lib/storage/log/merge-log';
import { adoptWeights, readHistories, readWeightsState } from '$lib/storage/log/weights';
import { FORGETFUL_WEIGHTS, forgetfulLog } from '../../support/forgetful-learner';

// The library expects to be in a worker.
vi.stubGlobal('self', new EventTarget());
const { initSync } = await import('fsrs-browser');
initSync({ module: readFileSync('node_modules/fsrs-browser/fsrs_browser_bg.wasm') });
const { fitWeights } = await import('$lib/scheduling/optimiser/fit');

const model = new MemoryModel(DEFAULT_SETTINGS);
const gaps = (log) =>
  historiesOf(log, model).map((history) => history.map(({ elapsedDays }) => elapsedDays));

describe('histories', () => {
  test('count study days, not UTC dates: at UTC−7, 16:55 to 17:05 is none and 18:00 to 08:00 is one', () => {
    const instants = ['10T16:55', '10T17:05', '10T18:00', '11T08:00'];
    const log = instants.map((time, order) => ({
      ...review(0, TODAY, { phase: order === 0 ? 'new' : 'learning' }),
      ...momentAt(Date.parse(`2030-01-${time}-07:00`), -420, 4),
      order,
    }));
    expect(gaps(log)).toEqual([[0, 0, 0, 1]]);
  });

  test('leave out undone answers, and start afresh at a reset', () => {
    const undone = review(0, 12);
    const log = [
      review(0, 10, { phase: 'new' }),
      undone,
      entry(0, 12, { type: 'undo', target: undone.id }),
      review(0, 15),
      entry(0, 16, { type: 'reset' }),
      review(0, 20, { phase: 'new' }),
      review(0, 22),
    ];
    expect(gaps(log)).toEqual([
      [0, 5],
      [0, 2],
    ]);
  });

  test('leave out a card whose first answers are missing', () => {
    expect(gaps([review(0, 10), review(0, 40)])).toEqual([]);
    expect(gaps([scheduled(0, 10, 30, 40), review(0, 40), review(0, 90)])).toEqual([]);
  });
});

test('log loss is the mean of −ln of the chance given to what happened', () => {
  // A first Good gives a stability of the third weight, and after that many days recall is 90%.
  const weights = model.weights.with(2, 4);
  const cases = ['good', 'hard', 'again'].map((grade) => ({
    at: 1,
    history: [
      { grade: 'good', elapsedDays: 0, atMs: 0 },
      { grade, elapsedDays: 4, atMs: 1 },
    ],
  }));
  expect(logLoss(cases, new MemoryModel({ retention: 0.9, weights }))).toBeCloseTo(
    -(2 * Math.log(0.9) + Math.log(0.1)) / 3,
    6,
  );
});

test('a same-day Hard is scored as the scheduler treats it: stability does not fall', () => {
  const history = [
    { grade: 'good', elapsedDays: 0, atMs: 0 },
    { grade: 'hard', elapsedDays: 0, atMs: 1 },
    { grade: 'good', elapsedDays: 4, atMs: 2 },
  ];
  const fourDays = new MemoryModel({ retention: 0.9, weights: model.weights.with(2, 4) });
  expect(logLoss([{ history, at: 2 }], fourDays)).toBeCloseTo(-Math.log(0.9), 6);
});

test('many reviews of few cards are called too few, and the defaults do not pass for a fit', () => {
  const histories = times(15, () =>
    times(40, (at) => ({ grade: at % 3 ? 'good' : 'again', elapsedDays: at, atMs: at })),
  );
  const settings = { ...DEFAULT_SETTINGS, weights: FORGETFUL_WEIGHTS };
  expect(optimise(histories, settings, (cases) => fitWeights(cases, () => {}))).toEqual({
    tooFewCards: 15,
  });
});

describe('for a simulated learner with other weights', () => {
  const cardKeys = times(250, keyOf);
  const log = forgetfulLog({ cardKeys });
  const histories = cardKeys.flatMap((key) =>
    historiesOf(
      log.filter(({ cardKey }) => cardKey === key),
      model,
    ),
  );

  test('fsrs-browser lowers the held-out loss most of the way to that of the true weights', () => {
    const progress = [];
    const result = optimise(histories, DEFAULT_SETTINGS, (cases) =>
      fitWeights(cases, (share) => progress.push(share)),
    );
    const truth = optimise(histories, DEFAULT_SETTINGS, () => FORGETFUL_WEIGHTS);
    expect(truth.lossAfter).toBeLessThan(truth.lossBefore);
    expect(result.lossAfter).toBeLessThan((truth.lossBefore + truth.lossAfter) / 2);
    expect(result.betterWeights).toHaveLength(21);
    expect(progress).toEqual([0.2, 0.4, 0.6, 0.8, 1]);
  });

  test('the fitting sees the earliest four fifths, in order, and no more', () => {
    const fit = vi.fn(() => FORGETFUL_WEIGHTS);
    const { fitted, heldOut } = optimise(histories, DEFAULT_SETTINGS, fit);
    const instants = log.filter(({ phase }) => phase === 'review').map(({ atMs }) => atMs);
    expect([fitted + heldOut, heldOut]).toEqual([instants.length, Math.round(instants.length / 5)]);
    expect(fit.mock.calls[0][0].map(({ history, at }) => history[at].atMs)).toEqual(
      instants.slice(0, fitted),
    );
  });

  test.each([
    ['worse', model.weights.with(2, 9)],
    ['the same', FORGETFUL_WEIGHTS],
  ])('weights that are %s are not adopted', (_, weights) => {
    const settings = { ...DEFAULT_SETTINGS, weights: FORGETFUL_WEIGHTS };
    expect(optimise(histories, settings, () => weights).betterWeights).toBeNull();
  });

  test('weights that are not numbers are an error', () => {
    expect(() => optimise(histories, DEFAULT_SETTINGS, () => model.weights.with(3, NaN))).toThrow(
      'no usable weights',
    );
  });
});

test.each(['good', 'again'])(
  'a learner who only ever answers %s gets a finite comparison',
  (grade) => {
    const histories = times(100, () =>
      times(6, (at) => ({ grade, elapsedDays: at * 2, atMs: at })),
    );
    const { lossAfter } = optimise(histories, DEFAULT_SETTINGS, (cases) =>
      fitWeights(cases, () => {}),
    );
    expect(lossAfter).toBeLessThan(5);
  },
);

describe('in storage', () => {
  async function startWithReviews() {
    await startWith(3);
    await mergeEntries(
      times(15, (at) => review(at % 3, TODAY + at, { phase: at < 3 ? 'new' : 'review' })),
    );
  }
  const schedules = async () => (await db.schedules.toArray()).map(({ schedule }) => schedule);

  test('the offer and the optimiser agree on how many reviews are missing', async () => {
    await startWithReviews();
    expect((await readWeightsState()).missingReviews).toBe(400 - 12);
    expect(optimise(await readHistories(() => {}), DEFAULT_SETTINGS, () => [])).toEqual({
      missing: 400 - 12,
    });
  });

  test('new weights change memories and no due date, and going back restores them exactly', async () => {
    await startWithReviews();
    const before = await schedules();
    await adoptWeights(FORGETFUL_WEIGHTS);
    const after = await schedules();
    expect(after.map(({ due }) => due)).toEqual(before.map(({ due }) => due));
    expect(after[0].memory.stability).toBeLessThan(before[0].memory.stability);
    await adoptWeights(null);
    expect(await schedules()).toEqual(before);
    expect(await readWeightsState()).toMatchObject({ isFitted: false, earlier: FORGETFUL_WEIGHTS });
  });

  test('a failure while saving changes nothing', async () => {
    await startWithReviews();
    const everything = () => Promise.all(db.tables.map((table) => table.toArray()));
    const before = await everything();
    vi.spyOn(db.loads, 'bulkPut').mockRejectedValueOnce(new Error('Disk full'));
    await expect(adoptWeights(FORGETFUL_WEIGHTS)).rejects.toThrow('Disk full');
    expect(await everything()).toEqual(before);
  });
});

import * as device from './devices';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { GRADES } from '$lib/cards/answer';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { DAY_MS, momentAt } from '$lib/scheduling/study-day';
import { db } from '$lib/storage/database/database';
import { setDeckOff } from '$lib/storage/decks/decks';
import { mergeEntries, setWeights } from '$lib/storage/log/merge-log';
import { savePreference } from '$lib/storage/database/preferences';
import { undoLast } from '$lib/storage/log/undo';
import { mendFutureAnswers } from '$lib/storage/log/wrong-clock';

const { backUp, loadDisk, newDevice, restore, saveDisk, sharedState, START_MS } = device;
const { constant, constantFrom: one, boolean, record: shape, tuple } = fc;
const MERGED_AT_MS = START_MS + 9 * DAY_MS;
const RUNS = { numRuns: Number(process.env.RUNS ?? 40) };

// Few names and few instants, so that devices collide and tie all the time.
const ownDeck = one('mine', 'other');
const key = one('course:one/a', 'course:one/b', 'course:later/a', 'mine/a', 'mine/b', 'other/a');
const DEFAULT_WEIGHTS = new MemoryModel(DEFAULT_SETTINGS).weights;

const action = fc.oneof(
  {
    weight: 6,
    arbitrary: shape({
      type: constant('review' as const),
      grade: one(...GRADES),
      tookMs: one(1000, 2500),
      interval: one({ minutes: 10 }, { days: 1 }, { days: 7 }),
      phase: constant('new' as const),
    }),
  },
  one({ type: 'reset' } as const, { type: 'skip', untilDay: 22_000 } as const),
  shape({ type: one('suspend' as const, 'flag' as const), on: boolean() }),
);

function step<Args extends unknown[]>(
  run: (...args: Args) => Promise<unknown>,
  ...args: { [At in keyof Args]: fc.Arbitrary<Args[At]> }
) {
  return tuple<Args>(...args).map((values) => ({ values, run: () => run(...values) }));
}

const importHistory = (utcOffsetMinutes: number) =>
  mergeEntries([
    {
      ...device.GOOD,
      ...momentAt(START_MS - DAY_MS, utcOffsetMinutes, 4),
      id: 'imported',
      cardKey: 'mine/a',
      order: START_MS - DAY_MS,
    },
  ]);

const anyStep = fc.oneof(
  { weight: 7, arbitrary: step(device.act, key, action) },
  { weight: 2, arbitrary: step(() => undoLast(device.now())) },
  {
    weight: 4,
    arbitrary: step(
      device.putCard,
      ownDeck,
      tuple(one('a', 'b'), one('x', 'y')).map(([id, back]) => device.basicCard(id, back)),
      shape({ position: one(0, 1), retired: one(false, false, true) }),
    ),
  },
  {
    weight: 3,
    arbitrary: step(
      device.changeDeck,
      ownDeck,
      one({ title: 'A' }, { title: 'B' }, { deleted: true }, { deleted: false }, { order: 1001 }),
    ),
  },
  { weight: 2, arbitrary: step(setDeckOff, one('course:one', 'course:later', 'mine'), boolean()) },
  step((count) => savePreference('newPerDay', count), one(5, 20)),
  step((retention) => savePreference('retention', retention), one(0.8, 0.95)),
  step(setWeights, one(null, DEFAULT_WEIGHTS.with(2, 5), DEFAULT_WEIGHTS.with(2, 9))),
  step(importHistory, one(-600, 0)),
  step(() => mendFutureAnswers(Date.now())),
);
// The last two are wrong clocks.
const times = one(0, 0, 0, 1, 1, DAY_MS, DAY_MS, 9 * DAY_MS, -400 * DAY_MS, 4000 * DAY_MS);
const steps = fc.array(tuple(times, anyStep), {
  minLength: 3,
  maxLength: 10,
});
type Steps = typeof steps extends fc.Arbitrary<infer Value> ? Value : never;

async function play(list: Steps) {
  for (const [afterMs, { run }] of list) {
    vi.setSystemTime(START_MS + afterMs);
    await run();
  }
  return { disk: await saveDisk(), file: await backUp() };
}

/** Devices that share a past, then go their own ways. */
async function apart(past: Steps, ...ways: Steps[]) {
  await newDevice();
  const { disk } = await play(past);
  const devices = [];
  for (const way of ways) {
    await loadDisk(disk);
    devices.push(await play(way));
  }
  return devices;
}

async function merged(disk: device.Disk, ...files: Uint8Array[]) {
  vi.setSystemTime(MERGED_AT_MS);
  await loadDisk(disk);
  for (const file of files) await restore(file);
  return sharedState();
}

test('merging is commutative, and keeps every log entry of both devices', async () => {
  const law = fc.asyncProperty(steps, steps, steps, async (past, ...ways) => {
    const [a, b] = await apart(past, ...ways);
    expect(await merged(a.disk, b.file)).toEqual(await merged(b.disk, a.file));
    const ids = [...a.disk.log, ...b.disk.log].map((entry) => (entry as { id: string }).id);
    expect(new Set(await db.log.toCollection().primaryKeys())).toEqual(new Set(ids));
  });
  await fc.assert(law, RUNS);
});

test('merging is associative', async () => {
  const law = fc.asyncProperty(steps, steps, steps, async (...ways) => {
    const [a, b, c] = await apart([], ...ways);
    await merged(b.disk, c.file);
    const bAndC = await backUp();
    // A row that overrules one from the future is stamped past it, once or twice as the order has it.
    const unstamped = (state: object) =>
      JSON.parse(
        JSON.stringify(state, (name, value) => (/^(changed|earliest)AtMs$/.test(name) ? 0 : value)),
      );
    expect(unstamped(await merged(a.disk, bAndC))).toEqual(
      unstamped(await merged(a.disk, b.file, c.file)),
    );
  });
  await fc.assert(law, RUNS);
});

test('merging is idempotent, and an old backup takes nothing back', async () => {
  const law = fc.asyncProperty(steps, steps, steps, async (first, other, later) => {
    const [a, b] = await apart([], first, other);
    await merged(a.disk, b.file);
    const { file } = await play(later);
    vi.setSystemTime(MERGED_AT_MS);
    const before = await sharedState();
    for (const old of [a.file, b.file, file]) expect((await restore(old)).nothingNew).toBe(true);
    expect(await sharedState()).toEqual(before);
  });
  await fc.assert(law, RUNS);
});

test('a new device that restores a backup has the history, schedules and queue of the old one', async () => {
  const law = fc.asyncProperty(steps, steps, async (past, way) => {
    const [old] = await apart(past, way);
    const expected = await sharedState();
    await newDevice();
    await restore(old.file);
    expect(await sharedState()).toEqual(expected);
  });
  await fc.assert(law, RUNS);
});

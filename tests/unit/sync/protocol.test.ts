import * as device from '../storage/backup/devices';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { DAY_MS } from '$lib/scheduling/study-day';
import { db } from '$lib/storage/database/database';
import { savePreference } from '$lib/storage/database/preferences';
import { setDeckOff } from '$lib/storage/decks/decks';
import { setWeights } from '$lib/storage/log/merge-log';
import { undoLast } from '$lib/storage/log/undo';
import { SyncError } from '$lib/sync/remote';
import { MemoryRemote } from '../../support/sync/memory-remote';
import { newSyncingDevice, stateOf, syncWith, use } from '../../support/sync/syncing-devices';

const { constantFrom: one, nat, record } = fc;
const DEVICES = [0, 1, 2];
const NEWCOMER = 3;
const WEIGHTS = new MemoryModel(DEFAULT_SETTINGS).weights;

type Fate = 'answered' | 'cut before' | 'cut after';

/** A sync that stops at each request until it is told that request's fate. */
class SteppedSync {
  isOver = false;
  private go!: (fate: Fate) => void;
  private paused!: Promise<unknown>;
  private pause!: () => void;
  private readonly whole: Promise<unknown>;

  constructor(remote: MemoryRemote, onlySend: boolean) {
    this.paused = new Promise<void>((resolve) => (this.pause = resolve));
    const stepped = remote.open(async (request) => {
      const fate = await new Promise<Fate>((resolve) => ((this.go = resolve), this.pause()));
      const result = fate === 'cut before' ? undefined : request();
      if (fate !== 'answered') throw new SyncError('offline', 'cut');
      return result!;
    });
    this.whole = syncWith(stepped, { onlySend })
      .catch((error) => expect(error).toBeInstanceOf(SyncError))
      .finally(() => (this.isOver = true));
  }

  rest = () => Promise.race([this.paused, this.whole]);

  async step(fate: Fate) {
    if (this.isOver) return;
    this.paused = new Promise<void>((resolve) => (this.pause = resolve));
    this.go(fate);
    await this.rest();
  }
}

const CHANGES = {
  answer: (n: number) => device.act(['course:one/a', 'mine/a', 'mine/b'][n % 3]),
  undo: () => undoLast(device.now()),
  edit: (n: number) => device.putCard('mine', device.basicCard('ab'[n % 2], `back ${n}`)),
  // Heavy enough for the archive.
  editLong: (n: number) => device.putCard('mine', device.basicCard('b', `${n}`.padEnd(70_000))),
  deleteDeck: (n: number) => device.changeDeck('mine', { deleted: n % 2 === 0 }),
  switchDeck: (n: number) => setDeckOff('course:one', n % 2 === 0),
  setting: (n: number) => savePreference('newPerDay', n),
  weights: (n: number) => setWeights(WEIGHTS.with(2, 1 + n)),
};

const turn = record({
  device: one(...DEVICES),
  change: one('answer', 'answer', 'answer', 'edit', ...Object.keys(CHANGES)),
  n: nat(9),
  clockDays: one(0, 0, 0, 0, 0, 0, -400, 4000),
  requests: one(1, 2, 3, 99, 99, 99),
  fate: one<Fate>('answered', 'answered', 'answered', 'cut before', 'cut after'),
  onlySend: one(false, false, true),
  loss: one(...Array(30).fill('none'), 'one file', 'everything'),
});

async function syncUntilQuiet(remote: MemoryRemote, devices: number[]) {
  for (let round = 0; round < 6; round++) {
    const before = String([...remote.files.keys()]);
    for (const at of devices) {
      use(at);
      expect(await syncWith(remote.open())).toEqual({ damaged: [], newer: [], foreign: [] });
    }
    if (before === String([...remote.files.keys()])) return;
  }
  expect.fail('The devices never stop sending.');
}

test('devices that sync through cuts, races, wrong clocks and lost files end the same, and lose no entry', async () => {
  let compactions = 0;
  const law = fc.asyncProperty(fc.array(turn, { minLength: 30, maxLength: 45 }), async (turns) => {
    const remote = new MemoryRemote();
    for (const at of [...DEVICES, NEWCOMER]) await newSyncingDevice(at);
    const running: SteppedSync[] = [];
    const written = new Set<string>();
    let atMs = device.START_MS;

    for (const { device: at, change, n, clockDays, requests, fate, onlySend, loss } of turns) {
      use(at);
      vi.setSystemTime((atMs += DAY_MS / 4) + clockDays * DAY_MS);
      await CHANGES[change](n);
      for (const id of await db.log.toCollection().primaryKeys()) written.add(id);
      if (running[at]?.isOver !== false)
        await (running[at] = new SteppedSync(remote, onlySend)).rest();
      for (let made = 1; made <= requests; made++)
        await running[at].step(made === requests ? fate : 'answered');
      compactions += await db.remoteFiles
        .filter(({ value }) => (value as { state?: string }).state === 'spent')
        .count();
      if (loss === 'everything') remote.files.clear();
      if (loss === 'one file') remote.files.delete([...remote.files.keys()][n % remote.files.size]);
    }
    for (const at of DEVICES) {
      use(at);
      await running[at]?.step('cut after');
    }

    // A month on, each device has looked at the archive again.
    vi.setSystemTime(atMs + 40 * DAY_MS);
    await syncUntilQuiet(remote, DEVICES);
    // It may overrule an edit from the future that the others took under wrong clocks.
    await syncUntilQuiet(remote, [...DEVICES, NEWCOMER]);
    expect(await db.log.toCollection().primaryKeys()).toEqual(expect.arrayContaining([...written]));
    const expected = await stateOf(NEWCOMER);
    for (const at of DEVICES) expect(await stateOf(at)).toEqual(expected);
  });
  await fc.assert(law, { numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
  expect(compactions).toBeGreaterThan(0);
}, 3_600_000);

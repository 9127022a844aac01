// What the samples hold is set out in scripts/freeze/sample-learner.ts and sample.md.
import * as device from './devices';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { judgeAttempt } from '$lib/cards/fix/attempt';
import type { Card, CompilesCard, FixCard } from '$lib/cards/card';
import { BACKUP_VERSION } from '$lib/formats/backup/envelope';
import { LOCK_VERSION } from '$lib/formats/lock/lock';
import { readFile } from '$lib/formats/read-file';
import { DATABASE_NAME, DATABASE_VERSION, db, read } from '$lib/storage/database/database';
import { listCards } from '$lib/storage/decks/own-decks';
import { readCardRecord } from '$lib/storage/log/card-record';
import { readDeckLog } from '$lib/storage/log/read-log';
import { readDay } from '$lib/storage/study/day';
import { readSettings } from '$lib/storage/database/preferences';
import { describeStorageError } from '$lib/storage/database/storage-error';
import * as dumps from '../../../../scripts/freeze/database-dump';

const FROZEN_DAY = Date.UTC(2026, 0, 15) / 86_400_000;
const sample = (name: string) => readFileSync(`tests/fixtures/frozen/${name}`);
const upTo = (last: number) => Array.from({ length: last }, (_, at) => at + 1);
const frozenDatabase = (version: number) =>
  dumps.parseDump(String(sample(`database-${version}.json`)));

async function openDump(dump: dumps.DatabaseDump) {
  db.close({ disableAutoOpen: false });
  await dumps.restoreDatabase(dump);
}

function expectRustcAnswers(cards: Card[]) {
  const { programs } = cards.find(({ id }) => id === 'last-use') as CompilesCard;
  expect(programs.map(({ codes }) => codes)).toEqual([['E0505'], []]);
  expect(programs[0].errors[0].spans.map(({ line }) => line)).toContain(3);
  const fix = cards.find(({ id }) => id === 'name-the-source') as FixCard;
  const verdicts = [0, 1, 2].map((choice) => judgeAttempt(fix, [choice]).verdict);
  expect(verdicts).toEqual(['fails', 'compiles', 'fails']);
}

async function expectSinceVersion2() {
  expect(await listCards('paged')).toHaveLength(3);
  const log = await read(async () => await readDeckLog('paged'));
  expect(log.map(({ type }) => type).sort()).toEqual(['clock', 'review', 'seen']);
  expect((await readCardRecord('paged/0'))!.queued.dueDay).toBe(FROZEN_DAY + 6);
  expect(await db.decks.get('gone')).toMatchObject({ deleted: true, removed: {} });
  expect(await readSettings()).toMatchObject({ minutesPerDay: 8 });
}

async function expectSampleLearner(version: number) {
  if (version >= 2) await expectSinceVersion2();
  const firstLog = () => db.log.filter(({ cardKey }) => !cardKey.startsWith('paged/')).toArray();
  const mine = await db.cards.where('key').startsWith('mine/').sortBy('position');
  expect(mine.map(({ card, retired }) => (retired ? 'removed' : card.kind)).join()).toBe(
    'compiles,fix,basic,cloze,choice,removed',
  );
  expectRustcAnswers(mine.map(({ card }) => card));
  const [picture] = await db.media.toArray();
  expect(Buffer.from(picture.bytes).toString()).toMatch(/^<svg .*\/>$/);
  expect(mine[3].card).toMatchObject({
    front: { html: expect.stringContaining(`media:${picture.id}`) },
    back: { html: '所有権' },
  });
  expect(await readSettings()).toMatchObject({ newPerDay: 7, weights: { length: 21 } });
  expect((await firstLog()).map(({ type }) => type).sort()).toEqual(
    'flag link link reschedule reset review review review review skip suspend undo'.split(' '),
  );
  expect(await db.tallies.get(FROZEN_DAY)).toMatchObject({ answers: 3, tookMs: 12_000 });
  const rows = await db.schedules.toArray();
  expect(Object.fromEntries(rows.map((row) => [row.key, row]))).toMatchObject({
    // The third weight is the stability after a first Good.
    'course:sample/last-use': {
      schedule: { due: { day: FROZEN_DAY + 3 }, memory: { stability: 5 } },
    },
    'course:sample/owns': { schedule: { skippedUntil: FROZEN_DAY + 1 } },
    'mine/last-use': { dueDay: FROZEN_DAY + 20 },
    'mine/name-the-source': { dueAtMs: Date.UTC(2026, 0, 15, 12, 1) },
    'mine/owns': { schedule: { phase: 'new' } },
    'mine/gap': { schedule: { phase: 'new', flagged: true } },
    'mine/pick': { schedule: { suspended: true } },
    'deleted/pick': { retired: true },
    'off/pick': { deckOff: true, schedule: { keys: ['deleted/pick', 'off/pick'] } },
  });
  const { cards } = await readDay(Date.now(), 'mine');
  expect(cards.map(({ key }) => key.slice('mine/'.length)).sort()).toEqual(
    'gap last-use name-the-source owns'.split(' '),
  );
  await device.act('mine/owns');
  expect(await firstLog()).toHaveLength(13);
}

test('every version of every format has a frozen sample, and no sample goes unopened', () => {
  expect(readdirSync('tests/fixtures/frozen').sort()).toEqual(
    [
      ...upTo(BACKUP_VERSION).map((version) => `backup-${version}.outlives`),
      ...upTo(DATABASE_VERSION).map((version) => `database-${version}.json`),
      ...upTo(LOCK_VERSION).map((version) => `lock-${version}.json`),
    ].sort(),
  );
});

test('the schema is the one frozen for its version (see "Changing a format" in docs/backups.md)', async () => {
  await db.delete({ disableAutoOpen: false });
  await db.open();
  const schemaOf = ({ stores }: dumps.DatabaseDump) => stores.map(({ rows, ...store }) => store);
  expect(schemaOf(await dumps.dumpDatabase(DATABASE_NAME))).toEqual(
    schemaOf(frozenDatabase(DATABASE_VERSION)),
  );
});

test.each(upTo(LOCK_VERSION))('the lock of version %i opens whole', async (version) => {
  const { decks, skipped } = await readFile(sample(`lock-${version}.json`), 'lock');
  expect(skipped).toEqual([]);
  expect(decks[0].cards.map(({ kind }) => kind)).toEqual(['compiles', 'fix', 'basic']);
  expectRustcAnswers(decks[0].cards);
});

test.each(upTo(BACKUP_VERSION))('the backup of version %i restores whole', async (version) => {
  await device.newDevice();
  await device.restore(sample(`backup-${version}.outlives`));
  await expectSampleLearner(version);
});

test.each(upTo(DATABASE_VERSION))('the database of version %i opens whole', async (version) => {
  await openDump(frozenDatabase(version));
  await expectSampleLearner(version);

  // Its caches are what today's code would make of its log.
  const caches = async () => [
    await db.schedules.where('key').startsWith('mine/').toArray(),
    await db.loads.get('mine'),
    await db.tallies.toArray(),
  ];
  const [opened, file] = [await caches(), await device.backUp()];
  await device.newDevice();
  await device.restore(file);
  expect(opened).toEqual(await caches());
});

test('a lock from a newer version is refused', async () => {
  const newer = { ...JSON.parse(String(sample('lock-1.json'))), version: LOCK_VERSION + 1 };
  await expect(readFile(Buffer.from(JSON.stringify(newer)), 'lock')).rejects.toThrow('newer');
});

test.each([
  ['the same tables', ''],
  ['a table fewer', 'tallies'],
])('a newer database with %s is refused, and left as it is', async (_, dropped) => {
  const { name, stores } = frozenDatabase(DATABASE_VERSION);
  const version = (DATABASE_VERSION + 1) * 10;
  const newer = { name, version, stores: stores.filter((store) => store.name !== dropped) };
  await openDump(newer);
  for (const attempt of [() => readDay(Date.now()), () => device.act('mine/owns')])
    expect(await attempt().catch(describeStorageError)).toContain('a newer version of Outlives');
  expect(await dumps.dumpDatabase(name)).toEqual(newer);
});

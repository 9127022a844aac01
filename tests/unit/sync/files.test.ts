import * as device from '../storage/backup/devices';
import { randomBytes } from 'node:crypto';
import { inflateSync, unzipSync } from 'fflate';
import { beforeEach, expect, test } from 'vitest';
import { BACKUP_VERSION } from '$lib/formats/backup/envelope';
import { db, write } from '$lib/storage/database/database';
import { savePreference } from '$lib/storage/database/preferences';
import { removeDeck } from '$lib/storage/decks/remove-deck';
import { noRows } from '$lib/storage/sync/outbox-rows';
import { disconnect, readConnection } from '$lib/storage/sync/sync-state';
import { connect } from '$lib/sync/connect';
import { packParcel } from '$lib/sync/parcel';
import { SyncError } from '$lib/sync/remote';
import { Vault } from '$lib/sync/vault';
import { BULK } from '$lib/storage/pages/bulk';
import { madeBackup } from '../../support/made-backup';
import { MemoryRemote } from '../../support/sync/memory-remote';
import {
  KEY,
  newSyncingDevice,
  stateOf,
  syncWith,
  TOKEN,
  turnSyncOn,
  use,
} from '../../support/sync/syncing-devices';

let remote: MemoryRemote;
const syncOn = (at: number, options = {}) => (use(at), syncWith(remote.open(), options));
const putMedia = (id: string, size: number) =>
  write(() =>
    db.media.put({ id, type: 'image/png', bytes: new Uint8Array(randomBytes(size)).buffer }),
  );
const showing = (id: string) => device.basicCard('a', `<img src="media:${id}">`);
const mediaIds = () => db.media.toCollection().primaryKeys();

function plant(bytes: Uint8Array) {
  const vault = new Vault(remote.open(), KEY);
  return vault.write('recent', vault.newName(), bytes);
}

beforeEach(async () => {
  remote = new MemoryRemote();
  for (const at of [1, 0]) await newSyncingDevice(at);
});

test('while sync is off nothing is noted, and all that was written meanwhile is sent once it is on', async () => {
  await disconnect();
  await device.act('course:one/a');
  await device.putCard('mine', device.basicCard('a'));
  await savePreference('lesson-read:mine', true);
  expect(await db.outbox.count()).toBe(0);
  await turnSyncOn();
  await syncOn(0);
  await syncOn(1);
  expect(await stateOf(1)).toEqual(await stateOf(0));
  expect(await db.log.count()).toBe(1);
});

test('a device that joins with the same data sends none of it, and what it pulls is not sent back', async () => {
  await device.act('course:one/a');
  await device.putCard('mine', device.basicCard('a'));
  const backup = await device.backUp();
  await syncOn(0);
  const before = [...remote.files.keys()];
  use(1);
  await disconnect();
  await device.restore(backup);
  await turnSyncOn();
  await syncOn(1);
  await syncOn(1);
  expect([...remote.files.keys()]).toEqual(before);
});

test('neither the remote nor a backup holds a secret, and the remote holds no readable text', async () => {
  await device.putCard('mine', device.basicCard('a', 'plain words'));
  await syncOn(0);
  const unzipped = Object.values(unzipSync(await device.backUp()));
  const [inBackup, onRemote] = [unzipped, [...remote.files.values()]].map((files) =>
    Buffer.concat(files).toString('latin1'),
  );
  expect(inBackup).toContain('plain words');
  const vault = new Vault(remote.open(), KEY);
  const [file] = (await vault.list('recent')).files;
  const opened = Buffer.from(
    inflateSync(((await vault.read(file)) as Uint8Array).subarray(5)),
  ).toString();
  expect(opened).toContain('plain words');
  expect(onRemote).not.toContain('plain words');
  for (const secret of [TOKEN, KEY])
    expect(inBackup + opened + [...remote.files.keys()]).not.toContain(secret);
});

test('large media goes in parts, and an upload that was cut leaves no stump', async () => {
  await putMedia('big', 2_000_000);
  let puts = 0;
  const breaking = { ...remote.open() };
  const { put } = breaking;
  breaking.put = (...request) =>
    ++puts === 3 ? Promise.reject(new SyncError('offline', 'cut')) : put(...request);
  await expect(syncWith(breaking)).rejects.toThrow('cut');
  await syncOn(1);
  expect(await mediaIds()).toEqual([]);

  await syncOn(0);
  const sent = await db.media.get('big');
  expect([...remote.files.keys()].filter((path) => path.startsWith('archive'))).toHaveLength(3);
  expect(Math.max(...[...remote.files.values()].map(({ length }) => length))).toBeLessThan(750_000);
  await syncOn(1);
  expect(Buffer.from((await db.media.get('big'))!.bytes).equals(Buffer.from(sent!.bytes))).toBe(
    true,
  );
});

test('a first sync that is cut goes on where it stopped', async () => {
  for (const id of 'abcd') await putMedia(id, 650_000);
  await syncOn(0);
  use(1);
  let gets = 0;
  const breaking = remote.open();
  const { get } = breaking;
  breaking.get = (shelf, part) =>
    shelf === 'archive' && ++gets === 4
      ? Promise.reject(new SyncError('offline', 'cut'))
      : get(shelf, part);
  await expect(syncWith(breaking)).rejects.toThrow('cut');
  remote.bytes = 0;
  await syncOn(1);
  expect(await mediaIds()).toEqual([...'abcd']);
  expect(remote.bytes).toBeLessThan(700_000);
});

test('damaged, renamed and foreign files are reported and left alone, and the rest is merged', async () => {
  for (const key of ['course:one/a', 'course:one/b']) {
    await device.act(key);
    await syncOn(0);
  }
  const [[first, bytes], [second, other]] = remote.files;
  bytes[20] ^= 1;
  const renamed = second.replace(/-[0-9a-f]+\./, '-abc.');
  remote.files.set(renamed, other).set('recent/notes.txt', bytes);
  const skipped = await syncOn(1);
  expect(skipped.damaged.sort()).toEqual(
    [first, renamed].map((path) => path.slice('recent/'.length)).sort(),
  );
  expect(skipped.foreign).toEqual(['notes.txt']);
  expect(await db.log.count()).toBe(1);
  expect(remote.files.size).toBe(4);

  remote.files.delete(first);
  await syncOn(0);
  await syncOn(1);
  expect(await stateOf(1)).toEqual(await stateOf(0));
});

test('a file that was cut short on the remote is sent again by a device that had it whole', async () => {
  await device.act('course:one/a');
  await syncOn(0);
  const [[path, bytes]] = remote.files;
  remote.files.set(path, bytes.subarray(0, 40));
  expect((await syncOn(0)).damaged).toHaveLength(1);
  await syncOn(1);
  expect(await db.log.count()).toBe(1);
});

test('no file can supply built-in content, and its sound rows still count', async () => {
  const deck = { ...device.deckOf('course:one', []), order: 1000, deleted: false, changedAtMs: 9 };
  const card = {
    key: 'course:one/a',
    position: 0,
    retired: false,
    card: device.basicCard('a', 'forged'),
    changedAtMs: 9,
  };
  const preferences = [
    { name: 'newPerDay', value: 3, changedAtMs: 9 },
    { name: 'retention', value: 7, changedAtMs: 9 },
  ];
  await plant(
    packParcel({
      rows: { ...noRows(), decks: [deck], cards: [card], preferences },
      replaces: [],
      archiveMarks: [],
    }),
  );
  expect((await syncOn(0)).damaged).toHaveLength(1);
  expect(JSON.stringify(await db.cards.toArray())).not.toContain('forged');
  expect(await db.preferences.toCollection().primaryKeys()).toEqual(['newPerDay']);
});

test('a file from a newer release waits, through compactions, and another release reads it', async () => {
  const preferences = [{ name: 'newPerDay', value: 3, changedAtMs: 9 }];
  const readable = packParcel({
    rows: { ...noRows(), preferences },
    replaces: [],
    archiveMarks: [],
  });
  const [{ name }] = await plant(readable.with(0, BACKUP_VERSION + 1));
  for (let day = 0; day < 12; day++) {
    await device.act('course:one/a');
    expect((await syncOn(0)).newer).toEqual([name]);
  }
  expect(await db.preferences.count()).toBe(0);
  // To a release that knows the format, the same file is as this one is to ours.
  await new Vault(remote.open(), KEY).write('recent', name.split('.')[0], readable);
  expect((await syncOn(0, { appVersion: '2' })).newer).toEqual([]);
  expect(await db.preferences.count()).toBe(1);
});

test('a new key is not set beside another by mistake, and a renewed token keeps what is known', async () => {
  await device.act('course:one/a');
  await syncOn(0);
  const connection = (await readConnection())!;
  const other = { connection: { ...connection, key: 'aa'.repeat(32) }, nowMs: 0 };
  await expect(connect(remote.open(), { ...other, mayShare: false })).rejects.toMatchObject({
    cause: 'in use',
  });
  const known = await db.remoteFiles.toArray();
  const renewed = {
    key: KEY,
    remote: { kind: 'git', address: 'github.com/a/b.git', token: 'new' },
  } as const;
  await connect(remote.open(), { connection: renewed, mayShare: true, nowMs: 0 });
  expect(await db.remoteFiles.toArray()).toEqual(known);
  await connect(remote.open(), { ...other, mayShare: true });
  expect((await syncOn(0, { key: other.connection.key })).foreign).toHaveLength(1);
  expect(remote.files.size).toBe(2);
});

test('a deck removed for good goes everywhere, but not its answers, nor media that another deck shows', async () => {
  await Promise.all([putMedia('own', 10), putMedia('shared', 10)]);
  await device.putCard('mine', showing('own'));
  await device.putCard('mine', { ...showing('shared'), id: 'b' });
  await device.act('mine/a');
  const backup = await device.backUp();
  await syncOn(0);
  await syncOn(1);
  await device.putCard('other', showing('shared'));
  await device.changeDeck('mine', { title: 'renamed meanwhile' });

  use(0);
  await device.changeDeck('mine', { deleted: true });
  await removeDeck('mine');
  expect(await mediaIds()).toEqual([]);
  await device.restore(backup);
  expect(await mediaIds()).toEqual([]);
  await newSyncingDevice(2);
  for (const at of [0, 1, 0, 1, 2]) await syncOn(at);

  for (const at of [1, 2]) expect(await stateOf(at)).toEqual(await stateOf(0));
  expect(await db.cards.toCollection().primaryKeys()).toEqual([
    'course:one/a',
    'course:one/b',
    'other/a',
  ]);
  expect(await mediaIds()).toEqual(['shared']);
  expect(await db.tallies.toArray()).toMatchObject([{ answers: 1 }]);
});

test.each(['before', 'after'])(
  'a deck that went into pages %s sync was set up arrives whole',
  async (when) => {
    const remote = new MemoryRemote();
    const log = Array.from({ length: 600 }, (_, at) => ({
      ...device.GOOD,
      ...device.now(),
      id: `${at}`,
      cardKey: `big/${at % 550}`,
      order: at + 1,
    }));
    await newSyncingDevice(0);
    if (when === 'after') await syncWith(remote.open());
    const { leastRows } = BULK;
    BULK.leastRows = 1;
    await device
      .restore(await madeBackup('big', 560, log))
      .finally(() => (BULK.leastRows = leastRows));
    expect(await db.log.count()).toBe(0);
    await syncWith(remote.open());
    await newSyncingDevice(1);
    await syncWith(remote.open());
    expect(await stateOf(1)).toEqual(await stateOf(0));
  },
);

import * as device from '../storage/backup/devices';
import { createHash } from 'node:crypto';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeEach, expect, test, vi } from 'vitest';
import { FormatError } from '$lib/formats/format-error';
import { readFile } from '$lib/formats/read-file';
import { makeBackup } from '$lib/storage/backup/make-backup';
import { db } from '$lib/storage/database/database';
import { mergeEntries } from '$lib/storage/log/merge-log';
import { savePreference } from '$lib/storage/database/preferences';
import { readCourse } from '../../../scripts/build/course';

const { act, backUp, basicCard, newDevice, open, putCard, restore } = device;

// Small enough to reach.
vi.mock('$lib/formats/limits', async (original) => {
  const limits = await original<typeof import('$lib/formats/limits')>();
  return { ...limits, LIMITS: { ...limits.LIMITS, fileBytes: 2e6, unpackedBytes: 2e7 } };
});

beforeEach(async () => {
  await newDevice();
  await putCard('mine', basicCard('a'));
  await act('course:one/a');
  await savePreference('retention', 0.85);
});

/** The backup with the text of its entries changed, under a checksum that is right. */
async function rewritten(change: (text: string) => string) {
  const entries = Object.entries(unzipSync(await backUp()));
  const zip = zipSync(
    Object.fromEntries(entries.map(([name, bytes]) => [name, strToU8(change(strFromU8(bytes)))])),
  );
  zip[zip.length - 2] = 64;
  return Buffer.concat([zip, Buffer.from(createHash('sha256').update(zip).digest('hex'))]);
}

test('a backup is a zip file with own decks only, and progress in all', async () => {
  const reading = await readFile(await backUp(), 'any name');
  expect(reading.format).toBe('Outlives backup');
  expect(reading.decks).toEqual([device.deckOf('mine', [basicCard('a')])]);
  expect(reading.backup!.log.map(({ cardKey }) => cardKey)).toEqual(['course:one/a']);
  expect(reading.history).toEqual([]);
  expect(await open(await rewritten((text) => text))).toEqual(reading.backup);
});

test('real compiles and fix cards come back as they were', async () => {
  const cards = readCourse().flatMap((deck) => deck.cards);
  expect(new Set(cards.map(({ kind }) => kind))).toEqual(new Set(['compiles', 'fix']));
  const rows = cards.map((card, at) => ({
    key: `mine/${at}`,
    position: at,
    retired: false,
    card: { ...card, id: String(at) },
    changedAtMs: 1,
  }));
  await db.cards.bulkPut(rows);
  expect((await open(await backUp())).cards).toEqual(
    await db.cards.where('key').startsWith('mine/').toArray(),
  );
});

test('the log of more cards than one batch comes back whole', async () => {
  const log = Array.from({ length: 1002 }, (_, at) => ({
    ...device.GOOD,
    ...device.now(),
    id: `entry-${at}`,
    cardKey: `mine/${at % 501}`,
    order: at + 1,
  }));
  await mergeEntries(log);
  const inFile = (await open(await backUp())).log;
  expect(inFile.sort((a, b) => (a.id < b.id ? -1 : 1))).toEqual(await db.log.toArray());
});

test('media too large for one importable file goes on in further files', async () => {
  const media = [1, 2, 3].map((fill) => ({
    id: `file-${fill}`,
    type: 'image/png',
    bytes: new Uint8Array(800_000).fill(fill).buffer,
  }));
  await db.media.bulkPut(media);
  const files = await makeBackup({ madeAtMs: 1, appVersion: 'test' });
  expect(files).toHaveLength(2);
  await newDevice();
  for (const file of files.reverse()) await restore(new Uint8Array(await file.arrayBuffer()));
  const restored = await db.media.toArray();
  expect(restored.map(({ id }) => id)).toEqual(media.map(({ id }) => id));
  restored.forEach(({ bytes }, at) =>
    expect(Buffer.from(bytes).equals(Buffer.from(media[at].bytes))).toBe(true),
  );
  expect(await db.log.count()).toBe(1);
});

test('a change to any one byte is found', async () => {
  const bytes = await backUp();
  for (let at = 0; at < bytes.length; at++) {
    const reading = open(bytes.with(at, bytes[at] ^ (1 << (at % 8))));
    await expect(reading, `byte ${at}`).rejects.toThrow(FormatError);
  }
  await expect(open(bytes.with(200, bytes[200] ^ 1))).rejects.toThrow(/damaged.*checksum/);
});

test('a backup that is cut short says so', async () => {
  const bytes = await backUp();
  for (const length of [50, 300, bytes.length - 64, bytes.length - 1])
    await expect(open(bytes.subarray(0, length))).rejects.toThrow(/damaged: it is cut short/);
});

test.each([
  ['"version":2', '"version":3', /version 3, from a newer Outlives/],
  ['"grade":"good"', '"grade":"fine"', /"log\/\d+.json" has an impossible value at 0.grade/],
  ['"interval":{"days":3}', '"interval":{"days":1e999}', /impossible value at 0.interval/],
  ['"value":0.85', '"value":7', /"preferences\/\d+.json" has an impossible value/],
  ['"kind":"basic"', '"kind":"fix"', /impossible value at 0.card/],
  ['"id":"mine"', '"id":"*"', /impossible value at 0.id/],
  ['"key":"mine/a"', '"key":"lost/a"', /"lost\/a" belongs to none of its decks/],
  ['"id":"mine"', '"id":"course:one"', /replace built-in content \("course:one"\)/],
  ['"key":"mine/a"', '"key":"course:one/a"', /replace built-in content \("course:one\/a"\)/],
  ['"retired":false', '"retired":', /is not valid JSON/],
])('with %s changed to %s it is refused, and nothing changes', async (from, to, cause) => {
  const bytes = await rewritten((text) => text.replace(from, to));
  await newDevice();
  const before = await device.saveDisk();
  await expect(restore(bytes)).rejects.toThrow(cause);
  expect(await device.saveDisk()).toEqual(before);
});

test('a small file that unpacks to too much is refused', async () => {
  await expect(open(await rewritten((text) => text + ' '.repeat(5e6)))).rejects.toThrow(
    /too large/,
  );
});

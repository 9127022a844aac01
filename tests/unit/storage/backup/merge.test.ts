import * as device from './devices';
import { beforeEach, expect, test, vi } from 'vitest';
import { DAY_MS } from '$lib/scheduling/study-day';
import { readBackupState } from '$lib/storage/backup/last-backup';
import { previewBackup } from '$lib/storage/backup/preview-backup';
import { installCourse } from '$lib/storage/decks/course';
import { db } from '$lib/storage/database/database';
import { readSettings, savePreference } from '$lib/storage/database/preferences';
import { undoLast } from '$lib/storage/log/undo';

const { act, backUp, basicCard, changeDeck, mergeBackup, newDevice, putCard, restore, START_MS } =
  device;

beforeEach(async () => {
  await newDevice();
  await putCard('mine', basicCard('a'));
});

/** Does something on a copy of this device, a day later, and returns that copy's backup. */
async function elsewhere(work: () => Promise<unknown>) {
  const disk = await device.saveDisk();
  vi.setSystemTime(START_MS + DAY_MS);
  await work();
  const file = await backUp();
  await device.loadDisk(disk);
  vi.setSystemTime(START_MS + 2 * DAY_MS);
  return file;
}

test('a review undone on another device is undone here', async () => {
  await act('mine/a');
  await restore(await elsewhere(() => undoLast(device.momentOf(START_MS))));
  expect((await db.schedules.get('mine/a'))!.schedule).toMatchObject({ phase: 'new', reviews: 0 });
  expect(await db.tallies.count()).toBe(0);
  expect(await db.log.count()).toBe(2);
});

test('the later edit of a card wins, whichever device made it', async () => {
  const file = await elsewhere(async () => {
    await putCard('mine', basicCard('a', 'earlier'));
    await putCard('mine', basicCard('b', 'only there'));
  });
  await putCard('mine', basicCard('a', 'later'));
  await restore(file);
  expect((await db.cards.bulkGet(['mine/a', 'mine/b'])).map((row) => row!.card)).toEqual([
    basicCard('a', 'later'),
    basicCard('b', 'only there'),
  ]);
});

test('a later card edit undoes neither the renaming nor the deletion of its deck', async () => {
  const file = await elsewhere(() => changeDeck('mine', { title: 'Renamed', deleted: true }));
  await putCard('mine', basicCard('a', 'edited'));
  expect((await restore(file)).deletedDecks).toEqual(['Renamed']);
  expect(await db.decks.get('mine')).toMatchObject({ title: 'Renamed', deleted: true });
  expect((await db.cards.get('mine/a'))!.card).toEqual(basicCard('a', 'edited'));
  expect((await db.loads.get('*'))!.cards).toBe(2);
});

test('different settings changed on two devices both survive', async () => {
  const file = await elsewhere(() => savePreference('newPerDay', 3));
  await savePreference('retention', 0.85);
  await restore(file);
  expect(await readSettings()).toMatchObject({ newPerDay: 3, retention: 0.85 });
});

test("a merge raises a deck's revision when it changes its cards, and only then", async () => {
  const file = await elsewhere(() => putCard('mine', basicCard('a', 'edited')));
  const revision = async () => (await db.decks.get('mine'))!.cardsRevision!;
  const before = await revision();
  await restore(file);
  const after = await revision();
  expect(after).toBeGreaterThan(before);
  await restore(file);
  expect(await revision()).toBe(after);
});

test('progress in a card from a later release waits until that release arrives', async () => {
  await restore(await elsewhere(() => act('course:one/later')));
  expect((await db.loads.get('*'))!.seen).toBe(0);
  const deck = device.deckOf('course:one', [basicCard('later')]);
  await installCourse(
    { version: '2', decks: [{ id: deck.id, version: '2', url: '' }] },
    async () => deck,
  );
  expect((await db.schedules.get('course:one/later'))!.dueDay).toBe(
    device.momentOf(START_MS).day + 1 + 3,
  );
});

test('the preview changes nothing, and says what the merge then does', async () => {
  await act('course:one/a');
  const file = await elsewhere(async () => {
    await act('course:one/a');
    await act('mine/a');
    await act('mine/a', { type: 'suspend', on: true });
    await changeDeck('mine', { title: 'Renamed' });
    await putCard('other', basicCard('a'));
    await savePreference('newPerDay', 3);
    await db.media.put({ id: 'm', type: 'image/png', bytes: Uint8Array.of(1, 2, 3).buffer });
  });
  const before = await device.saveDisk();
  const preview = await previewBackup(await device.open(file));
  expect(preview).toEqual({
    madeAtMs: START_MS + DAY_MS,
    newReviews: 2,
    knownReviews: 1,
    otherEntries: 1,
    newDecks: ['other'],
    changedDecks: ['Renamed'],
    deletedDecks: [],
    cards: 1,
    settings: 1,
    media: 1,
    nothingNew: false,
  });
  expect(await device.saveDisk()).toEqual(before);
  expect(await restore(file)).toEqual(preview);
  expect([...new Uint8Array((await db.media.get('m'))!.bytes)]).toEqual([1, 2, 3]);
});

test('a merge that fails at its last step leaves nothing behind', async () => {
  const file = await elsewhere(async () => {
    await putCard('other', basicCard('a'));
    await savePreference('newPerDay', 3);
    await act('other/a');
  });
  const before = await device.saveDisk();
  const full = new DOMException('full', 'QuotaExceededError');
  vi.spyOn(db.device, 'put').mockImplementationOnce(() => {
    throw full;
  });
  await expect(mergeBackup(await device.open(file))).rejects.toThrow('full');
  expect(await device.saveDisk()).toEqual(before);
});

test('a restored backup counts as the last backup only if it holds every review before it', async () => {
  const file = await elsewhere(() => act('mine/a'));
  vi.setSystemTime(START_MS);
  await act('course:one/a');
  vi.setSystemTime(START_MS + 2 * DAY_MS);
  await restore(file);
  expect(await readBackupState()).toMatchObject({ lastAtMs: null, reviewsSince: 2, daysSince: 2 });
  await newDevice();
  await restore(file);
  expect(await readBackupState()).toMatchObject({ lastAtMs: START_MS + DAY_MS, reviewsSince: 0 });
});

test('a card tried on a new device before the restore is all that the backup lacks', async () => {
  const file = await elsewhere(() => act('mine/a'));
  await act('course:one/a');
  await restore(file);
  expect(await readBackupState()).toMatchObject({ lastAtMs: START_MS + DAY_MS, reviewsSince: 1 });
});

test('a restored backup of own cards without reviews is a backup too', async () => {
  const file = await elsewhere(async () => {});
  await newDevice();
  await restore(file);
  expect(await readBackupState()).toMatchObject({ lastAtMs: START_MS + DAY_MS });
});

test('lessons read, and values that stay the same, are no changed settings', async () => {
  const file = await elsewhere(async () => {
    await savePreference('lesson-read:mine', true);
    await savePreference('deck-off:mine', false);
    await savePreference('retention', (await readSettings()).retention);
    await savePreference('rolloverHour', 6);
  });
  expect(await restore(file)).toMatchObject({ settings: 1, nothingNew: false });
});

test('a merged file is no backup of a card that only this device has', async () => {
  const file = await elsewhere(() => act('mine/a'));
  await putCard('mine', basicCard('only-here'), { position: 1 });
  await restore(file);
  expect(await readBackupState()).toMatchObject({ lastAtMs: null });
});

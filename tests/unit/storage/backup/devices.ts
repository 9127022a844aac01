// Several devices, played in turn by the one real database.
import 'fake-indexeddb/auto';
import { vi } from 'vitest';
import type { Card } from '$lib/cards/card';
import { cardKey, type Deck } from '$lib/cards/deck';
import { readFile } from '$lib/formats/read-file';
import type { LogEntry, Recording } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { FIRST_OWN_DECK_ORDER, type QueuedCard } from '$lib/scheduling/queued-card';
import { momentAt } from '$lib/scheduling/study-day';
import { makeBackup } from '$lib/storage/backup/make-backup';
import { mergeBackups } from '$lib/storage/backup/merge-backup';
import { installCourse } from '$lib/storage/decks/course';
import { db, read, write } from '$lib/storage/database/database';
import { findRow } from '$lib/storage/pages/find-rows';
import { EVERY_CARD, rowsIn, rowsOfDeck } from '$lib/storage/pages/scan-rows';
import { placeCards } from '$lib/storage/decks/place-cards';
import { readSettings } from '$lib/storage/database/preferences';
import { newEntryId, record } from '$lib/storage/log/record';
import { stampAfter, withChangedCards, type DeckRow } from '$lib/importing/rows';

export const START_MS = Date.UTC(2030, 0, 10, 12);
export const GOOD = {
  type: 'review',
  grade: 'good',
  tookMs: 4000,
  interval: { days: 3 },
  phase: 'new',
} as const;

vi.useFakeTimers({ toFake: ['Date'], now: START_MS });

export const momentOf = (atMs: number) => momentAt(atMs, 0, 4);
export const now = () => momentOf(Date.now());

export function basicCard(id: string, back = 'back'): Card {
  return { kind: 'basic', id, front: { html: id }, back: { html: back } };
}

export function deckOf(id: string, cards: Card[]): Deck {
  return { id, title: id, description: '', lesson: null, crates: [], cards };
}

export type Disk = Record<string, unknown[]>;

export function saveDisk(): Promise<Disk> {
  return read(async () => {
    const disk: Disk = {};
    for (const table of db.tables) disk[table.name] = await table.toArray();
    return disk;
  });
}

export function loadDisk(disk: Disk) {
  return write(async () => {
    for (const table of db.tables) {
      await table.clear();
      await table.bulkPut(disk[table.name] ?? []);
    }
  });
}

/** Every table, caches included, without what is meant to stay on one device. */
export async function sharedState() {
  const { device, outbox, remoteFiles, volumes, pages, decks, ...rest } = await saveDisk();
  const [cards, log, schedules] = await read(() =>
    Promise.all((['cards', 'log', 'schedules'] as const).map((name) => rowsIn(name, EVERY_CARD))),
  );
  return {
    ...rest,
    cards,
    log: (log as LogEntry[]).sort((a, b) => (a.id < b.id ? -1 : 1)),
    decks: (decks as DeckRow[]).map(({ cardsRevision, ...deck }) => deck),
    // A retired card's switch is never read, and is set afresh if the card returns.
    schedules: (schedules as QueuedCard[]).map((row) =>
      row.retired ? { ...row, deckOff: false } : row,
    ),
  };
}

export async function newDevice(courseCards = ['a', 'b']) {
  vi.setSystemTime(START_MS);
  await loadDisk({});
  const deck = deckOf(
    'course:one',
    courseCards.map((id) => basicCard(id)),
  );
  await installCourse(
    { version: '1', decks: [{ id: deck.id, version: '1', url: '' }] },
    async () => deck,
  );
}

export async function act(key: string, action: Recording['action'] = GOOD) {
  const model = new MemoryModel(await readSettings());
  await record({ id: newEntryId(), cardKey: key, action, now: now() }, model);
}

export function changeDeck(id: string, change: Partial<DeckRow>) {
  return write(async () => {
    const stored = await db.decks.get(id);
    const { cards, ...about } = deckOf(id, []);
    const first = { ...about, order: FIRST_OWN_DECK_ORDER, deleted: false };
    const deck = { ...(stored ?? first), ...change, ...stampAfter(stored) };
    await db.decks.put(deck);
    await placeCards(deck, await rowsOfDeck('cards', id));
  });
}

export function putCard(deckId: string, card: Card, { position = 0, retired = false } = {}) {
  return write(async () => {
    if (!(await db.decks.get(deckId))) await changeDeck(deckId, {});
    const deck = withChangedCards((await db.decks.get(deckId))!);
    const key = cardKey(deckId, card.id);
    const row = { key, position, retired, card, ...stampAfter(await findRow('cards', key)) };
    await Promise.all([db.decks.put(deck), db.cards.put(row)]);
    await placeCards(deck, [row]);
  });
}

export async function backUp() {
  const [file] = await makeBackup({ madeAtMs: Date.now(), appVersion: 'test' });
  return new Uint8Array(await file.arrayBuffer());
}

export async function open(bytes: Uint8Array) {
  return (await readFile(bytes, 'renamed.txt')).backup!;
}

export async function restore(bytes: Uint8Array) {
  return mergeBackup(await open(bytes));
}

export async function mergeBackup(backup, onProgress?: (done: number) => void) {
  return (await mergeBackups([backup], { onProgress }))[0];
}

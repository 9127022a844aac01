import 'fake-indexeddb/auto';
import { beforeEach } from 'vitest';
import type { Grade } from '$lib/cards/answer';
import type { Deck } from '$lib/cards/deck';
import { nextIntervals } from '$lib/scheduling/intervals';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { planDay } from '$lib/scheduling/queue';
import { installCourse } from '$lib/storage/decks/course';
import { db } from '$lib/storage/database/database';
import { readDay } from '$lib/storage/study/day';
import { newEntryId, record } from '$lib/storage/log/record';

export const emptyDatabase = () => Promise.all(db.tables.map((table) => table.clear()));
beforeEach(emptyDatabase);

/** Local time, so that the tests hold in any time zone. */
export const time = (day: number, hour = 12, minute = 0) =>
  new Date(2026, 0, 5 + day, hour, minute).getTime();

export const numbered = (count: number) => Array.from({ length: count }, (_, at) => `${at}`);

/** Installs a course of basic cards, given as the card ids of each deck. */
export function install(cardIds: Record<string, string[]>, back = 'back') {
  const decks = Object.entries(cardIds).map(([id, ids]): Deck => ({
    id: `course:${id}`,
    title: id,
    description: '',
    lesson: null,
    crates: [],
    cards: ids.map((id) => ({ id, kind: 'basic', front: { html: id }, back: { html: back } })),
  }));
  return installCourse(
    {
      version: JSON.stringify(decks),
      decks: decks.map((deck, at) => ({
        id: deck.id,
        version: JSON.stringify(deck),
        url: `${at}`,
      })),
    },
    async (url) => decks[Number(url)],
  );
}

export async function today(atMs: number, deckId?: string) {
  const day = await readDay(atMs, deckId);
  const model = new MemoryModel(day.settings);
  return { day, model, ...planDay(day, day.now, model) };
}

export async function act(cardKey: string, action: object, atMs: number, id = newEntryId()) {
  const { day, model } = await today(atMs);
  return record({ id, cardKey, action, now: day.now }, model);
}

export async function answer(cardKey: string, grade: Grade, atMs: number, id?: string) {
  const { day, model } = await today(atMs);
  const card = (await db.schedules.get(cardKey))!;
  const interval = nextIntervals(card, day.now.day, model, day.wholeLoad.dueByDay)[grade];
  return act(
    cardKey,
    { type: 'review', grade, interval, tookMs: 5000, phase: card.schedule.phase },
    atMs,
    id,
  );
}

/** Answers until nothing is due, and returns the cards in the order shown. */
export async function studyAll(atMs: number, grade: Grade = 'easy', deckId?: string) {
  const keys: string[] = [];
  for (let next; (next = (await today(atMs, deckId)).next);) {
    keys.push(next.key);
    await answer(next.key, grade, atMs);
  }
  return keys;
}

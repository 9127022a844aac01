// Small histories, in the real storage.
import 'fake-indexeddb/auto';
import type { Answer, Grade, ShownProgram } from '$lib/cards/answer';
import type { Card } from '$lib/cards/card';
import type { LogEntry, Phase } from '$lib/scheduling/log';
import { FIRST_OWN_DECK_ORDER } from '$lib/scheduling/queued-card';
import { DAY_MS, localMoment } from '$lib/scheduling/study-day';
import { installCourse } from '$lib/storage/decks/course';
import { placeCards } from '$lib/storage/decks/place-cards';
import { db } from '$lib/storage/database/database';

export const DECK = 'course:one';
/** Thursday 10 January 2030. */
export const TODAY = 21_924;
export const keyOf = (card: number) => `${DECK}/${String(card).padStart(4, '0')}`;

/** Noon in the machine's time zone, which is the one that storage goes by. */
export function noon(day: number) {
  const date = new Date(day * DAY_MS);
  const local = new Date(date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), 12);
  return localMoment(local.getTime(), 4);
}

export async function startWith(cardCount: number) {
  await Promise.all(db.tables.map((table) => table.clear()));
  const cards = Array.from({ length: cardCount }, (_, at): Card => {
    const [id, title] = [keyOf(at).split('/')[1], { html: `Rule ${at}` }];
    return { kind: 'compiles', id, title, prompt: { html: '' }, programs: [], checkedBy: null };
  });
  const deck = { id: DECK, title: 'One', description: '', lesson: null, crates: [], cards };
  await installCourse(
    { version: '1', decks: [{ id: DECK, version: '1', url: '' }] },
    async () => deck,
  );
}

export const ownKeyOf = (card: number) => keyOf(card).replace(DECK, 'own');

/** Queues a deck of the learner's own. Its cards have no content. */
export function withOwnDeck(cardCount: number) {
  return placeCards(
    { id: 'own', order: FIRST_OWN_DECK_ORDER, deleted: false },
    times(cardCount, (position) => ({ key: ownKeyOf(position), position, retired: false })),
  );
}

let entryCount = 0;

export function entry(card: number, day: number, action: object) {
  const moment = noon(day);
  const order = moment.atMs + ++entryCount;
  return { ...moment, id: `e${entryCount}`, cardKey: keyOf(card), order, ...action } as LogEntry;
}

export function review(
  card: number,
  day: number,
  fields: { grade?: Grade; phase?: Phase; days?: number; tookMs?: number; answer?: Answer } = {},
) {
  const { days = 3, ...rest } = fields;
  const usual = { type: 'review', grade: 'good', phase: 'review', tookMs: 10_000 };
  return entry(card, day, { ...usual, interval: { days }, ...rest });
}

/** A card with a known memory, last seen on `day`. */
export function scheduled(card: number, day: number, stability: number, dueDay: number) {
  const memory = { stability, difficulty: 5 };
  return entry(card, day, { type: 'reschedule', phase: 'review', due: { day: dueDay }, memory });
}

export function verdict(
  compiles: boolean,
  guess: boolean | null,
  more: Partial<ShownProgram> = {},
) {
  const right = guess === compiles;
  const program = { id: 'p', compiles, codes: [], guess, right, firstSight: false, ...more };
  return { kind: 'compiles', right: program.right, programs: [program] } as Answer;
}

export const times = <T>(count: number, make: (at: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at));

/** FSRS-6's forgetting curve with the default decay, written out from its definition. */
export function retrievability(elapsedDays: number, stability: number) {
  const decay = -0.1542;
  return (1 + ((0.9 ** (1 / decay) - 1) * elapsedDays) / stability) ** decay;
}

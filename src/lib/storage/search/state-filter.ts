import type { Collection } from 'dexie';
import { isInState, type CardState } from '../../scheduling/card-states';
import { LEARN_AHEAD_MS } from '../../scheduling/track';
import type { QueuedCard } from '../../scheduling/queued-card';
import type { Moment } from '../../scheduling/study-day';
import { db, read } from '../database/database';
import { findRows } from '../pages/find-rows';
import { rowsOfDeck } from '../pages/scan-rows';
import { volumeId } from '../pages/volume';
import type { ListedDeck } from '../decks/deck-list';

/** Says of each of one deck's `keys` whether that card is in the state. */
export type StateFilter = (keys: string[], deck: ListedDeck) => Promise<boolean[]>;

/**
 * Reading a schedule is slow, so the queues' indexes decide for ordinary cards: each is either in
 * the queue of new cards or in review. Only unusual cards, and decks that are off, are read.
 */
export async function stateFilter(state: CardState, now: Moment): Promise<StateFilter> {
  const [unusual, due] = await Promise.all([
    keysIn(() => [db.schedules.where('unusual').equals(1)]),
    state === 'due' &&
      keysIn(() => [
        db.schedules.where('dueDay').belowOrEqual(now.day),
        db.schedules.where('dueAtMs').belowOrEqual(now.atMs + LEARN_AHEAD_MS),
      ]),
  ]);
  const newOfDeck = new Map<string, Set<string>>();

  /** Null where no index can tell. */
  async function ordinaryTest({ deck, load, isOff }: ListedDeck): Promise<KeyTest | null> {
    if (state !== 'new' && state !== 'review') return (key) => due && due.has(key);
    if (load.seen === 0) return () => state === 'new';
    if (load.seen === load.cards) return () => state === 'review';
    if (isOff) return null;
    const unseen = newOfDeck.get(deck.id) ?? (await readNewKeys(deck.id));
    newOfDeck.set(deck.id, unseen);
    return (key) => unseen.has(key) === (state === 'new');
  }

  return async (keys, deck) => {
    if (keys.length === 0) return [];
    const test = await ordinaryTest(deck);
    const open = test ? keys.filter((key) => unusual.has(key)) : keys;
    const rows = open.length > 0 ? await read(() => findRows('schedules', open)) : [];
    const found = new Set(rows.map((row) => row && isInState(row, state, now) && row.key));
    return keys.map((key) => (test && !unusual.has(key) ? test(key) : found.has(key)));
  };
}

async function readNewKeys(deckId: string): Promise<Set<string>> {
  // The index lacks new cards that are still in pages.
  const rows = await read(async () =>
    (await db.volumes.get(volumeId('schedules', deckId)))
      ? await rowsOfDeck('schedules', deckId)
      : null,
  );
  if (rows) return new Set(rows.flatMap(({ key, newRank }) => (newRank === undefined ? [] : key)));
  return keysIn(() => [
    db.schedules.where('[deckId+newRank]').between([deckId, 0], [deckId, Infinity]),
  ]);
}

type KeyTest = (key: string) => boolean;

async function keysIn(ranges: () => Collection<QueuedCard, string>[]): Promise<Set<string>> {
  const keys = await read(() => Promise.all(ranges().map((range) => range.primaryKeys())));
  return new Set(keys.flat());
}

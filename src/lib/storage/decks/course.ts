import { cardKey, isBuiltIn, type Deck } from '../../cards/deck';
import { db, read, write } from '../database/database';
import { rowsOfDeck } from '../pages/scan-rows';
import { placeCards } from './place-cards';
import { readDevice, saveDevice } from '../database/device';
import type { CardRow, DeckRow } from '../../importing/rows';

/** The built-in decks of one release, in teaching order. */
export interface Course {
  version: string;
  decks: { id: string; version: string; url: string }[];
}

export interface Installing {
  /** Whether a newer release than this page's is in use. */
  isOutdated?: () => Promise<boolean>;
  /** On a first visit it is awaited once the first deck is stored, before the others are fetched. */
  onFirstDeck?: () => Promise<void>;
}

/**
 * Brings the stored built-in decks up to `course`, a deck at a time, so that a visit that is cut
 * short goes on where it stopped. Cards that it lacks are retired, never deleted.
 */
export async function installCourse(
  course: Course,
  fetchDeck: (url: string) => Promise<Deck>,
  { isOutdated, onFirstDeck }: Installing = {},
): Promise<void> {
  const installed = await readDevice('courseVersion');
  // An old release that is still open must not take a newer one's decks away.
  if (installed === course.version || (installed && (await isOutdated?.()))) return;
  const stored = (await read(() => db.decks.toArray())).filter(({ id }) => isBuiltIn(id));
  for (const [order, { id, version, url }] of course.decks.entries()) {
    const isCurrent = stored.some(
      (row) => row.id === id && row.version === version && row.order === order && !row.deleted,
    );
    if (!isCurrent) await storeDeck(await fetchDeck(url), version, order);
    if (order === 0 && !installed) await onFirstDeck?.();
  }
  await write(async () => {
    const dropped = stored.filter((row) => !course.decks.some(({ id }) => id === row.id));
    for (const row of dropped) await replaceCards({ ...row, deleted: true }, []);
    await saveDevice('courseVersion', course.version);
  });
}

function storeDeck({ cards, ...about }: Deck, version: string, order: number): Promise<void> {
  const rows = cards.map((card, position): CardRow => ({
    key: cardKey(about.id, card.id),
    position,
    retired: false,
    card,
    changedAtMs: 0,
  }));
  return write(() =>
    replaceCards({ ...about, order, version, deleted: false, changedAtMs: 0 }, rows),
  );
}

async function replaceCards(deck: DeckRow, current: CardRow[]): Promise<void> {
  const keys = new Set(current.map(({ key }) => key));
  const gone = (await rowsOfDeck('cards', deck.id)).filter(({ key }) => !keys.has(key));
  const rows = [...current, ...gone.map((row) => ({ ...row, retired: true }))];
  await Promise.all([db.decks.put(deck), db.cards.bulkPut(rows), placeCards(deck, rows)]);
}

import { cardKey, isBuiltIn, type Deck } from '../../cards/deck';
import { db, read, rowsOfDeck, write } from '../database/database';
import { placeCards } from './decks';
import { readDevice, saveDevice } from '../database/device';
import type { CardRow, DeckRow } from '../../importing/rows';

/** The built-in decks of one release, in teaching order. */
export interface Course {
  version: string;
  decks: { id: string; version: string; url: string }[];
}

/** Brings the stored built-in decks up to `course`. Cards that it lacks are retired, never deleted. */
export async function installCourse(
  course: Course,
  fetchDeck: (url: string) => Promise<Deck>,
  isOutdated?: () => Promise<boolean>,
): Promise<void> {
  const installed = await readDevice('courseVersion');
  // An old release that is still open must not take a newer one's decks away.
  if (installed === course.version || (installed && (await isOutdated?.()))) return;
  const stored = (await read(() => db.decks.toArray())).filter(({ id }) => isBuiltIn(id));
  const updates = await Promise.all(
    course.decks.map(async ({ id, version, url }, order) => {
      const isCurrent = stored.some(
        (row) => row.id === id && row.version === version && row.order === order && !row.deleted,
      );
      return isCurrent ? [] : [{ deck: await fetchDeck(url), version, order }];
    }),
  );
  const dropped = stored.filter((row) => !course.decks.some(({ id }) => id === row.id));

  await write(async () => {
    for (const { deck, version, order } of updates.flat()) {
      const { cards, ...about } = deck;
      const rows = cards.map((card, position): CardRow => ({
        key: cardKey(deck.id, card.id),
        position,
        retired: false,
        card,
        changedAtMs: 0,
      }));
      await replaceCards({ ...about, order, version, deleted: false, changedAtMs: 0 }, rows);
    }
    for (const row of dropped) await replaceCards({ ...row, deleted: true }, []);
    await saveDevice('courseVersion', course.version);
  });
}

async function replaceCards(deck: DeckRow, current: CardRow[]): Promise<void> {
  const keys = new Set(current.map(({ key }) => key));
  const gone = (await rowsOfDeck(db.cards, deck.id)).filter(({ key }) => !keys.has(key));
  const rows = [...current, ...gone.map((row) => ({ ...row, retired: true }))];
  await Promise.all([db.decks.put(deck), db.cards.bulkPut(rows), placeCards(deck, rows)]);
}

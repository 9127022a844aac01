import { db, read, write } from '../database/database';
import { SYNC_ROW } from '../database/outbox';
import { placeCards } from '../decks/place-cards';
import { removedMediaIds, sweepMedia } from '../decks/remove-deck';
import { replayKeys } from '../log/merge-log';
import { cardsOf, EVERY_CARD, rowsIn } from '../pages/scan-rows';
import { nextRows } from '../pages/batches';
import { addToOutbox, keyOf } from './outbox-rows';

/** What one merged row means for many cards. It is stored with that row, and done bit by bit. */
export type Chore =
  | { task: 'replay'; after?: string }
  | { task: 'place'; deckId: string; after?: string }
  | { task: 'send'; deckId: string; after?: string }
  | { task: 'sweep'; mediaIds: string[] };

const CHORES_ROW = 'syncChores';
const CARDS_AT_A_TIME = 100;

function readChores(): Promise<Chore[]> {
  return read(async () => ((await db.device.get(CHORES_ROW))?.value as Chore[] | undefined) ?? []);
}

/** Call it inside `write`. */
export async function addChores(chores: Chore[]): Promise<void> {
  if (chores.length > 0)
    await db.device.put({ name: CHORES_ROW, value: [...(await readChores()), ...chores] });
}

/** For decks that gained pages, of which the outbox hears nothing. Call it inside `write`. */
export async function sendDecks(deckIds: string[]): Promise<void> {
  if (await db.device.get(SYNC_ROW))
    await addChores(deckIds.map((deckId) => ({ task: 'send', deckId })));
}

/** A sweep waits for `isLast`, since a file that is still to be merged may show the media. */
export async function doChores(isLast = false): Promise<void> {
  const isDue = ({ task }: Chore): boolean => isLast || task !== 'sweep';
  while ((await readChores()).some(isDue)) {
    await write(async () => {
      const chores = await readChores();
      const at = chores.findIndex(isDue);
      if (at < 0) return;
      const sweeps = chores.filter((chore) => chore.task === 'sweep');
      const chore = chores[at];
      let left: Chore[];
      if (chore.task === 'sweep') {
        await sweepMedia([
          ...sweeps.flatMap(({ mediaIds }) => mediaIds),
          ...(await removedMediaIds()),
        ]);
        left = chores.filter(({ task }) => task !== 'sweep');
      } else {
        const after = await (chore.task === 'replay'
          ? replaySome(chore.after)
          : (chore.task === 'place' ? placeSome : sendSome)(chore.deckId, chore.after));
        left = after === undefined ? chores.toSpliced(at, 1) : chores.with(at, { ...chore, after });
      }
      await db.device.put({ name: CHORES_ROW, value: left });
    });
  }
}

// Each returns the last key that it dealt with, if more may follow.

async function replaySome(after = ''): Promise<string | undefined> {
  const { rows, left } = await nextRows('schedules', [after, EVERY_CARD[1]], CARDS_AT_A_TIME);
  await replayKeys(rows.map(({ key }) => key));
  return left?.[0];
}

async function placeSome(deckId: string, after?: string): Promise<string | undefined> {
  const deck = await db.decks.get(deckId);
  const { rows, left } = await nextRows('cards', cardsOf(deckId, after), CARDS_AT_A_TIME);
  if (deck) await placeCards(deck, rows);
  return left?.[0];
}

async function sendSome(deckId: string, after?: string): Promise<string | undefined> {
  const [above, end] = cardsOf(deckId, after);
  const { rows, left } = await nextRows('log', [above, end]);
  const cards = await rowsIn('cards', [above, left?.[0] ?? end]);
  await addToOutbox(
    { log: rows.map((entry) => keyOf('log', entry)), cards: cards.map(({ key }) => key) },
    true,
  );
  return left?.[0];
}

import { db, read, write } from '../database/database';
import { placeCards } from '../decks/decks';
import { removedMediaIds, sweepMedia } from '../decks/remove-deck';
import { replayKeys } from '../log/merge-log';

/** What one merged row means for many cards. It is stored with that row, and done bit by bit. */
export type Chore =
  | { task: 'replay'; after?: string }
  | { task: 'place'; deckId: string; after?: string }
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
          : placeSome(chore.deckId, chore.after));
        left = after === undefined ? chores.toSpliced(at, 1) : chores.with(at, { ...chore, after });
      }
      await db.device.put({ name: CHORES_ROW, value: left });
    });
  }
}

/** Returns the last key that it dealt with, if there was any. */
async function replaySome(after = ''): Promise<string | undefined> {
  const keys = await db.schedules.where(':id').above(after).limit(CARDS_AT_A_TIME).primaryKeys();
  await replayKeys(keys);
  return keys.at(-1);
}

async function placeSome(deckId: string, after = `${deckId}/`): Promise<string | undefined> {
  const deck = await db.decks.get(deckId);
  const range = db.cards.where(':id').between(after, `${deckId}0`, false);
  const cards = await range.limit(CARDS_AT_A_TIME).toArray();
  if (deck) await placeCards(deck, cards);
  return cards.at(-1)?.key;
}

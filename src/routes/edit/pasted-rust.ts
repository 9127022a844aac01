import { goto } from '$app/navigation';
import { address } from '$lib/device/addresses';
import { readDeck } from '$lib/storage/decks/decks';
import { createDeck } from '$lib/storage/decks/own-decks';

/** The same on every device, so that a merge leaves one such deck. */
const DECK = 'my-code';

let waiting: string | undefined;

/** Opens the editor on a new card with this program, in the deck "My code". */
export async function editAsCard(rust: string): Promise<void> {
  if (!(await readDeck(DECK)))
    await createDeck(DECK, { title: 'My code', description: '', lesson: null });
  waiting = rust;
  await goto(address('/edit', { deck: DECK, add: 'card' }));
}

export function takePastedRust(): string | undefined {
  const rust = waiting;
  waiting = undefined;
  return rust;
}

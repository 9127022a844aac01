import Dexie from 'dexie';
import { isBuiltIn, type Deck } from '../../cards/deck';
import { familyOf, isNamesake, kinship } from '../../importing/kinship';
import type { StoredDecks } from './stored-decks';

const NAMESAKE_KINSHIP = 0.25;
const RENAMED_KINSHIP = 0.6;

/** A stored deck that the file may be a version of. */
export interface Relative {
  id: string;
  title: string;
  cardCount: number;
  deleted: boolean;
  /** They have enough cards in common to be taken for one deck. */
  isAlike: boolean;
  /** The file has the deck under a new name. */
  isRenamed: boolean;
}

export interface Clues {
  /** The ids of the import's decks, and of the decks that this file's earlier ones go into. */
  taken: Set<string>;
  /** The deck's name is in the file, not of the file. */
  isNamed: boolean;
  /** The id of the deck that it is an export of. */
  origin: string | undefined;
}

export async function relativeOf(
  file: Deck,
  stored: StoredDecks,
  { taken, isNamed, origin }: Clues,
): Promise<Relative | undefined> {
  const family = familyOf(file.id);
  const sharing = new Set(isNamed ? await stored.sharingIds(file.cards) : []);
  let best: { relative: Relative; score: number } | undefined;
  for (const deck of stored.decks.values()) {
    const { id, title, deleted } = deck;
    if (isBuiltIn(id) || deck.removed || (taken.has(id) && id !== file.id)) continue;
    const isOrigin = id === origin && (deleted || sharing.has(deck));
    const underOneName = isNamesake(id, file.id) || (sharing.has(deck) && title === file.title);
    const isOfFamily = id.startsWith(family) && familyOf(id) === family;
    if (!isOrigin && !isOfFamily && !sharing.has(deck)) continue;

    const rows = await Dexie.Promise.resolve(stored.rowsOf(id));
    const cards = rows.flatMap(({ card, moved }) => (moved ? [] : card));
    // A deck that has exchanged cards with others is known to be of this file.
    const isRefilled = isNamed && id === file.id && cards.length < rows.length;
    const share = kinship(cards, file.cards, underOneName);
    const isAlike =
      isOrigin || isRefilled || share >= (underOneName ? NAMESAKE_KINSHIP : RENAMED_KINSHIP);
    const rank = isOrigin ? 3 : isAlike ? 1 + Number(underOneName) : 0;
    const score = share + 2 * rank - (deleted ? 0.01 : 0);
    if ((isAlike || underOneName) && (!best || score > best.score)) {
      const cardCount = rows.filter(({ retired }) => !retired).length;
      const isRenamed = isNamed && !isOrigin && !underOneName;
      best = { relative: { id, title, deleted, cardCount, isAlike, isRenamed }, score };
    }
  }
  return best?.relative;
}

import type { Deck } from '../cards/deck';
import { sameContent } from '../cards/same-content';
import { stampAfter, type DeckRow } from './rows';

export type Details = Omit<Deck, 'id' | 'cards'>;

export interface DetailsPlan {
  /** The stored row itself, where nothing changes. */
  deck: DeckRow;
  /** Whether the title, description or lesson differs, and whether the learner had edited them. */
  details: 'same' | 'changed' | 'edited';
}

export function planDetails(before: DeckRow, file: Details, overwriteEdits: boolean): DetailsPlan {
  const { title, description, lesson, crates, style = before.style } = file;
  const isSame = sameContent(
    [title, description, lesson],
    [before.title, before.description, before.lesson],
  );
  const details = isSame ? 'same' : before.edited ? 'edited' : 'changed';
  const takesText = details === 'changed' || (details === 'edited' && overwriteEdits);
  // The learner cannot edit the style or the crates, so those always follow the file.
  const deck = {
    ...before,
    crates,
    style,
    deleted: false,
    ...(takesText && { title, description, lesson, edited: false }),
  };
  const isChanged = !sameContent(deck, before);
  return { details, deck: isChanged ? { ...deck, ...stampAfter(before) } : before };
}

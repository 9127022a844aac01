import type { Snippet } from 'svelte';
import type { Answer, LastSeen } from '$lib/cards/answer';
import type { CardKind, CardOf } from '$lib/cards/card';
import type { DeckRow } from '$lib/importing/rows';

/** What the component of each card kind is given. */
export interface KindProps<Kind extends CardKind> {
  card: CardOf<Kind>;
  deck: DeckRow;
  lastSeen: LastSeen;
  /** Decides all that is drawn by chance before the first tap. */
  seed?: string;
  /** For a miss that is certain before the card is answered to the end. */
  onmiss: (answer: Answer) => void;
  /** Goes in the dock once the card is answered. */
  answered: Snippet<[Answer]>;
}

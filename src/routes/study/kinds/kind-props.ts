import type { Snippet } from 'svelte';
import type { Answer } from '$lib/cards/answer';
import type { Card, CardKind } from '$lib/cards/card';
import type { LastSeen } from '$lib/cards/compiles/round';
import type { DeckRow } from '$lib/importing/rows';

/** What the component of each card kind is given. */
export interface KindProps<Kind extends CardKind> {
  card: Extract<Card, { kind: Kind }>;
  deck: DeckRow;
  lastSeen: LastSeen;
  /** Goes in the dock once the card is answered. */
  answered: Snippet<[Answer]>;
}

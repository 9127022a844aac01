import type { Card, CardKind, CardOf } from '../../../lib/cards/card';
import { headingOf } from '../../../lib/cards/kinds';
import { COMPILES } from './compiles';
import { FIX } from './fix';
import type { CheckedKind } from './kind';

const KINDS: { [Name in CardKind]: CheckedKind<CardOf<Name>> | null } = {
  compiles: COMPILES,
  fix: FIX,
  basic: null,
  cloze: null,
  choice: null,
};

/** Null for a card without programs. */
export function kindOf(card: Card): CheckedKind<Card> | null {
  return KINDS[card.kind];
}

export function transcript(card: Card): string[] {
  return [
    `\n=== ${card.id}: ${headingOf(card).markdown}`,
    ...(kindOf(card)?.transcript(card) ?? []),
  ];
}

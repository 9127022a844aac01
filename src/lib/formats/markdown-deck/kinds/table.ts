import type { Card, CardKind, CardOf } from '../../../cards/card';
import { basicLayouts, readBasicCard } from './basic-card';
import type { CardSource, Layout, PrintProse } from './card-source';
import { choiceLayouts, readChoiceCard } from './choice-card';
import { clozeLayouts, readClozeCards } from './cloze-card';
import { compilesLayouts, readCompilesCard } from './compiles-card';
import { fixLayouts, readFixCard } from './fix-card';

export interface Kind<Some extends Card> {
  read(source: CardSource): Some | Some[] | null;
  /** Ways to write the card, the plainest first. */
  layouts(card: Some, print: PrintProse): Layout[];
}

export const KINDS: { [Name in CardKind]: Kind<CardOf<Name>> } = {
  basic: { read: readBasicCard, layouts: basicLayouts },
  cloze: { read: readClozeCards, layouts: clozeLayouts },
  choice: { read: readChoiceCard, layouts: choiceLayouts },
  compiles: { read: readCompilesCard, layouts: compilesLayouts },
  fix: { read: readFixCard, layouts: fixLayouts },
};

export function isKind(name: string): name is CardKind {
  return Object.hasOwn(KINDS, name);
}

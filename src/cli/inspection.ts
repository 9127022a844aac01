import type { Card, CardKind, Edition, ListedProgram } from '../lib/cards/card';
import { errorCodes } from '../lib/cards/diagnostic';
import { programsOf } from '../lib/cards/kinds';
import { spelledOut, type Borrow } from '../lib/cards/pictures';
import { twoSides } from '../lib/rendering/kinds';
import type { Reading, Skipped } from '../lib/formats/reading';
import { plainText } from '../lib/rendering/plain-text';

interface InspectedProgram {
  code: string;
  edition: Edition;
  /** Null for a combination of an unchecked fix card that its author makes no claim about. */
  compiles: boolean | null;
  errors: string[];
  scene: string;
  /** Those that are drawn. */
  borrows: Pick<Borrow, 'of' | 'mutable' | 'from' | 'to'>[];
  spelledOut?: string;
}

interface InspectedCard {
  id: string;
  kind: CardKind;
  front: string;
  back: string;
  programs: InspectedProgram[];
  tags: string[];
  checkedBy?: string | null;
}

/** What `outlives inspect --json` prints. Keys may be added, never changed. */
export interface Inspection {
  decks: { id: string; name: string; cards: InspectedCard[] }[];
  media: number;
  reviews: number;
  skipped: Skipped[];
}

export function inspection(reading: Reading): Inspection {
  return {
    decks: reading.decks.map(({ id, title, cards }) => ({
      id,
      name: title,
      cards: cards.map(inspected),
    })),
    media: reading.media.length,
    reviews: reading.history.filter(({ type }) => type === 'review').length,
    skipped: reading.skipped,
  };
}

function inspected(card: Card): InspectedCard {
  const { id, kind, tags = [] } = card;
  const { front, back } = twoSides(card);
  const checkedBy = 'checkedBy' in card ? card.checkedBy : undefined;
  return {
    id,
    kind,
    front: plainText(front),
    back: plainText(back),
    programs: programsOf(card).map(inspectedProgram),
    tags,
    checkedBy,
  };
}

function inspectedProgram({
  text,
  edition,
  scene,
  claim,
  result,
}: ListedProgram): InspectedProgram {
  return {
    code: text,
    edition,
    compiles: result ? result.errors.length === 0 : (claim?.compiles ?? null),
    errors: claim?.codes ?? errorCodes(result?.errors ?? []),
    scene,
    borrows: result?.borrows?.map(({ of, mutable, from, to }) => ({ of, mutable, from, to })) ?? [],
    spelledOut: result?.spelling && spelledOut(text, result.spelling),
  };
}

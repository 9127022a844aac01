import { allAttempts, attemptCode, judgeAttempt } from '../lib/cards/fix/attempt';
import type { Card, CardKind, Edition } from '../lib/cards/card';
import { errorCodes } from '../lib/cards/diagnostic';
import { twoSides } from '../lib/rendering/card-sides';
import type { Reading, Skipped } from '../lib/formats/reading';
import { plainText } from '../lib/rendering/plain-text';

interface InspectedProgram {
  code: string;
  edition: Edition;
  /** Null for a combination of an unchecked fix card that its author makes no claim about. */
  compiles: boolean | null;
  errors: string[];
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
    programs: programsOf(card),
    tags,
    checkedBy,
  };
}

function programsOf(card: Card): InspectedProgram[] {
  if (card.kind === 'compiles') {
    return card.programs.map(({ code, edition, compiles, codes }) => ({
      code: code.text,
      edition,
      compiles,
      errors: codes,
    }));
  }
  if (card.kind !== 'fix') return [];
  return allAttempts(card).map((attempt, at) => {
    const { verdict, errors } = judgeAttempt(card, attempt);
    return {
      code: attemptCode(card, attempt).text,
      edition: card.edition,
      compiles: verdict === 'unchecked' ? null : verdict === 'compiles',
      errors: at === 0 ? card.codes : errorCodes(errors),
    };
  });
}

import type { Card, CardKind, CardOf, ListedProgram, Prose, Result } from './card';
import { listPrograms, withProgramResults } from './compiles/scenes';
import { listAttempts, withAttemptResults } from './fix/puzzles';

interface Kind<Some extends Card> {
  /** What stands for the card in a list. */
  heading(card: Some): Prose;
  /** For the kinds that rustc judges. */
  programs?: {
    list(card: Some): ListedProgram[];
    withResults(card: Some, results: Result[]): Some;
  };
}

const KINDS: { [Name in CardKind]: Kind<CardOf<Name>> } = {
  compiles: {
    heading: ({ title }) => title,
    programs: { list: listPrograms, withResults: withProgramResults },
  },
  fix: {
    heading: ({ title }) => title,
    programs: { list: listAttempts, withResults: withAttemptResults },
  },
  basic: { heading: ({ front }) => front },
  cloze: { heading: ({ front }) => front },
  choice: { heading: ({ prompt }) => prompt },
};

function kindOf(card: Card): Kind<Card> {
  return KINDS[card.kind];
}

export function headingOf(card: Card): Prose {
  return kindOf(card).heading(card);
}

export function hasPrograms(kind: CardKind): boolean {
  return KINDS[kind].programs !== undefined;
}

/** Every program of every scene, and every combination of a puzzle. Locks depend on this order. */
export function programsOf(card: Card): ListedProgram[] {
  return kindOf(card).programs?.list(card) ?? [];
}

/** The card with rustc's answers, which come in the order of `programsOf`. */
export function withResults(card: Card, results: Result[], checkedBy: string): Card {
  const answered = kindOf(card).programs?.withResults(card, results);
  return answered && 'checkedBy' in answered ? { ...answered, checkedBy } : card;
}

/** The ids of the media files that a card or a lesson shows. */
export function mediaIdsIn(content: Card | Prose | null): string[] {
  return Array.from(JSON.stringify(content).matchAll(/media:(\w+)/g), ([, id]) => id);
}

import { allAttempts, attemptCode } from './attempt';
import type { Card, Edition } from './card';

/** What rustc needs in order to judge a program. */
export interface Source {
  text: string;
  edition: Edition;
}

/** A compiles card's programs, or every combination of a fix card. */
export function cardSources(card: Card): Source[] {
  if (card.kind === 'compiles') {
    return card.programs.map(({ code, edition }) => ({ text: code.text, edition }));
  }
  if (card.kind !== 'fix') return [];
  return allAttempts(card).map((attempt) => ({
    text: attemptCode(card, attempt).text,
    edition: card.edition,
  }));
}

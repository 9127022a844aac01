import type { Card, ListedProgram, Result } from '../../../lib/cards/card';

/** How to tell an author that a claim is wrong. */
export interface ClaimWords {
  /** Tells the program from the others of its fence. */
  where: string;
  claimant: string;
  ifFails: string;
  ifCompiles: string;
}

/** What the checker needs to know of a kind with programs. The cards carry rustc's answers. */
export interface CheckedKind<Some extends Card> {
  claimWords(program: ListedProgram): ClaimWords;
  /** Two combinations of one card may give the same program. */
  mayRepeat: boolean;
  /** Against the rules of `--strict`. */
  faults(card: Some): string[];
  /** Against the rules of `--varied`. */
  sameness(card: Some): string[];
  /** Its prose beside rustc's output, for checking that one is true of the other. */
  transcript(card: Some): string[];
}

export function rendered({ errors }: Result): string[] {
  return errors.map((error) => error.rendered);
}

export function flips({ flippedBy }: Result): string {
  return flippedBy.length > 0 ? ` (the opposite under ${flippedBy.join(', ')})` : '';
}

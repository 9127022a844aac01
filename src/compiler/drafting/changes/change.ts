import type { Span } from '../../../lib/cards/diagnostic';
import type { Edit } from '../../rustc/suggestions';
import type { Parsed, Range } from '../parsed';

/** Edits that are made together, and may cure a program or break it. */
export interface Change {
  edits: Edit[];
  /** One of `COST`, and more the further it is from the error. The cheapest cure is the card's. */
  cost: number;
  /** rustc's words, if it is rustc's suggestion. */
  advice?: string;
}

/** A cure that says who borrows from whom teaches more than one that copies, or demands `'static`. */
export const COST = { lifetime: 1, borrow: 2, order: 3, signature: 4, own: 5, forever: 7 };

export interface Subject {
  program: Parsed;
  /** Where rustc points. None in a program that compiles. */
  marks: (Range & Span)[];
}

export function replace({ from, to }: Range, text: string): Edit {
  return { start: from, end: to, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Edits at one place keep the order in which they are given. */
export function change(cost: number, ...edits: Edit[]): Change {
  return { cost, edits: edits.sort((a, b) => a.start - b.start || a.end - b.end) };
}

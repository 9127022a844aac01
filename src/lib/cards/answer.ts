import type { CardKind } from './card';

export const GRADES = ['again', 'hard', 'good', 'easy'] as const;
export type Grade = (typeof GRADES)[number];

/** A program that was put to the learner, and what they made of it. */
export interface ShownProgram {
  id: string;
  compiles: boolean;
  codes: string[];
  /** The verdict that the learner gave; null for "I don't know". */
  guess: boolean | null;
  /** The verdict was right, and so was the line, where one was asked for. */
  right: boolean;
  firstSight: boolean;
}

/** What the app observed in one review, apart from the grade. */
export interface Answer {
  kind: CardKind;
  /** Null where the learner is the judge. */
  right: boolean | null;
  /** Compiles cards: the programs, in the order shown. */
  programs?: ShownProgram[];
  /** Fix cards: the error codes of the start. */
  codes?: string[];
  /** What else was on screen: a twin, or a fix card's puzzle. */
  alsoSeen?: string[];
}

/** For each program or puzzle, a number that is larger the more recently it was on screen. */
export type LastSeen = Record<string, number>;

export function seenIn({ programs = [], alsoSeen = [] }: Answer): string[] {
  return [...programs.map(({ id }) => id), ...alsoSeen];
}

/** Hard is a pass in FSRS, so a partly right answer is never Hard. */
export function suggestedGrade({ right }: Answer): Grade {
  return right === false ? 'again' : 'good';
}

/** What is seen outside a review counts as seen long ago, so the last review's scene stays the latest. */
export function withGlimpses(lastSeen: LastSeen, ids: string[]): LastSeen {
  return { ...Object.fromEntries(ids.map((id) => [id, 0])), ...lastSeen };
}

/** A phone left on the table must not count as study. */
export const MAX_TOOK_MS = 180_000;

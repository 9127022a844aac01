import type { Diagnostic } from './diagnostic';

/** Text ready to show. Only the built-in decks' `html` is trusted; any other is sanitised when shown. */
export interface Prose {
  html: string;
  /** What the author wrote, where that was Markdown. */
  markdown?: string;
}

/** Rust source with one colour letter for each UTF-16 unit, so that both can be sliced alike. */
export interface Code {
  text: string;
  colours: string;
}

export const EDITIONS = ['2015', '2018', '2021', '2024'] as const;
export type Edition = (typeof EDITIONS)[number];

/** Other ways to compile a program, which may give the opposite verdict. */
export const VARIANTS = ['2021', '2024', 'polonius'] as const;
export type Variant = (typeof VARIANTS)[number];

export interface Program {
  /** A hash of edition and text, so that history follows a program when its card is reordered. */
  id: string;
  code: Code;
  edition: Edition;
  compiles: boolean;
  codes: string[];
  /** Empty when the program compiles, or when rustc has not seen it. */
  errors: Diagnostic[];
  flippedBy: Variant[];
  explanation: Prose;
}

interface CardBase {
  /** Unique in its deck, and permanent. */
  id: string;
  tags?: string[];
}

export interface CompilesCard extends CardBase {
  kind: 'compiles';
  title: Prose;
  /** Shown with the question. Usually empty. */
  prompt: Prose;
  programs: Program[];
  /** The rustc version that judged the card, or null where it rests on its author's claims. */
  checkedBy: string | null;
}

export interface Slot {
  /** The first is the broken start. */
  choices: Code[];
  recommended: number;
}

export interface Outcome {
  /** Positions in the card's `errors`. None means that the combination compiles. */
  errors: number[];
  flippedBy?: Variant[];
}

export interface FixCard extends CardBase {
  kind: 'fix';
  title: Prose;
  goal: Prose;
  edition: Edition;
  /** The program in order: fixed code, or the position of a slot. */
  template: (Code | number)[];
  slots: Slot[];
  /** The error codes of the start. */
  codes: string[];
  /** Combinations share most of their errors, so each is kept once. */
  errors: Diagnostic[];
  /** One for each combination, in the order of `allAttempts`. Empty unless `checkedBy` is set. */
  outcomes: Outcome[];
  explanation: Prose;
  checkedBy: string | null;
}

export interface BasicCard extends CardBase {
  kind: 'basic';
  front: Prose;
  back: Prose;
}

/** `front` has the gap; `back` replaces it, with the gap filled. */
export interface ClozeCard extends CardBase {
  kind: 'cloze';
  front: Prose;
  back: Prose;
}

export interface ChoiceCard extends CardBase {
  kind: 'choice';
  prompt: Prose;
  options: { text: Prose; right: boolean }[];
  explanation: Prose;
}

export type Card = CompilesCard | FixCard | BasicCard | ClozeCard | ChoiceCard;
export type CardKind = Card['kind'];

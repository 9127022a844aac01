import type { Diagnostic } from './diagnostic';
import type { Pictures } from './pictures';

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

/** What rustc needs in order to judge a program. */
export interface Source {
  text: string;
  edition: Edition;
}

/** What an author says of a program. A failure without codes may have any. */
export interface Claim {
  compiles: boolean;
  codes: string[];
}

/** What rustc made of a program. */
export interface Result extends Pictures {
  /** Empty when the program compiles, or when rustc has not seen it. */
  errors: Diagnostic[];
  flippedBy: Variant[];
}

/** The scene of whatever stands before a card's first scene heading. */
export const MAIN_SCENE = 'main';

/** One of several situations in which a card's rule decides. */
export interface SceneName {
  id: string;
  title: string;
}

export interface Scene extends SceneName {
  /** Shown with the question, in place of the card's. Usually empty. */
  prompt: Prose;
  /** The program with slots that the scene's programs fill. `markdown` has its choices and cases. */
  slotted?: Source & { slots: string[][]; markdown: string };
}

export interface Program extends Claim, Result {
  /** A hash of edition and text, so that history follows a program when its card is reordered. */
  id: string;
  code: Code;
  edition: Edition;
  explanation: Prose;
  /** Absent in the main scene. */
  scene?: string;
  /** In a scene with slots: the position of the choice in each. */
  choices?: number[];
}

/** A program of any kind of card, as the checker and the lock see it. */
export interface ListedProgram extends Source {
  scene: string;
  /** Which of the card's fences it comes from. */
  fence: number;
  /** What fills its slots, if it has any. */
  filling: string[];
  /** A fix card's author vouches only for the start and the recommended fix. */
  claim: Claim | null;
  /** Null where rustc has not seen it. */
  result: Result | null;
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
  /** Of all scenes, scene by scene. */
  programs: Program[];
  /** Those that have a heading. */
  scenes?: Scene[];
  /** The rustc version that judged the card, or null where it rests on its author's claims. */
  checkedBy: string | null;
}

export interface Slot {
  /** The first is the broken start. */
  choices: Code[];
  recommended: number;
}

export interface Outcome extends Pictures {
  /** Positions in the card's `errors`. None means that the combination compiles. */
  errors: number[];
  flippedBy?: Variant[];
}

/** A scene of a fix card. */
export interface Puzzle {
  /** Absent in the main scene. */
  scene?: SceneName;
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
}

/** The card is its own first puzzle. */
export interface FixCard extends CardBase, Puzzle {
  kind: 'fix';
  title: Prose;
  morePuzzles?: Puzzle[];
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
export type CardOf<Kind extends CardKind> = Extract<Card, { kind: Kind }>;

import type { Card, CardKind, CardOf, Program, Prose } from '../cards/card';
import { samplePrograms } from '../cards/compiles/scenes';
import { attemptCode, recommendedAttempt, startAttempt } from '../cards/fix/attempt';
import { puzzlesOf } from '../cards/fix/puzzles';
import { escapeHtml } from './highlight';

export interface Sides {
  front: string;
  back: string;
}

/** All that a card says. The first prose names it. */
interface Parts {
  prose: Prose[];
  code?: string[];
  codes?: string[];
}

interface Kind<Some extends Card> {
  sides(card: Some): Sides;
  parts(card: Some): Parts;
}

const TWO_SIDED: Kind<CardOf<'basic' | 'cloze'>> = {
  sides: ({ front, back }) => ({ front: front.html, back: back.html }),
  parts: ({ front, back }) => ({ prose: [front, back] }),
};

const KINDS: { [Name in CardKind]: Kind<CardOf<Name>> } = {
  basic: TWO_SIDED,
  cloze: TWO_SIDED,
  choice: {
    sides: ({ prompt, options, explanation }) => ({
      front: prompt.html + list(options.map(({ text }) => text.html)),
      back: list(options.flatMap(({ text, right }) => (right ? text.html : []))) + explanation.html,
    }),
    parts: ({ prompt, options, explanation }) => ({
      prose: [prompt, ...options.map(({ text }) => text), explanation],
    }),
  },
  compiles: {
    sides(card) {
      const programs = samplePrograms(card);
      const number = (at: number): string => (programs.length > 1 ? `${at + 1}. ` : '');
      const questions = programs.map(
        ({ code }, at) => `<p>${number(at)}Does this compile?</p>${block(code.text)}`,
      );
      const answers = programs.map(
        (program, at) => `<p>${number(at)}${verdict(program)}</p>${program.explanation.html}`,
      );
      return {
        front: card.prompt.html + questions.join(''),
        back: `<p>${card.title.html}</p>${answers.join('')}`,
      };
    },
    parts({ title, prompt, programs, scenes = [] }) {
      // A scene with slots stands for its programs, which would repeat it many times.
      const plain = programs.filter(({ choices }) => !choices);
      const slotted = scenes.flatMap(({ slotted }) => slotted ?? []);
      return {
        prose: [title, prompt, ...plain.map(({ explanation }) => explanation)],
        code: [
          ...plain.map(({ code }) => code.text),
          ...slotted.flatMap(({ text, markdown }) => [text, markdown]),
        ],
        codes: programs.flatMap(({ codes }) => codes),
      };
    },
  },
  fix: {
    sides: (card) => ({
      front: card.goal.html + block(attemptCode(card, startAttempt(card)).text),
      back: `<p>${card.title.html}</p>${block(attemptCode(card, recommendedAttempt(card)).text)}${card.explanation.html}`,
    }),
    parts(card) {
      const puzzles = puzzlesOf(card);
      return {
        prose: [card.title, ...puzzles.flatMap(({ goal, explanation }) => [goal, explanation])],
        code: puzzles.flatMap((puzzle) => [
          attemptCode(puzzle, startAttempt(puzzle)).text,
          ...puzzle.slots.flatMap(({ choices }) => choices.map(({ text }) => text)),
        ]),
        codes: puzzles.flatMap(({ codes }) => codes),
      };
    },
  },
};

function kindOf(card: Card): Kind<Card> {
  return KINDS[card.kind];
}

/** Any card as a question and its answer, in HTML, for places that know no other kind. */
export function twoSides(card: Card): Sides {
  return kindOf(card).sides(card);
}

export function partsOf(card: Card): Parts {
  return kindOf(card).parts(card);
}

function verdict({ compiles, codes }: Program): string {
  if (compiles) return 'Compiles.';
  return codes.length > 0
    ? `Doesn't compile: ${escapeHtml(codes.join(', '))}.`
    : "Doesn't compile.";
}

function block(code: string): string {
  return `<pre><code class="language-rust">${escapeHtml(code)}</code></pre>`;
}

function list(items: string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}

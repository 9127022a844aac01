import { attemptCode, recommendedAttempt, startAttempt } from '../cards/fix/attempt';
import type { Card, Program } from '../cards/card';
import { escapeHtml } from './highlight';

/** Any card as a question and its answer, in HTML, for places that know no other kind. */
export function twoSides(card: Card): { front: string; back: string } {
  switch (card.kind) {
    case 'basic':
    case 'cloze':
      return { front: card.front.html, back: card.back.html };
    case 'choice':
      return {
        front: card.prompt.html + list(card.options.map(({ text }) => text.html)),
        back:
          list(card.options.flatMap(({ text, right }) => (right ? text.html : []))) +
          card.explanation.html,
      };
    case 'compiles': {
      const number = (at: number): string => (card.programs.length > 1 ? `${at + 1}. ` : '');
      const questions = card.programs.map(
        ({ code }, at) => `<p>${number(at)}Does this compile?</p>${block(code.text)}`,
      );
      const answers = card.programs.map(
        (program, at) => `<p>${number(at)}${verdict(program)}</p>${program.explanation.html}`,
      );
      return {
        front: card.prompt.html + questions.join(''),
        back: `<p>${card.title.html}</p>${answers.join('')}`,
      };
    }
    case 'fix': {
      const fixed = block(attemptCode(card, recommendedAttempt(card)).text);
      return {
        front: card.goal.html + block(attemptCode(card, startAttempt(card)).text),
        back: `<p>${card.title.html}</p>${fixed}${card.explanation.html}`,
      };
    }
  }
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

import { attemptCode, recommendedAttempt } from '../../../cards/fix/attempt';
import type { ChoiceCard, Code, CompilesCard, FixCard, Program } from '../../../cards/card';
import { samplePrograms } from '../../../cards/compiles/scenes';
import type { Sides } from '../../../rendering/kinds';
import { seededRandom, shuffled } from '../../../cards/random';
import { colouredHtml, escapeHtml } from '../../../rendering/highlight';

// Cards as a question and an answer, for an app that cannot judge a reply.

const UNCHECKED = "<p><em>This is the author's claim: rustc has not checked it.</em></p>";

export function compilesSides(card: CompilesCard): Sides {
  // Authors tend to put the same verdict first.
  const programs = shuffled(samplePrograms(card), seededRandom(card.id));
  const isAlone = programs.length === 1;
  const name = (at: number): string => (isAlone ? 'The program' : `Program ${at + 1}`);
  const shown = programs.map(
    ({ code, edition }, at) =>
      `<p>${name(at)}, edition ${edition}:</p>${codeBlock(colouredHtml(code))}`,
  );
  const verdicts = programs.map(
    (program, at) =>
      `<p><b>${name(at)} ${verdict(program)}.</b></p>${errorBlock(program)}${program.explanation.html}`,
  );
  const question = isAlone ? 'Does this compile?' : 'Which of these compile?';
  return {
    front: `${card.prompt.html}<p><b>${question}</b></p>${shown.join('')}`,
    back: `<h3>${card.title.html}</h3>${verdicts.join('')}${card.checkedBy ? '' : UNCHECKED}`,
  };
}

function verdict({ compiles, codes }: Program): string {
  if (compiles) return 'compiles';
  return `doesn't compile${codes.length > 0 ? ` (${escapeHtml(codes.join(', '))})` : ''}`;
}

function errorBlock({ errors }: Program): string {
  if (errors.length === 0) return '';
  return `<pre class="rustc">${escapeHtml(errors.map(({ rendered }) => rendered.trimEnd()).join('\n\n'))}</pre>`;
}

export function fixSides(card: FixCard): Sides {
  const program = card.template.map((piece) =>
    typeof piece === 'number' ? `<mark>$${piece + 1}</mark>` : colouredHtml(piece),
  );
  const choice = (code: Code): string =>
    code.text ? `<code>${colouredHtml(code)}</code>` : '<em>nothing</em>';
  const slots = card.slots.map(({ choices }, at) => {
    const offered = shuffled(choices, seededRandom(`${card.id} ${at}`));
    return `<p><mark>$${at + 1}</mark> ${offered.map(choice).join(' or ')}</p>`;
  });
  const fixed = colouredHtml(attemptCode(card, recommendedAttempt(card)));
  return {
    front: `${card.goal.html}<p><b>Fill the slots so that this compiles in edition ${card.edition}.</b></p>${codeBlock(program.join(''))}${slots.join('')}`,
    back: `<h3>${card.title.html}</h3><p>The recommended fix:</p>${codeBlock(fixed)}${card.explanation.html}${card.checkedBy ? '' : UNCHECKED}`,
  };
}

export function choiceSides({ id, prompt, options, explanation }: ChoiceCard): Sides {
  const offered = shuffled(options, seededRandom(id));
  const list = (onlyRight: boolean): string => {
    const items = offered.map(({ text, right }, at) =>
      onlyRight && !right ? '' : `<li value="${at + 1}">${text.html}</li>`,
    );
    return `<ol>${items.join('')}</ol>`;
  };
  return { front: prompt.html + list(false), back: list(true) + explanation.html };
}

function codeBlock(html: string): string {
  return `<pre><code>${html}</code></pre>`;
}

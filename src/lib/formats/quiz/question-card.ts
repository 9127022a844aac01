import type { Card, Prose } from '../../cards/card';
import { derivedId } from '../derived-id';
import { contentHash } from '../hash';
import { claimedProgram } from '../program';
import { renderInlineMarkdown, renderMarkdown } from '../../rendering/markdown';
import { fenced, textAsMarkdown } from '../../rendering/text-markdown';
import type { Question } from './question';
import { quizMarkdown } from './quiz-markdown';

/** The card for a question, or why it has none. `shared` is the text of its multipart group. */
export function questionCard(question: Question, shared: string): Card | string {
  const id = question.id || derivedId(shared + JSON.stringify(question.prompt));
  const context = quizMarkdown(question.context ?? '');
  const asked = (prompt: string): Prose => joined(quizMarkdown(shared), quizMarkdown(prompt));
  switch (question.type) {
    case 'ShortAnswer': {
      const { answer, alternatives } = question.answer;
      const others = alternatives.length > 0 ? `Also right: ${alternatives.join(', ')}` : '';
      const back = joined(textAsMarkdown(answer), textAsMarkdown(others), context);
      return { kind: 'basic', id, front: asked(question.prompt.prompt), back };
    }
    case 'Tracing': {
      const { doesCompile: compiles, stdout, lineNumber } = question.answer;
      const result = compiles
        ? stdout?.trim() && `It prints:\n\n${fenced(stdout.trimEnd(), 'text')}`
        : lineNumber && `The error is on line ${lineNumber}.`;
      const program = claimedProgram({
        text: question.prompt.program.trimEnd(),
        // The file names no edition. The book's quizzes were written for this one.
        edition: '2021',
        compiles,
        codes: [],
        explanation: joined(result || '', context),
      });
      const title = renderInlineMarkdown('Trace the program');
      return {
        kind: 'compiles',
        id,
        title,
        prompt: asked(''),
        programs: [program],
        checkedBy: null,
      };
    }
    case 'MultipleChoice': {
      const options = orderedOptions(question).map(({ text, right }) => ({
        text: joined(quizMarkdown(text)),
        right,
      }));
      if (!options.some(({ right }) => right)) return 'no option is marked as right';
      if (options.some(({ text }) => text.html === '')) return 'an option is empty';
      const prompt = asked(question.prompt.prompt);
      return { kind: 'choice', id, prompt, options, explanation: joined(context) };
    }
  }
}

function orderedOptions({
  prompt,
  answer,
}: Question & { type: 'MultipleChoice' }): { text: string; right: boolean }[] {
  const answers = [answer.answer].flat();
  if (prompt.choices)
    return prompt.choices.map((text, at) => ({ text, right: answers.includes(String(at)) }));
  const rights = answers.map((text) => ({ text, right: true }));
  const wrongs = prompt.distractors.map((text) => ({ text, right: false }));
  const { answerIndex, sortAnswers } = prompt;
  if (answerIndex !== undefined)
    return [...wrongs.slice(0, answerIndex), ...rights, ...wrongs.slice(answerIndex)];
  // By hash, so that the right one is not always first and yet every reading gives the same card.
  return [...rights, ...wrongs]
    .map((option) => ({ option, key: sortAnswers ? option.text : contentHash(option.text) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ option }) => option);
}

function joined(...parts: string[]): Prose {
  return renderMarkdown(parts.flatMap((part) => part.trimEnd() || []).join('\n\n'));
}

import { parse, TomlError } from 'smol-toml';
import * as v from 'valibot';
import type { Card } from '../../cards/card';
import { DeckList } from '../deck-list';
import { FormatError } from '../format-error';
import { LIMITS, tooLong } from '../limits';
import { readingOf, type Reading, type Skipped } from '../reading';
import { fileStem } from '../slug';
import { questionSchema } from './question';
import { questionCard } from './question-card';

const quizSchema = v.object({
  questions: v.array(v.unknown()),
  multipart: v.optional(v.record(v.string(), v.string()), {}),
});

/** Reads an mdbook-quiz file: one card for each question. */
export function readQuiz(text: string, fileName: string): Reading {
  const quiz = v.safeParse(quizSchema, parseToml(text));
  if (!quiz.success)
    throw new FormatError(`The quiz is wrong at "${v.getDotPath(quiz.issues[0])}".`);
  const shared = new Map(Object.entries(quiz.output.multipart));
  const decks = new DeckList();
  const skipped: Skipped[] = [];
  let repeatedLength = 0;

  const cardOf = (written: unknown): Card | string => {
    const { success, output: question, issues } = v.safeParse(questionSchema, written);
    if (!success) {
      const key = v.getDotPath(issues[0]) ?? 'type';
      return key === 'type'
        ? 'its type is not ShortAnswer, Tracing or MultipleChoice'
        : `"${key}" is missing or of the wrong type`;
    }
    const common = question.multipart === undefined ? '' : shared.get(question.multipart);
    if (common === undefined) return `[multipart] has no text "${question.multipart}"`;
    if (common.length + JSON.stringify(question).length > LIMITS.fieldLength)
      return tooLong('the question');
    if ((repeatedLength += common.length) > LIMITS.textFileBytes)
      throw new FormatError(
        'The quiz is too large with its multipart texts repeated on each card.',
      );
    return questionCard(question, common);
  };
  quiz.output.questions.forEach((written, at) => {
    const card = cardOf(written);
    if (typeof card === 'string') skipped.push({ where: `question ${at + 1}`, why: card });
    else decks.add(fileStem(fileName), card);
  });
  return readingOf('mdbook-quiz', decks.all(), skipped);
}

function parseToml(text: string): unknown {
  try {
    return parse(text, { integersAsBigInt: false });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
    throw new FormatError(`The quiz is not valid TOML at line ${error.line}: ${cause}.`);
  }
}

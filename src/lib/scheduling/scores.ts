import type { Answer, Grade } from '../cards/answer';
import type { CardKind } from '../cards/card';

/** What an answer tells about. `code ` alone stands for errors to which rustc gives no code. */
export type Topic =
  `kind ${CardKind}` | `code ${string}` | 'good program' | 'bad program' | 'first sight';

export type Score = [asked: number, right: number];
export type Scores = Partial<Record<Topic, Score>>;

/** Adds an answer to the score of each of its topics, or with -1 takes it out, in place. */
export function countAnswer(scores: Scores, answer: Answer, grade: Grade, sign: 1 | -1): void {
  const count = (topic: Topic, isRight: boolean): void => {
    const score = (scores[topic] ??= [0, 0]);
    score[0] += sign;
    if (isRight) score[1] += sign;
    if (score[0] === 0) delete scores[topic];
  };
  const countCodes = (codes: string[], isRight: boolean): void => {
    for (const code of codes.length > 0 ? codes : ['']) count(`code ${code}`, isRight);
  };

  const isRight = answer.right ?? grade !== 'again';
  count(`kind ${answer.kind}`, isRight);
  if (answer.codes) countCodes(answer.codes, isRight);
  for (const { compiles, codes, guess, right, firstSight } of answer.programs ?? []) {
    if (!compiles) countCodes(codes, right);
    if (firstSight) count('first sight', right);
    // "I don't know" leans neither way.
    if (guess !== null) count(compiles ? 'good program' : 'bad program', guess === compiles);
  }
}

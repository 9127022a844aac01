import { MAIN_SCENE, type FixCard, type ListedProgram, type Puzzle, type Result } from '../card';
import { errorCodes } from '../diagnostic';
import { allAttempts, attemptCode, attemptIndex, recommendedAttempt, resultAt } from './attempt';

/** Each puzzle as a card of its own. */
export function puzzlesOf({ morePuzzles = [], ...first }: FixCard): FixCard[] {
  return [first, ...morePuzzles.map((puzzle) => ({ ...first, ...puzzle }))];
}

export function listAttempts(card: FixCard): ListedProgram[] {
  return puzzlesOf(card).flatMap((puzzle, fence) => {
    const recommended = attemptIndex(puzzle, recommendedAttempt(puzzle));
    const claims = new Map([
      [0, { compiles: false, codes: puzzle.codes }],
      [recommended, { compiles: true, codes: [] }],
    ]);
    return allAttempts(puzzle).map((attempt, at) => ({
      text: attemptCode(puzzle, attempt).text,
      edition: puzzle.edition,
      scene: puzzle.scene?.id ?? MAIN_SCENE,
      fence,
      filling: puzzle.slots.map(({ choices }, slot) => choices[attempt[slot]].text),
      claim: claims.get(at) ?? null,
      result: card.checkedBy === null ? null : resultAt(puzzle, at),
    }));
  });
}

export function withAttemptResults(card: FixCard, results: Result[]): FixCard {
  const left = [...results];
  const answered = <Some extends Puzzle>(puzzle: Some): Some => {
    const own = left.splice(0, allAttempts(puzzle).length);
    return { ...puzzle, ...resultTable(own), codes: errorCodes(own[0].errors) };
  };
  const first = answered(card);
  return card.morePuzzles ? { ...first, morePuzzles: card.morePuzzles.map(answered) } : first;
}

/** Results in the form in which they are stored, with each error once. */
export function resultTable(results: Result[]): Pick<Puzzle, 'errors' | 'outcomes'> {
  const errors: Puzzle['errors'] = [];
  const places = new Map<string, number>();
  const outcomes = results.map(({ flippedBy, ...result }) => ({
    ...result,
    errors: result.errors.map((error) => {
      const key = JSON.stringify(error);
      if (!places.has(key)) places.set(key, errors.push(error) - 1);
      return places.get(key)!;
    }),
    ...(flippedBy.length > 0 && { flippedBy }),
  }));
  return { outcomes, errors };
}

import type { Code, FixCard, Puzzle, Result } from '../card';

/** The position of the choice in each slot. */
export type Attempt = number[];

export interface AttemptResult extends Result {
  verdict: 'compiles' | 'fails' | 'unchecked';
}

type Slots = Pick<FixCard, 'slots'>;
type Template = Pick<FixCard, 'slots' | 'template'>;

export const MAX_COMBINATIONS = 1024;

export function combinationCount({ slots }: Slots): number {
  return slots.reduce((count, slot) => count * slot.choices.length, 1);
}

export function startAttempt({ slots }: Slots): Attempt {
  return slots.map(() => 0);
}

export function recommendedAttempt({ slots }: Slots): Attempt {
  return slots.map((slot) => slot.recommended);
}

/** The start comes first, and the last slot changes fastest. Locks depend on this order. */
export function allAttempts({ slots }: { slots: { choices: unknown[] }[] }): Attempt[] {
  return slots.reduce<Attempt[]>(
    (attempts, slot) =>
      attempts.flatMap((attempt) => slot.choices.map((_, choice) => [...attempt, choice])),
    [[]],
  );
}

export function attemptIndex({ slots }: Slots, attempt: Attempt): number {
  return slots.reduce((index, slot, at) => index * slot.choices.length + attempt[at], 0);
}

export function attemptPieces(card: Template, attempt: Attempt): (Code & { slot?: number })[] {
  return card.template.map((piece) =>
    typeof piece === 'number'
      ? { ...card.slots[piece].choices[attempt[piece]], slot: piece }
      : piece,
  );
}

export function attemptCode(card: Template, attempt: Attempt): Code {
  const pieces = attemptPieces(card, attempt);
  return {
    text: pieces.map((piece) => piece.text).join(''),
    colours: pieces.map((piece) => piece.colours).join(''),
  };
}

export function judgeAttempt(card: FixCard, attempt: Attempt): AttemptResult {
  const index = attemptIndex(card, attempt);
  if (card.checkedBy === null) {
    // The author vouches for two combinations only; calling another one wrong would be a guess.
    const isRecommended = index === attemptIndex(card, recommendedAttempt(card));
    const verdict = isRecommended ? 'compiles' : index === 0 ? 'fails' : 'unchecked';
    return { verdict, errors: [], flippedBy: [] };
  }
  const result = resultAt(card, index);
  return { ...result, verdict: result.errors.length === 0 ? 'compiles' : 'fails' };
}

export function resultAt(table: Pick<Puzzle, 'errors' | 'outcomes'>, index: number): Result {
  const { errors, flippedBy = [], ...rest } = table.outcomes[index];
  return { ...rest, errors: errors.map((at) => table.errors[at]), flippedBy };
}

export function compilingCount(card: FixCard): number {
  return card.outcomes.filter((outcome) => outcome.errors.length === 0).length;
}

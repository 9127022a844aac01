import type { Answer, LastSeen } from '../answer';
import { judgeAttempt, startAttempt, type Attempt, type AttemptResult } from './attempt';
import { MAIN_SCENE, type Code, type FixCard } from '../card';
import { puzzlesOf } from './puzzles';

/** One review of a fix card. */
export interface FixRound {
  /** The puzzle that is asked, as a card of its own. */
  card: FixCard;
  attempt: Attempt;
  /** The answer to `attempt`, until a slot changes. */
  result: AttemptResult | null;
  /** Only the first check decides the suggested grade. */
  firstVerdict: AttemptResult['verdict'] | null;
  /** The fix that solved it, if that is none of the combinations. */
  typed?: Code;
  step: 'trying' | 'solved' | 'shown';
}

/** Puzzles take turns, in their author's order. */
export function startFix(whole: FixCard, lastSeen: LastSeen = {}): FixRound {
  const seenAt = (puzzle: FixCard): number => lastSeen[puzzleId(puzzle)] ?? -1;
  const [card] = puzzlesOf(whole).sort((a, b) => seenAt(a) - seenAt(b));
  return { card, attempt: startAttempt(card), result: null, firstVerdict: null, step: 'trying' };
}

export function choose(round: FixRound, slot: number, choice: number): FixRound {
  if (round.step !== 'trying' || round.attempt[slot] === choice) return round;
  const attempt = round.attempt.map((chosen, at) => (at === slot ? choice : chosen));
  return { ...round, attempt, result: null };
}

export function checkFix(round: FixRound): FixRound {
  if (round.step !== 'trying') return round;
  const result = judgeAttempt(round.card, round.attempt);
  return {
    ...round,
    result,
    firstVerdict: round.firstVerdict ?? result.verdict,
    step: result.verdict === 'compiles' ? 'solved' : 'trying',
  };
}

export function showFix(round: FixRound): FixRound {
  return round.step === 'trying' ? { ...round, step: 'shown' } : round;
}

/** An attempt that no compiler has seen is for the learner to judge. */
export function fixAnswer({ card, firstVerdict }: FixRound): Answer {
  const right = firstVerdict === 'unchecked' ? null : firstVerdict === 'compiles';
  return { kind: 'fix', right, codes: card.codes, alsoSeen: [puzzleId(card)] };
}

function puzzleId({ scene }: FixCard): string {
  return `scene:${scene?.id ?? MAIN_SCENE}`;
}

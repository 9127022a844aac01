import type { Answer, LastSeen, ShownProgram } from '../answer';
import type { CompilesCard, Program } from '../card';
import { shuffled, type Random } from '../random';
import { drawFollowUp, drawOpening } from './draw';
import { lineQuestions, type LineQuestion } from './line-question';
import { twinOf } from './twin';

export interface Turn {
  program: Program;
  /** Undefined until given; null for "I don't know". */
  guess?: boolean | null;
  /** Asked after a right "Doesn't compile". */
  question?: LineQuestion;
  /** The line tapped; null for "I don't know". */
  line?: number | null;
}

/** One review of a compiles card: a program, and after a right "Compiles" one more. */
export interface Round {
  card: CompilesCard;
  lastSeen: LastSeen;
  turns: Turn[];
  step: 'verdict' | 'line' | 'done';
}

export function startRound(card: CompilesCard, lastSeen: LastSeen, random: Random): Round {
  return {
    card,
    lastSeen,
    turns: [{ program: drawOpening(card, lastSeen, random) }],
    step: 'verdict',
  };
}

export function currentTurn({ turns }: Round): Turn {
  return turns[turns.length - 1];
}

export function giveVerdict(round: Round, guess: boolean | null, random: Random): Round {
  if (round.step !== 'verdict') return round;
  const { program } = currentTurn(round);
  const turns = [...round.turns.slice(0, -1), { program, guess }];
  if (guess !== program.compiles) return { ...round, turns, step: 'done' };
  if (!program.compiles) {
    const [question] = shuffled(lineQuestions(program.errors), random);
    if (!question) return { ...round, turns, step: 'done' };
    return { ...round, turns: [...turns.slice(0, -1), { program, guess, question }], step: 'line' };
  }
  const next = turns.length === 1 && drawFollowUp(round.card, program, round.lastSeen, random);
  return next
    ? { ...round, turns: [...turns, { program: next }] }
    : { ...round, turns, step: 'done' };
}

export function giveLine(round: Round, line: number | null): Round {
  if (round.step !== 'line') return round;
  return {
    ...round,
    turns: [...round.turns.slice(0, -1), { ...currentTurn(round), line }],
    step: 'done',
  };
}

export function isRightTurn({ program, guess, question, line }: Turn): boolean {
  if (guess !== program.compiles) return false;
  return line === undefined || (line !== null && question!.lines.includes(line));
}

/** The twin that the answer shows. Of equally near ones it spends none that is still new. */
export function roundTwin(round: Round): Program | null {
  const isSeen = ({ id }: Program): boolean =>
    id in round.lastSeen || round.turns.some(({ program }) => program.id === id);
  return twinOf(round.card, currentTurn(round).program, isSeen);
}

export function roundAnswer(round: Round): Answer {
  const { turns, lastSeen } = round;
  const programs = turns.map((turn): ShownProgram => {
    const { id, compiles, codes } = turn.program;
    return {
      id,
      compiles,
      codes,
      guess: turn.guess ?? null,
      right: isRightTurn(turn),
      firstSight: !(id in lastSeen),
    };
  });
  const twin = roundTwin(round);
  const right = programs.every((program) => program.right);
  return { kind: 'compiles', right, programs, ...(twin && { alsoSeen: [twin.id] }) };
}

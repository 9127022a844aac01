import type { Answer, ShownProgram } from '../answer';
import type { CompilesCard, Program } from '../card';
import { markedLines } from '../diagnostic';
import { shuffled, type Random } from '../random';

/** For each program id, a number that is larger the more recently it was shown. */
export type LastSeen = Record<string, number>;

export interface Turn {
  program: Program;
  /** Undefined until given; null for "I don't know". */
  guess?: boolean | null;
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
    turns: [{ program: draw(card.programs, lastSeen, random) }],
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
    return { ...round, turns, step: markedLines(program.errors).length > 0 ? 'line' : 'done' };
  }
  const others = round.card.programs.filter((other) => other.id !== program.id);
  if (turns.length > 1 || others.length === 0) return { ...round, turns, step: 'done' };
  return { ...round, turns: [...turns, { program: draw(others, round.lastSeen, random) }] };
}

export function giveLine(round: Round, line: number | null): Round {
  if (round.step !== 'line') return round;
  return {
    ...round,
    turns: [...round.turns.slice(0, -1), { ...currentTurn(round), line }],
    step: 'done',
  };
}

export function isRightTurn({ program, guess, line }: Turn): boolean {
  if (guess !== program.compiles) return false;
  return line === undefined || (line !== null && markedLines(program.errors).includes(line));
}

export function roundAnswer({ turns, lastSeen }: Round): Answer {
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
  return { kind: 'compiles', right: programs.every((program) => program.right), programs };
}

/** A fair coin picks the verdict, so neither the card's mix nor its past gives it away. */
function draw(programs: Program[], lastSeen: LastSeen, random: Random): Program {
  const compiles = random() < 0.5;
  const matching = programs.filter((program) => program.compiles === compiles);
  const seenAt = (program: Program): number => lastSeen[program.id] ?? -1;
  return shuffled(matching.length > 0 ? matching : programs, random).sort(
    (a, b) => seenAt(a) - seenAt(b),
  )[0];
}

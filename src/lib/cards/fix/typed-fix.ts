import type { Code, Puzzle, Result } from '../card';
import { newDodge } from '../typed/dodges';
import { findProgram, isSpace, partsOf } from '../typed/spacing';
import { nodesOf, parses, statementsOf } from '../typed/syntax';
import {
  allAttempts,
  attemptCode,
  attemptPieces,
  recommendedAttempt,
  startAttempt,
  type Attempt,
} from './attempt';
import type { FixRound } from './round';

/** The combination of the puzzle's own choices that was typed, if it is one. */
export function typedAttempt(puzzle: Puzzle, text: string): Attempt | undefined {
  const programs = allAttempts(puzzle).map((attempt) => ({
    attempt,
    text: attemptCode(puzzle, attempt).text,
  }));
  return findProgram(programs, text)?.attempt;
}

/** Why a text cannot be the puzzle's answer, whatever rustc makes of it. */
export function refusalOf(puzzle: Puzzle, text: string): string | null {
  const fillings = fillingsOf(puzzle, text);
  if (!fillings) return 'It changes the program outside the slots. Change only the marked parts.';
  const own = [startAttempt(puzzle), recommendedAttempt(puzzle)].map(
    (attempt) => attemptCode(puzzle, attempt).text,
  );
  const dodge = newDodge(text, own, puzzle.goal.html);
  if (dodge) return `It dodges the goal with ${dodge}.`;
  const emptiesSlot = fillings.some(
    ({ slot, text }) =>
      /^;?$/.test(text) && puzzle.slots[slot].choices.every((choice) => choice.text !== ''),
  );
  if (emptiesSlot && own.every((one) => statementCount(text) < statementCount(one)))
    return 'It dodges the goal by leaving out a step of the program.';
  return null;
}

/** A slip of syntax says nothing of the borrow checker, so it is no miss. */
export function isSlip(text: string, { errors }: Result): boolean {
  return errors.length > 0 && !parses(text);
}

/** The round after rustc has judged a text that is none of the puzzle's combinations. */
export function checkTypedFix(round: FixRound, code: Code, result: Result): FixRound {
  if (round.step !== 'trying' || isSlip(code.text, result)) return round;
  const verdict = result.errors.length === 0 ? 'compiles' : 'fails';
  const firstVerdict = round.firstVerdict === 'unchecked' ? null : round.firstVerdict;
  const judged = { ...round, firstVerdict: firstVerdict ?? verdict };
  return verdict === 'compiles' ? { ...judged, typed: code, result: null, step: 'solved' } : judged;
}

interface Filling {
  slot: number;
  text: string;
}

/** What stands in each slot, without spaces. Null unless all that is around the slots is intact. */
function fillingsOf(puzzle: Puzzle, typed: string): Filling[] | null {
  const pieces = attemptPieces(puzzle, startAttempt(puzzle));
  const start = essence(pieces.map(({ text }) => text).join(''));
  let offset = 0;
  const fixed = pieces.map(({ text }) => start.slice(offset, (offset += text.length)).join(''));
  const text = essence(typed).join('');
  const deadEnds = new Set<string>();

  const match = (piece: number, from: number): Filling[] | null => {
    if (piece === pieces.length) return from === text.length ? [] : null;
    const { slot } = pieces[piece];
    if (slot === undefined) {
      const isThere = text.startsWith(fixed[piece], from);
      return isThere ? match(piece + 1, from + fixed[piece].length) : null;
    }
    if (deadEnds.has(`${piece} ${from}`)) return null;
    // A slot may not close the block that it is in, unless one of its choices does.
    const shapes = puzzle.slots[slot].choices.map((choice) =>
      essence(choice.text).reduce(withBracket, ''),
    );
    for (let to = from, open = ''; to <= text.length; open = withBracket(open, text[to++])) {
      const rest = (open === '' || shapes.includes(open)) && match(piece + 1, to);
      if (rest) return [{ slot, text: text.slice(from, to) }, ...rest];
    }
    deadEnds.add(`${piece} ${from}`);
    return null;
  };
  return match(0, 0);
}

/**
 * Each unit of a program as far as it counts: nothing for a space or a comment, and a letter of
 * another alphabet in a literal, so that code cannot be hidden in either.
 */
function essence(text: string): string[] {
  return partsOf(text).map((part, at) => {
    if (part === 'literal') return String.fromCharCode(0xe000 + (text.charCodeAt(at) % 0x1900));
    return part === 'comment' || isSpace(text[at]) ? '' : text[at];
  });
}

/** The brackets that have no partner, after one more character. */
function withBracket(open: string, character: string): string {
  if (!/^[()[\]{}]$/.test(character)) return open;
  return (open + character).replace(/(\(\)|\[\]|\{\})$/, '');
}

function statementCount(text: string): number {
  return nodesOf(text).flatMap((node) => (node.name === 'Block' ? statementsOf(node) : [])).length;
}

import { currentTurn, isRightTurn, type Round } from '$lib/cards/compiles/round';
import type { Role } from '$lib/cards/compiles/line-question';
import type { Status } from '../Dock.svelte';

const WANTED: Record<Role, string> = {
  'borrow in the way': 'where the borrow that is in the way starts',
  clash: 'what clashes with an earlier borrow',
  'use after clash': 'the first use of the borrow after the clash',
  'borrow that outlives': 'where the borrow that outlives its value starts',
  drop: 'where the borrowed value is dropped',
  'use after drop': 'the first use of the borrow after the drop',
  move: 'where the value is moved away',
  'use after move': 'the first use of the value after its move',
  any: "a line that rustc's error points at",
};

export function compilesStatus(round: Round, changedLines: number[]): Status {
  const turn = currentTurn(round);
  const { program, guess, question, line } = turn;
  if (round.step === 'line')
    return { text: `Right. Now tap ${WANTED[question!.role]}.`, tone: 'right' };
  if (round.step === 'verdict') {
    if (round.turns.length === 1) return { text: '' };
    const isSameText = round.turns[0].program.code.text === program.code.text;
    const change = isSameText
      ? 'in another edition'
      : changedLines.length > 0
        ? 'with the marked change'
        : 'with code taken out';
    return { text: `Right. And ${change}?`, tone: 'right' };
  }
  const verdict = program.compiles ? 'it compiles' : "it doesn't compile";
  if (isRightTurn(turn)) return { text: `Right: ${verdict}.`, tone: 'right' };
  if (guess !== program.compiles) {
    return { text: `${guess === null ? 'The answer' : 'Wrong'}: ${verdict}.`, tone: 'wrong' };
  }
  const { lines } = question!;
  const where = `rustc points at ${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}.`;
  return { text: line === null ? where : `Not line ${line}: ${where}`, tone: 'wrong' };
}

import { currentTurn, isRightTurn, type Round } from '$lib/cards/compiles/round';
import { markedLines } from '$lib/cards/diagnostic';
import type { Status } from '../Dock.svelte';

export function compilesStatus(round: Round, changedLines: number[]): Status {
  const turn = currentTurn(round);
  const { program, guess, line } = turn;
  if (round.step === 'line') return { text: 'Right. Now tap the line.', tone: 'right' };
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
  const lines = markedLines(program.errors);
  const where = `rustc points at ${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}.`;
  return { text: line === null ? where : `Not line ${line}: ${where}`, tone: 'wrong' };
}

// Not the package's index, which would bring its other diffs into the first script.
import { diffArrays } from 'diff/lib/diff/array.js';
import type { Code, CompilesCard, Program } from '../card';

export interface DiffLine extends Code {
  change: 'same' | 'removed' | 'added';
  /** In the program that the line belongs to; for a shared line, in the second. */
  number: number;
}

export function lineDiff(from: Code, to: Code): DiffLine[] {
  const [before, after] = [linesOf(from), linesOf(to)];
  const texts = (lines: Code[]): string[] => lines.map(({ text }) => text);
  let [beforeAt, afterAt] = [0, 0];
  return diffArrays(texts(before), texts(after)).flatMap(({ added, removed, value }) =>
    value.map((): DiffLine => {
      if (removed) return { ...before[beforeAt++], change: 'removed', number: beforeAt };
      if (!added) beforeAt++;
      return { ...after[afterAt++], change: added ? 'added' : 'same', number: afterAt };
    }),
  );
}

export function addedLines(from: Code, to: Code): number[] {
  return lineDiff(from, to).flatMap(({ change, number }) => (change === 'added' ? number : []));
}

/** How many slots two programs of a scene fill differently. None in a scene without slots. */
export function slotsApart(a: Program, b: Program): number {
  return a.choices?.filter((choice, slot) => choice !== b.choices?.[slot]).length ?? 0;
}

/** The program of its scene with the opposite verdict that differs least: in slots, lines, then words. */
export function twinOf(
  { programs }: CompilesCard,
  program: Program,
  isSeen: (other: Program) => boolean = () => false,
): Program | null {
  const words = ({ code }: Program): string[] => code.text.match(/\w+|\S/g) ?? [];
  const distance = (other: Program): number[] => {
    if (program.choices) return [slotsApart(program, other), isSeen(other) ? 0 : 1];
    return [
      lineDiff(program.code, other.code).filter(({ change }) => change !== 'same').length,
      diffArrays(words(program), words(other))
        .filter(({ added, removed }) => added || removed)
        .reduce((sum, { count }) => sum + count, 0),
    ];
  };
  const [nearest] = programs
    .filter((other) => other.scene === program.scene && other.compiles !== program.compiles)
    .map((other) => ({ other, by: distance(other) }))
    .sort((a, b) => a.by[0] - b.by[0] || a.by[1] - b.by[1]);
  return nearest?.other ?? null;
}

function linesOf({ text, colours }: Code): Code[] {
  let offset = 0;
  return text.split('\n').map((line) => {
    offset += line.length + 1;
    return { text: line, colours: colours.slice(offset - line.length - 1, offset - 1) };
  });
}

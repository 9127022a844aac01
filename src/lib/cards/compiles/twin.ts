import { diffArrays } from 'diff';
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

/** The program with the opposite verdict that differs least: in lines, then in words. */
export function twinOf({ programs }: CompilesCard, program: Program): Program | null {
  const words = ({ code }: Program): string[] => code.text.match(/\w+|\S/g) ?? [];
  const [nearest] = programs
    .filter((other) => other.compiles !== program.compiles)
    .map((other) => ({
      other,
      lines: lineDiff(program.code, other.code).filter(({ change }) => change !== 'same').length,
      words: diffArrays(words(program), words(other))
        .filter(({ added, removed }) => added || removed)
        .reduce((sum, { count }) => sum + count, 0),
    }))
    .sort((a, b) => a.lines - b.lines || a.words - b.words);
  return nearest?.other ?? null;
}

function linesOf({ text, colours }: Code): Code[] {
  let offset = 0;
  return text.split('\n').map((line) => {
    offset += line.length + 1;
    return { text: line, colours: colours.slice(offset - line.length - 1, offset - 1) };
  });
}

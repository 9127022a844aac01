import type { Card, Source } from '../../lib/cards/card';
import { programsOf } from '../../lib/cards/kinds';
import type { CardLines } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import { highlightRust } from '../../lib/rendering/highlight';
import { kindOf } from './kinds/table';

const MAX_COLUMNS = 44;
const MAX_LINES = 25;
const TELLING_WORDS =
  /\b(E\d{4}|errors?|ok(ay)?|fine|compil\w*|fail\w*|works?|wrong|bad|broken|(in)?valid|(il)?legal|reject\w*|accept\w*|allowed|dangl\w*|fix\w*|moved|dropped|borrowed)\b|[✓✔✗✘✅❌]/iu;

/** Where each program was first seen, across all the decks of one run. */
export type SeenPrograms = Map<string, { card: Card; where: string }>;

/** The mechanical rules of a good card. `card` carries rustc's answers; `claimed` is as written. */
export function styleProblems(card: Card, claimed: Card, lines: CardLines): Problem[] {
  const [programs, claims] = [programsOf(card), programsOf(claimed)];
  const layout = programs.flatMap(({ text, fence }) => layoutProblems(text, lines.fences[fence]));
  const comments = programs.flatMap(({ text, fence }) =>
    tellingComments(text, lines.fences[fence]),
  );
  const onePerLine = new Map([...layout, ...comments].map((problem) => [problem.line, problem]));
  const unnamed = programs.flatMap((program, at) => {
    const codes = program.claim?.codes ?? [];
    if (codes.length === 0 || claims[at].claim!.codes.length > 0) return [];
    const { where, claimant } = kindOf(card)!.claimWords(program);
    const message = `${where}name rustc's codes on ${claimant}: ${codes.join(',')}`;
    return { line: lines.fences[program.fence], message };
  });
  return [...onePerLine.values(), ...unnamed, ...atHeading(kindOf(card)?.faults(card), lines)];
}

/** The rules of a card that cannot be learnt by sight. */
export function samenessProblems(card: Card, lines: CardLines): Problem[] {
  return atHeading(kindOf(card)?.sameness(card), lines);
}

function atHeading(messages: string[] = [], lines: CardLines): Problem[] {
  return messages.map((message) => ({ line: lines.heading, message }));
}

export function repeatKey({ text, edition }: Source): string {
  return `${edition} ${text.replace(/\s+/g, ' ')}`;
}

export function repeatedPrograms(
  card: Card,
  lines: CardLines,
  file: string,
  seen: SeenPrograms,
): Problem[] {
  const problems = new Map<number, Problem>();
  programsOf(card).forEach(({ text, edition, fence }) => {
    const line = lines.fences[fence];
    const key = repeatKey({ text, edition });
    const first = seen.get(key);
    if (!first) seen.set(key, { card, where: `${file}:${line}` });
    else if (first.card !== card || !kindOf(card)?.mayRepeat) {
      problems.set(line, { line, message: `the same program is at ${first.where}` });
    }
  });
  return [...problems.values()];
}

function layoutProblems(text: string, fence: number): Problem[] {
  const lines = text.split('\n');
  const problems = lines.flatMap((line, at) => {
    const width = [...line.replaceAll('\t', '    ').trimEnd()].length;
    const message = `${width} columns, and a phone fits ${MAX_COLUMNS}: ${line.trim()}`;
    return width > MAX_COLUMNS ? [{ line: fence + at + 1, message }] : [];
  });
  if (lines.length > MAX_LINES)
    problems.push({ line: fence, message: `${lines.length} lines, and the limit is ${MAX_LINES}` });
  return problems;
}

function tellingComments(text: string, fence: number): Problem[] {
  if (!/\/[/*]/.test(text)) return [];
  return [...highlightRust(text).colours.matchAll(/c+/g)]
    .filter((run) => TELLING_WORDS.test(text.slice(run.index, run.index + run[0].length)))
    .map((run) => ({
      line: fence + text.slice(0, run.index).split('\n').length,
      message: 'this comment gives the verdict away',
    }));
}

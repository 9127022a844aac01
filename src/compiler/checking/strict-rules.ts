import { combinationCount, compilingCount } from '../../lib/cards/fix/attempt';
import type { Card, CompilesCard, FixCard } from '../../lib/cards/card';
import { cardSources } from '../../lib/cards/kinds';
import type { CardLines } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import { highlightRust } from '../../lib/rendering/highlight';

const MAX_COLUMNS = 44;
const MAX_LINES = 25;
const MIN_COMBINATIONS = 6;
const TELLING_WORDS =
  /\b(E\d{4}|errors?|ok(ay)?|fine|compil\w*|fail\w*|works?|wrong|bad|broken|(in)?valid|(il)?legal|reject\w*|accept\w*|allowed|dangl\w*|fix\w*|moved|dropped|borrowed)\b|[✓✔✗✘✅❌]/iu;

/** Where each program was first seen, across all the decks of one run. */
export type SeenPrograms = Map<string, { card: Card; where: string }>;

/** The mechanical rules of a good card. `card` carries rustc's answers; `claimed` is as written. */
export function styleProblems(card: Card, claimed: Card, lines: CardLines): Problem[] {
  if (card.kind !== 'compiles' && card.kind !== 'fix') return [];
  const layout = cardSources(card).flatMap(({ text }, at) =>
    layoutProblems(text, fenceLine(card, lines, at)),
  );
  const comments = cardSources(card).flatMap(({ text }, at) =>
    tellingComments(text, fenceLine(card, lines, at)),
  );
  const onePerLine = new Map([...layout, ...comments].map((problem) => [problem.line, problem]));
  const unnamed = failingCodes(card).flatMap((codes, at) =>
    codes.length > 0 && failingCodes(claimed)[at].length === 0
      ? [{ line: lines.fences[at], message: `name rustc's codes on the fence: ${codes.join(',')}` }]
      : [],
  );
  const whole = card.kind === 'fix' ? fixFaults(card) : compilesFaults(card);
  return [
    ...onePerLine.values(),
    ...unnamed,
    ...whole.map((message) => ({ line: lines.heading, message })),
  ];
}

export function repeatedPrograms(
  card: Card,
  lines: CardLines,
  file: string,
  seen: SeenPrograms,
): Problem[] {
  const problems = new Map<number, Problem>();
  cardSources(card).forEach(({ text, edition }, at) => {
    const line = fenceLine(card, lines, at);
    const key = `${edition} ${text.replace(/\s+/g, ' ')}`;
    const first = seen.get(key);
    if (!first) seen.set(key, { card, where: `${file}:${line}` });
    // Moving a statement between two slots may well give one program twice.
    else if (first.card !== card || card.kind !== 'fix') {
      problems.set(line, { line, message: `the same program is at ${first.where}` });
    }
  });
  return [...problems.values()];
}

function fenceLine(card: Card, lines: CardLines, program: number): number {
  return lines.fences[card.kind === 'fix' ? 0 : program];
}

function failingCodes(card: Card): string[][] {
  if (card.kind === 'compiles') return card.programs.map((program) => program.codes);
  return card.kind === 'fix' ? [card.codes] : [];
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

function compilesFaults({ programs }: CompilesCard): string[] {
  const faults: string[] = [];
  if (new Set(programs.map((program) => program.compiles)).size < 2) {
    faults.push(
      'a compiles card needs both verdicts: a program that compiles and one that does not',
    );
  }
  if (programs.some((program) => program.explanation.html === ''))
    faults.push('a program has no explanation');
  return faults;
}

function fixFaults(card: FixCard): string[] {
  const faults: string[] = [];
  const [all, compiling] = [combinationCount(card), compilingCount(card)];
  if (all < MIN_COMBINATIONS)
    faults.push(`${all} combinations, and a fix card needs ${MIN_COMBINATIONS}`);
  if (compiling * 3 > all)
    faults.push(`${compiling} of ${all} combinations compile: more than a third`);
  if (card.goal.html === '') faults.push('the card has no goal');
  if (card.explanation.html === '') faults.push('the card has no explanation');
  return faults;
}

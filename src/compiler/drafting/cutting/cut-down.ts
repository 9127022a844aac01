import type { Diagnostic } from '../../../lib/cards/diagnostic';
import { parses } from '../../../lib/cards/typed/syntax';
import { findForbidden } from '../../rustc/forbidden';
import type { Judgement } from '../../rustc/judge';
import { describe, isBorrowError } from '../borrow-errors';
import type { Skipped } from '../draft-card';
import { holds, overlap, Parsed, type Range } from '../parsed';
import type { Judged, Trials } from '../trials';
import type { CrateIndex } from './crate-index';
import { cutsOf, isDoomed, type Cut } from './cuts';
import { edited, type Excerpt } from './excerpt';
import { gather, type Mark } from './gather';

/** An error in code that is too large for a card. */
export interface Target extends Pick<Diagnostic, 'code' | 'message'> {
  marks: Mark[];
}

/** The most lines that a card's program may have. */
export const MAX_LINES = 50;
const MAX_REPAIRS = 25;
const MAX_SHRINKS = 12;

/** A small program that stands alone and gives the same error. */
export async function cutDown(
  target: Target,
  index: CrateIndex,
  trials: Trials,
): Promise<Judged<{ text: string }> | Skipped> {
  const lean = gather(index, target.marks, trials.crates, 'lean');
  if (lean.kept.length === 0)
    return { why: 'it is not in an item that is written out in the source' };
  let alone = await standingAlone(lean, target, trials);
  if ('why' in alone)
    alone = await standingAlone(gather(index, target.marks, trials.crates, 'full'), target, trials);
  if ('why' in alone) return alone;
  const text = tidied((await shrunk(alone, target, trials)).text);
  const { length } = text.split('\n');
  if (length > MAX_LINES) return { why: `${length} lines are left, and a card takes ${MAX_LINES}` };
  const judgement = await trials.judgeOne(text);
  return judgement.errors.some((error) => isSame(error, target))
    ? { text, judgement }
    : { why: 'the error went away when the code was tidied' };
}

/** Takes out whatever gives another error, such as the use of another crate. */
async function standingAlone(
  start: Excerpt,
  target: Target,
  trials: Trials,
): Promise<Judged<Excerpt> | Skipped> {
  let excerpt = start;
  let cause = '';
  for (let count = 0; count < MAX_REPAIRS; count++) {
    const program = new Parsed(excerpt.text);
    const judgement = await trials.judgeOne(excerpt.text);
    const forbidden = findForbidden(excerpt.text, trials.edition);
    if (judgement.failure && !forbidden) return { why: judgement.failure };
    const faults = forbidden
      ? [{ cause: forbidden.message, range: rangeOfLine(forbidden.line, program), isBorrow: false }]
      : judgement.errors
          .filter((error) => !isTarget(error, target, excerpt, program))
          .map((error) => {
            const span = error.spans.find(({ primary }) => primary);
            const range = span ? program.rangeOf(span) : program.nodes[0];
            return { cause: describe(error), range, isBorrow: isBorrowError(error) };
          });
    const cuts = cutsOf(excerpt);
    // The smallest cut, and of two for one part the one that leaves `todo!()`.
    const repairs = faults.flatMap(({ range }) => cuts.findLast((cut) => holds(cut, range)) ?? []);
    cause ||=
      faults.find((fault) => !fault.isBorrow && !cuts.some((cut) => holds(cut, fault.range)))
        ?.cause ?? '';
    if (repairs.length > 0) {
      excerpt = edited(
        excerpt,
        repairs.flatMap(({ edits }) => edits),
      );
      continue;
    }
    const hasTarget = faults.length < judgement.errors.length;
    if (hasTarget && faults.every(({ isBorrow }) => isBorrow)) return { ...excerpt, judgement };
    cause ||= faults[0]?.cause ?? '';
    break;
  }
  return {
    why: cause
      ? `it does not stand alone: ${cause}`
      : 'on its own, the code does not give this error',
  };
}

/** Tries each cut alone, then as many of the harmless ones together as keep the error. */
async function shrunk(start: Judged<Excerpt>, target: Target, trials: Trials): Promise<Excerpt> {
  let best = start;
  const keepsError = (tried: Judged<Excerpt>): boolean => {
    const labels = ({ errors }: Judgement): number =>
      errors.find((error) => isSame(error, target))?.spans.length ?? -1;
    const known = best.judgement.errors;
    const { errors } = tried.judgement;
    return (
      labels(tried.judgement) >= labels(best.judgement) &&
      errors.length <= known.length &&
      errors.every((error) => known.some((one) => isSame(error, one)))
    );
  };
  const made = (cuts: Cut[]): Excerpt =>
    edited(
      best,
      cuts.flatMap(({ edits }) => edits),
    );

  for (let count = 0; count < MAX_SHRINKS; count++) {
    const program = new Parsed(best.text);
    const cuts = cutsOf(best)
      .filter((cut) => !isDoomed(cut, program))
      .slice(0, trials.roundSize(best.text) * 3)
      .filter((cut) => parses(made([cut]).text));
    const singly = await trials.judge(cuts.map((cut) => ({ ...made([cut]), cut })));
    const harmless: Cut[] = [];
    for (const { cut } of singly.filter(keepsError))
      if (!harmless.some((other) => overlap(other, cut))) harmless.push(cut);
    if (harmless.length === 0) break;
    const shares = [1, 0.5, 0.25].map((share) =>
      harmless.slice(0, Math.ceil(harmless.length * share)),
    );
    const together = await trials.judge(shares.map(made));
    best = together.find(keepsError) ?? singly.find(keepsError)!;
  }
  return best;
}

function isTarget(error: Diagnostic, target: Target, { kept }: Excerpt, program: Parsed): boolean {
  const span = error.spans.find(({ primary }) => primary);
  return (
    isSame(error, target) && (!span || kept.some((one) => overlap(one, program.rangeOf(span))))
  );
}

/** Out of its module a type has a shorter path, and a closure another place. */
function isSame(a: Pick<Diagnostic, 'code' | 'message'>, b: typeof a): boolean {
  const gist = (error: typeof a): string => describe(error).replace(/\w+::|@[^}]*/g, '');
  return gist(a) === gist(b);
}

function rangeOfLine(line: number, program: Parsed): Range {
  const text = program.text.split('\n')[line - 1];
  const [column, endColumn] = [text.length - text.trimStart().length, text.trimEnd().length];
  return program.rangeOf({ line, endLine: line, column, endColumn, label: '', primary: true });
}

/** Closes up the empty lines that cuts leave. */
function tidied(text: string): string {
  return text
    .replace(/([{(])\n\s*\n/g, '$1\n')
    .replace(/\{\s+\}/g, '{}')
    .replace(/\n\s*\n\s*\n/g, '\n\n')
    .trim();
}

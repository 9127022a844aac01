import type { Borrow, Use } from '../../lib/cards/pictures';
import { regionValue, type Body, type MirLoan, type Point } from './mir-dump';
import { Names } from './names';
import { isPrefix, overlap, type Access, type Place } from './places';

/** A borrow, with what decides whether it is worth drawing. */
export interface Loan {
  borrow: Borrow;
  /** The variable that is borrowed from. Null for a temporary. */
  owner: string | null;
  holders: string[];
}

/** These carry the span of a whole block or binding, and do nothing on any one of its lines. */
const BOOKKEEPING =
  /^(Storage|FakeRead\(For(Let|Guard|MatchGuard)|goto|false|Ascribe|nop|unreachable|return|drop\(|Backward|_\d+ = const \(\)$)/;

/** Every borrow in a function that the program's text has a name for. */
export function loansOf(body: Body, text: string): Loan[] {
  const source = text.split('\n');
  const names = new Names(body, source);
  return body.loans.flatMap((loan): Loan[] => {
    const made = body.points.get(loan.point)!.span?.line;
    const borrowed = made && names.borrowed(loan);
    if (!borrowed) return [];
    const { alive, after, isFree } = lifeOf(loan, body);
    const variable = names.variableOf(loan.place);
    // What a closure lends out of its captures shows already as the borrow that it was made with.
    if (isFree && variable && variable.place.steps.length > 0) return [];
    const { lines, closer } = linesAlive(loan, alive, body);
    const [from, to] = [lines[0], lines[lines.length - 1]];
    const holders = names.holders(loan);
    const gaps = between(from, to).filter((line) => !lines.includes(line));
    const reachesReturn = isFree && alive.some(({ statement }) => statement === 'return');
    const borrow: Borrow = {
      of: borrowed.of,
      mutable: loan.mutable,
      from,
      to,
      gaps: gaps.length > 0 ? gaps : undefined,
      made: made === from ? undefined : made,
      isPart: borrowed.isPart,
      // There it is the loop's iterator, which has no name.
      by: /^\s*('\w+: )?for /.test(source[made - 1]) ? undefined : lastUsed(holders, alive, names),
      neededBy: reachesReturn ? 'caller' : closer,
      meanwhile: allowedUse(loan, variable?.place ?? loan.place, alive, made),
      next: nextClash(loan, after, body, made),
    };
    return [{ borrow, owner: variable?.name ?? null, holders }];
  });
}

/** As in rustc: a loan goes wherever control does, until it leaves its region or its path is overwritten. */
function lifeOf(loan: MirLoan, body: Body): { alive: Point[]; after: string[]; isFree: boolean } {
  const { points: region, isFree } = regionValue(body, loan.region);
  const alive: Point[] = [];
  const after: string[] = [];
  const reached = new Set(body.points.get(loan.point)!.next);
  for (const name of reached) {
    const point = body.points.get(name)!;
    if (!region.has(name)) {
      after.push(name);
      continue;
    }
    alive.push(point);
    const isOverwritten = point.accesses.some(
      ({ how, place }) => how === 'write' && isBehindPointer(loan, place),
    );
    if (!isOverwritten) for (const next of point.next) reached.add(next);
  }
  return { alive, after, isFree };
}

/** What a reference points to is not harmed when the reference itself is replaced or goes. */
function isBehindPointer(loan: MirLoan, place: Place): boolean {
  return isPrefix(place, loan.place) && loan.place.steps.slice(place.steps.length).includes('*');
}

function isWork({ statement, span }: Point): boolean {
  return span !== null && !BOOKKEEPING.test(statement);
}

/**
 * A line on which anything happens while the loan is alive. One on which nothing happens at all,
 * such as `} else {`, counts if the lines around it do.
 */
function linesAlive(
  loan: MirLoan,
  alive: Point[],
  body: Body,
): { lines: number[]; closer: 'drop' | 'loop' | undefined } {
  const issue = body.points.get(loan.point)!;
  const made = issue.span!.line;
  const marked = new Set([made]);
  const closers = new Map<number, 'drop' | 'loop' | undefined>();
  // Otherwise an earlier line, such as the pattern of a `let`, only seems to come later.
  const isCarriedBack = alive.some(
    (point) => isLoopHead(point) && point.span && point.span.line < made,
  );
  for (const point of [issue, ...alive]) {
    const { statement, span, next } = point;
    if (!span) continue;
    if (isWork(point)) {
      // A call takes place after all its arguments, and a closure holds its loans all through.
      const isWide = / -> \[?(return|unwind|bb)| = \{(closure|coroutine|async)/.test(statement);
      const first = span.line < made && made <= span.endLine ? made : span.line;
      for (const line of between(first, isWide ? span.endLine : first))
        if (line >= made || isCarriedBack) marked.add(line);
    } else if (isLoopHead(point)) {
      marked.add(span.line);
    } else if (statement.startsWith('drop(')) {
      const isLastNeed = !alive.includes(body.points.get(next[0])!);
      if (span.endLine >= made)
        closers.set(span.endLine, closers.get(span.endLine) ?? (isLastNeed ? 'drop' : undefined));
    } else if (statement.startsWith('goto') && isLoopHead(body.points.get(next[0])!)) {
      if (alive.includes(body.points.get(next[0])!)) closers.set(span.endLine, 'loop');
    }
  }
  const last = Math.max(...marked, ...closers.keys());
  const closer = marked.has(last) ? undefined : closers.get(last);
  const busy = new Set([...body.points.values()].filter(isWork).map(({ span }) => span!.line));
  const sorted = [...new Set([...marked, ...closers.keys()])].sort((a, b) => a - b);
  const lines = sorted.flatMap((line, at) => {
    const skipped = between(line + 1, (sorted[at + 1] ?? line) - 1);
    return skipped.some((other) => busy.has(other)) ? [line] : [line, ...skipped];
  });
  return { lines, closer };
}

function isLoopHead({ statement }: Point): boolean {
  return statement.startsWith('falseUnwind');
}

function between(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
}

function lastUsed(holders: string[], alive: Point[], names: Names): string | undefined {
  const uses = alive
    .filter((point) => isWork(point) || (point.span && point.statement.startsWith('drop(')))
    .flatMap(({ accesses, span }) =>
      accesses
        .filter(({ how, place }) => how !== 'write' || place.steps.length > 0)
        .map(({ place }) => ({ name: names.variableOf(place)?.name ?? '', line: span!.line })),
    )
    .filter(({ name }) => holders.includes(name))
    .sort((a, b) => b.line - a.line);
  return uses[0]?.name ?? holders[0];
}

function allowedUse(loan: MirLoan, owner: Place, alive: Point[], made: number): Use | undefined {
  const uses = alive
    .filter((point) => isWork(point) && point.span!.line !== made)
    .flatMap(({ accesses, span }) =>
      accesses
        .filter(({ place }) => isPrefix(owner, place))
        .map((access) => ({ ...access, line: span!.line })),
    );
  const isRead = ({ how }: Access): boolean => how === 'read' || how === 'share';
  const touches = ({ place }: Access): boolean => overlap(place, loan.place);
  const apart = uses.find(
    (use) =>
      (loan.mutable || !isRead(use)) &&
      !uses.some((other) => other.line === use.line && touches(other)),
  );
  if (apart) return { line: apart.line, does: 'avoids' };
  const read = loan.mutable ? undefined : uses.find((use) => touches(use) && isRead(use));
  return read && { line: read.line, does: 'reads' };
}

const DOES: Record<Access['how'], Use['does']> = {
  read: 'reads',
  share: 'reads',
  borrow: 'borrows',
  write: 'changes',
  move: 'moves',
  drop: 'drops',
};

/** Each path is followed to its first clash. Of those, the earliest line from the borrow on is told. */
function nextClash(loan: MirLoan, after: string[], body: Body, made: number): Use | undefined {
  const clashes: Use[] = [];
  const reached = new Set(after);
  for (const name of reached) {
    if (name === loan.point) continue;
    const point = body.points.get(name)!;
    const isFake = point.statement.includes(' = &fake ');
    const access = isFake ? undefined : point.accesses.find((one) => wouldClash(one, loan));
    if (!access) for (const next of point.next) reached.add(next);
    else if (point.span) clashes.push(useAt(point, access, loan, body));
  }
  const rank = ({ line, does }: Use): number =>
    line + (does === 'drops' ? 2e6 : 0) + (line < made ? 1e6 : 0);
  return clashes.sort((a, b) => rank(a) - rank(b))[0];
}

function wouldClash({ place, how }: Access, loan: MirLoan): boolean {
  if (!overlap(place, loan.place)) return false;
  if (how === 'read' || how === 'share') return loan.mutable;
  return !isBehindPointer(loan, place) || how === 'borrow' || how === 'move';
}

/** An assignment first drops the old value, and `+=` first reads it: the line's last word counts. */
function useAt(point: Point, { how }: Access, loan: MirLoan, body: Body): Use {
  const line = how === 'drop' ? point.span!.endLine : point.span!.line;
  const isPrelude = how === 'read' || point.statement.startsWith('drop(');
  const rest = new Set(isPrelude ? [point] : []);
  for (const { accesses, next } of rest) {
    if (accesses.some((access) => access.how === 'write' && wouldClash(access, loan)))
      return { line: point.span!.line, does: 'changes' };
    const following = body.points.get(next[0]);
    if (following?.span?.line === point.span!.line) rest.add(following);
  }
  return { line, does: DOES[how] };
}

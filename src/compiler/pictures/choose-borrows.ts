import { borrowRoles } from '../../lib/cards/borrow-story';
import type { Diagnostic } from '../../lib/cards/diagnostic';
import { isAliveOn, MAX_BORROWS, type Borrow } from '../../lib/cards/pictures';
import type { Loan } from './loans';

/** A program much like the one to be drawn, which does not compile. */
export interface Twin {
  text: string;
  errors: Diagnostic[];
}

/** What the twins' errors are about. */
interface Blame {
  variables: Set<string>;
  /** In the program to be drawn: the lines that stand where a twin's fatal borrow or move does. */
  lines: Set<number>;
  isAboutDrop: boolean;
}

/** The few borrows that explain why a program compiles and its twins do not. */
export function chooseBorrows(text: string, loans: Loan[], twins: Twin[]): Borrow[] {
  const blame = blameOf(text, twins);
  const scored = loans
    .map((loan) => ({ loan, score: scoreOf(loan, loans, blame) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || lengthOf(b.loan) - lengthOf(a.loan));
  const chosen: Loan[] = [];
  for (const { loan, score } of scored) {
    // Beside a borrow that the twin is about, one of another variable only distracts.
    const isAside = scored[0].score >= BLAMED && score < BLAMED;
    const isOutdone =
      !isLasting(loan) &&
      chosen.some(
        (other) =>
          isLasting(other) &&
          other.borrow.from === loan.borrow.from &&
          [other.owner, ...other.holders].includes(loan.owner),
      );
    if (!isAside && !isOutdone && !chosen.some((other) => looksAlike(loan, other)))
      chosen.push(loan);
  }
  return chosen
    .slice(0, MAX_BORROWS)
    .map(({ borrow }) => borrow)
    .sort((a, b) => a.from - b.from || b.to - a.to);
}

const BLAMED = 8;

function scoreOf(loan: Loan, all: Loan[], blame: Blame): number {
  const { borrow, owner, holders } = loan;
  const isBlamed = owner !== null && blame.variables.has(owner.split('.')[0]);
  const isInPlace = blame.lines.has(borrow.made ?? borrow.from);
  const isFollowed = borrow.next !== undefined && borrow.next.does !== 'drops';
  if (!isLasting(loan)) {
    // That it is over at once is news only where the twin's lasts.
    const isNews = isFollowed || (blame.isAboutDrop && borrow.next !== undefined);
    return isBlamed && isInPlace && isNews ? BLAMED : 0;
  }
  // Within the function that returns it, a borrow shows nothing unless the twin fails right there.
  if (borrow.neededBy === 'caller' && lengthOf(loan) === 0 && !isInPlace) return 0;
  const hasCompany = all.some(
    (other) =>
      other !== loan &&
      owner !== null &&
      other.owner === owner &&
      isLasting(other) &&
      !looksAlike(loan, other) &&
      (isAliveOn(borrow, other.borrow.from) || isAliveOn(other.borrow, borrow.from)),
  );
  const story = (isFollowed ? 2 : 0) + (hasCompany || borrow.meanwhile?.does === 'avoids' ? 2 : 0);
  const isHeldByBlamed = holders.some((holder) => blame.variables.has(holder));
  if (isBlamed || isInPlace) return BLAMED + 1 + story + (isBlamed && isInPlace ? 2 : 0);
  return story + (isHeldByBlamed && borrow.next ? 1 : 0);
}

function isLasting(loan: Loan): boolean {
  const { borrow, owner } = loan;
  // The arguments of a call that is merely written on several lines do not count.
  return (
    borrow.by !== undefined || borrow.neededBy !== undefined || (!!owner && lengthOf(loan) > 0)
  );
}

function lengthOf({ borrow }: Loan): number {
  return borrow.to - borrow.from;
}

/** One expression often makes several loans, each through the one before. */
function looksAlike({ borrow: a }: Loan, { borrow: b }: Loan): boolean {
  return a.from === b.from && a.of === b.of && (a.by === b.by || !a.by || !b.by);
}

function blameOf(text: string, twins: Twin[]): Blame {
  const blame: Blame = { variables: new Set(), lines: new Set(), isAboutDrop: false };
  const lines = text.split('\n');
  for (const twin of twins) {
    const twinLines = twin.text.split('\n');
    for (const error of twin.errors.filter(({ code }) => ABOUT_A_VALUE.test(code ?? ''))) {
      blame.isAboutDrop ||= error.code === 'E0597';
      const words = [error.message, ...error.spans.map(({ label }) => label)].join(' ');
      for (const [, name] of words.matchAll(/`[*(]*(\w+)[^`]*`/g)) blame.variables.add(name);
      const start =
        borrowRoles(error).start ??
        error.spans.find(({ label }) => /moved (here|due|into)/.test(label));
      if (!start) continue;
      const written = twinLines[start.line - 1].trim();
      const same = lines.flatMap((line, at) => (line.trim() === written ? at + 1 : []));
      for (const line of same.length === 1 ? same : [start.line]) blame.lines.add(line);
    }
  }
  return blame;
}

/** A clash of borrows, a use after a move, or a value that goes too soon. */
const ABOUT_A_VALUE = /^E0(373|382|499|50[0-7]|510|515|524|597|71[36])$/;

import type { Judgement } from '../rustc/judge';
import { describe, dullness, isBorrowError } from './borrow-errors';
import { honestyTest } from './changes/honesty';
import { candidatesFor, type Candidate } from './changes/table';
import { compiles, type Judged, type Trials } from './trials';

export interface Search {
  /** If it took several steps, it has no `edits`. */
  cure: Candidate | undefined;
  /** Single changes that looked like cures and were not. */
  misses: Judged<Candidate>[];
}

// Counted in rounds and not in seconds, so that every machine drafts the same card.
const SINGLE_ROUNDS = 2;
const FURTHER_ROUNDS = 3;

export async function findCure(text: string, start: Judgement, trials: Trials): Promise<Search> {
  const round = rounds(text, trials);
  const singles = candidatesFor(text, start);
  const misses: Judged<Candidate>[] = [];
  const cureIn = (tried: Judged<Candidate>[]): Candidate | undefined =>
    tried.find(({ judgement }) => compiles(judgement));

  for (let count = 0; count < SINGLE_ROUNDS; count++) {
    const tried = await round(singles);
    misses.push(...tried.filter(({ judgement }) => judgement.errors.length > 0));
    if (cureIn(tried)) return { cure: cureIn(tried), misses };
  }
  let waiting = singles;
  for (let count = 0, last = misses; count < FURTHER_ROUNDS; count++) {
    waiting = [...nextSteps(last, start), ...waiting].sort((a, b) => a.cost - b.cost);
    last = await round(waiting);
    if (cureIn(last)) return { cure: cureIn(last), misses };
  }
  return { cure: undefined, misses };
}

/** A small change after which the borrow checker refuses the program. */
export async function findBreak(
  text: string,
  start: Judgement,
  trials: Trials,
): Promise<Judged<Candidate> | undefined> {
  const round = rounds(text, trials);
  const candidates = candidatesFor(text, start);
  const breaks: Judged<Candidate>[] = [];
  const dull = ({ judgement: { errors } }: Judged<Candidate>): number =>
    dullness(errors[0]) + errors.length - 1;
  for (let count = 0; count < SINGLE_ROUNDS + 1; count++) {
    const tried = await round(candidates);
    breaks.push(...tried.filter(({ judgement }) => failsOnBorrows(judgement)));
    if (breaks.some((one) => dull(one) < 3 && count > 0)) break;
  }
  return breaks.sort((a, b) => dull(a) + a.cost - dull(b) - b.cost)[0];
}

export function failsOnBorrows({ errors }: Judgement): boolean {
  return errors.length > 0 && errors.every(isBorrowError);
}

/** Each call judges the first candidates that have not been tried. */
function rounds(
  original: string,
  trials: Trials,
): (candidates: Candidate[]) => Promise<Judged<Candidate>[]> {
  const seen = new Set([original]);
  const isHonest = honestyTest(original);
  const size = trials.roundSize(original);
  return (candidates) => {
    const fresh: Candidate[] = [];
    for (const candidate of candidates) {
      if (fresh.length === size) break;
      if (!seen.has(candidate.text) && isHonest(candidate.text)) fresh.push(candidate);
      seen.add(candidate.text);
    }
    return trials.judge(fresh);
  };
}

/** After a change that cured some errors, the whole table again; after one that gave others, rustc's advice. */
function nextSteps(tried: Judged<Candidate>[], start: Judgement): Candidate[] {
  const first = start.errors.map(describe);
  const remaining = ({ errors }: Judgement): number =>
    errors.filter((error) => first.includes(describe(error))).length;
  const moved = tried.filter(
    ({ judgement }) => judgement.errors.length > 0 && remaining(judgement) < first.length,
  );
  const promising = moved
    .filter(({ judgement }) => failsOnBorrows(judgement))
    .sort((a, b) => a.judgement.errors.length - b.judgement.errors.length)
    .slice(0, 2);
  return moved.flatMap((step) => {
    const isNearer = step.judgement.errors.length < first.length && promising.includes(step);
    return candidatesFor(step.text, step.judgement, !promising.includes(step)).map((next) => ({
      text: next.text,
      edits: [],
      cost: isNearer ? next.cost / 2 : step.cost + next.cost,
    }));
  });
}

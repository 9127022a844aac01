import type { Score } from '../scores';
import type { StudyDay } from '../study-day';
import type { Tally } from '../tally';
import { clearGap } from './accuracy';

const MOST_STRETCHES = 8;
const LEAST_PROGRAMS = 20;

/** Whole study days in a row, and their score on programs never seen before. */
export interface Stretch {
  from: StudyDay;
  to: StudyDay;
  score: Score;
}

export interface Trend {
  /** In order, at least two, and of about the same number of programs. */
  stretches: Stretch[];
  /** The sums of the first half of the stretches, and of the rest. */
  earlier: Score;
  later: Score;
  direction: 'up' | 'down' | 'level';
}

/** `tallies` are in order. Null until there are two stretches to compare. */
export function trendOf(tallies: Tally[]): Trend | null {
  const days = tallies.flatMap(({ day, scores: { 'first sight': score } }): Stretch[] =>
    score ? [{ from: day, to: day, score }] : [],
  );
  const size = Math.max(LEAST_PROGRAMS, joined(days).score[0] / MOST_STRETCHES);
  const groups: Stretch[][] = [[]];
  // From the latest day back, so that the last stretch is never a stump.
  for (const day of days.toReversed()) {
    if (joined(groups[0]).score[0] >= size) groups.unshift([]);
    groups[0].unshift(day);
  }
  if (joined(groups[0]).score[0] < LEAST_PROGRAMS) groups.splice(0, 2, groups.slice(0, 2).flat());
  if (groups.length < 2) return null;

  const stretches = groups.map(joined);
  const half = Math.floor(stretches.length / 2);
  const [earlier, later] = [stretches.slice(0, half), stretches.slice(half)].map(
    (part) => joined(part).score,
  );
  const gap = clearGap(later, earlier);
  return { stretches, earlier, later, direction: gap > 0 ? 'up' : gap < 0 ? 'down' : 'level' };
}

function joined(stretches: Stretch[]): Stretch {
  const sum = (at: 0 | 1): number => stretches.reduce((total, { score }) => total + score[at], 0);
  return {
    from: stretches[0]?.from,
    to: stretches[stretches.length - 1]?.to,
    score: [sum(0), sum(1)],
  };
}

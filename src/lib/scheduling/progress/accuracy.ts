import type { CardKind } from '../../cards/card';
import type { Score, Scores, Topic } from '../scores';
import type { Tally } from '../tally';

/** Accuracy covers this many of the latest days on which the learner studied. */
export const ACCURACY_STUDY_DAYS = 90;
/** With fewer answers than this, a share is noise. */
export const ENOUGH_ANSWERS = 10;

export interface Accuracy {
  /** Weakest first, and only those with enough answers. The code is '' where rustc gives none. */
  byCode: { code: string; score: Score }[];
  byKind: { kind: CardKind; score: Score }[];
  firstSight: Score;
  goodPrograms: Score;
  badPrograms: Score;
  /** Null until there are enough verdicts on both sorts of program. */
  lean: 'accepts-bad' | 'rejects-good' | 'neither' | null;
}

export function shareRight([asked, right]: Score): number {
  return right / asked;
}

export function accuracyOf(tallies: Tally[]): Accuracy {
  const scores = sumScores(tallies);
  const group = (prefix: string): { name: string; score: Score }[] =>
    (Object.entries(scores) as [Topic, Score][])
      .filter(([topic, [asked]]) => topic.startsWith(prefix) && asked >= ENOUGH_ANSWERS)
      .map(([topic, score]) => ({ name: topic.slice(prefix.length), score }))
      .sort((a, b) => shareRight(a.score) - shareRight(b.score) || a.name.localeCompare(b.name));
  const goodPrograms = scores['good program'] ?? [0, 0];
  const badPrograms = scores['bad program'] ?? [0, 0];
  return {
    byCode: group('code ').map(({ name, score }) => ({ code: name, score })),
    byKind: group('kind ').map(({ name, score }) => ({ kind: name as CardKind, score })),
    firstSight: scores['first sight'] ?? [0, 0],
    goodPrograms,
    badPrograms,
    lean: leanOf(goodPrograms, badPrograms),
  };
}

function sumScores(tallies: Tally[]): Scores {
  const sums: Scores = {};
  for (const { scores } of tallies) {
    for (const [topic, [asked, right]] of Object.entries(scores) as [Topic, Score][]) {
      const sum = (sums[topic] ??= [0, 0]);
      sum[0] += asked;
      sum[1] += right;
    }
  }
  return sums;
}

/** The first share less the second, or 0 unless they are more than two standard errors apart. */
export function clearGap(a: Score, b: Score): number {
  const pooled = (a[1] + b[1]) / (a[0] + b[0]);
  const standardError = Math.sqrt(pooled * (1 - pooled) * (1 / a[0] + 1 / b[0]));
  const gap = shareRight(a) - shareRight(b);
  return Math.abs(gap) > 2 * standardError ? gap : 0;
}

function leanOf(good: Score, bad: Score): Accuracy['lean'] {
  if (Math.min(good[0], bad[0]) < ENOUGH_ANSWERS) return null;
  const gap = clearGap(good, bad);
  if (gap === 0) return 'neither';
  return gap > 0 ? 'accepts-bad' : 'rejects-good';
}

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

/** A lean is named only where the two shares are more than two standard errors apart. */
function leanOf(good: Score, bad: Score): Accuracy['lean'] {
  if (Math.min(good[0], bad[0]) < ENOUGH_ANSWERS) return null;
  const pooled = (good[1] + bad[1]) / (good[0] + bad[0]);
  const standardError = Math.sqrt(pooled * (1 - pooled) * (1 / good[0] + 1 / bad[0]));
  const gap = shareRight(good) - shareRight(bad);
  if (Math.abs(gap) <= 2 * standardError) return 'neither';
  return gap > 0 ? 'accepts-bad' : 'rejects-good';
}

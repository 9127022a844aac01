import type { TrackTally } from '../tally';

const ASSUMED_ANSWER_MS = 20_000;
const ANSWERS_FOR_A_PACE = 20;

export interface Pace {
  answerMs: number;
  /** False while it is only an assumption. */
  isMeasured: boolean;
}

/** The mean time of an answer of any kind. */
export function answerPace(tallies: TrackTally[]): Pace {
  // Imported history may have no times.
  const timed = tallies.filter(({ tookMs }) => tookMs > 0);
  const answers = timed.reduce((sum, tally) => sum + tally.answers, 0);
  if (answers < ANSWERS_FOR_A_PACE) return { answerMs: ASSUMED_ANSWER_MS, isMeasured: false };
  return {
    answerMs: timed.reduce((sum, { tookMs }) => sum + tookMs, 0) / answers,
    isMeasured: true,
  };
}

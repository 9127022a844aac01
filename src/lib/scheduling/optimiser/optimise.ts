import { MemoryModel, type Memory } from '../memory-model';
import type { Settings } from '../settings';
import type { History } from './history';

/** Reviews needed, not counting a card's first answer or repeats on one day. */
export const REVIEWS_TO_OPTIMISE = 400;
const HELD_OUT_SHARE = 0.2;
// The latest are kept. More would cost a phone minutes and much memory, for little.
const MOST_FITTED_REVIEWS = 100_000;
// Losses are shown to four places, and "better" must be visible.
const LEAST_GAIN = 0.0001;
const WEIGHT_COUNT = 21;
// The library computes in single precision.
const SAME_WEIGHT = 0.0001;

/** One answer, to be predicted from those before it in its history. */
export interface Case {
  history: History;
  at: number;
}

export interface Comparison {
  fitted: number;
  heldOut: number;
  lossBefore: number;
  lossAfter: number;
  /** Null unless the new weights predicted the held-out reviews better. */
  betterWeights: number[] | null;
}

export type Optimised = Comparison | { missing: number } | { tooFewCards: number };

/** Fits weights to the earlier reviews, and tries them and the present ones on the latest. */
export function optimise(
  histories: History[],
  settings: Settings,
  fit: (cases: Case[]) => number[],
): Optimised {
  const cases = histories
    .flatMap((history) =>
      history.flatMap(({ elapsedDays }, at) => (elapsedDays > 0 ? [{ history, at }] : [])),
    )
    .sort((a, b) => a.history[a.at].atMs - b.history[b.at].atMs);
  if (cases.length < REVIEWS_TO_OPTIMISE) return { missing: REVIEWS_TO_OPTIMISE - cases.length };

  const heldOut = cases.splice(-Math.round(cases.length * HELD_OUT_SHARE));
  const fitted = cases.slice(-MOST_FITTED_REVIEWS);
  const weights = fit(fitted);
  if (weights.length !== WEIGHT_COUNT || !weights.every(Number.isFinite))
    throw new Error('The fitting gave no usable weights.');
  // The library drops rare first intervals as outliers. Where that leaves it too little, as it
  // mostly does below 40 or 50 cards, it hands back the default weights without a word.
  const defaults = new MemoryModel({ ...settings, weights: null }).weights;
  if (weights.every((weight, at) => Math.abs(weight - defaults[at]) < SAME_WEIGHT))
    return { tooFewCards: new Set(fitted.map(({ history }) => history)).size };

  // The library lets a same-day Hard shrink stability. Our scheduler, like Anki's, does not. So the
  // library's own loss is never used: both sets of weights are scored by the model that schedules.
  const candidate = new MemoryModel({ ...settings, weights });
  const lossBefore = logLoss(heldOut, new MemoryModel(settings));
  const lossAfter = logLoss(heldOut, candidate);
  return {
    fitted: fitted.length,
    heldOut: heldOut.length,
    lossBefore,
    lossAfter,
    betterWeights: lossAfter <= lossBefore - LEAST_GAIN ? candidate.weights : null,
  };
}

/** The mean surprise, in nats, at whether each case was recalled. */
export function logLoss(cases: Case[], model: MemoryModel): number {
  const surprise = ({ history, at }: Case): number => {
    const memory = history
      .slice(0, at)
      .reduce<Memory | null>(
        (before, { elapsedDays, grade }) => model.afterReview(before, elapsedDays, grade),
        null,
      );
    const recall = model.retrievability(memory!, history[at].elapsedDays);
    return -Math.log(history[at].grade === 'again' ? 1 - recall : recall);
  };
  return cases.reduce((sum, one) => sum + surprise(one), 0) / cases.length;
}

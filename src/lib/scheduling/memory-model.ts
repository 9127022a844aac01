import { FSRSAlgorithm, get_fuzz_range, type Grade as Rating } from 'ts-fsrs';
import { GRADES, type Grade } from '../cards/answer';
import type { Settings } from './settings';

export const MAX_INTERVAL_DAYS = 36_500;

export interface Memory {
  /** Days until the chance of recall falls to 90%. */
  stability: number;
  difficulty: number;
}

export function ratingOf(grade: Grade): Rating {
  return GRADES.indexOf(grade) + 1;
}

/**
 * FSRS-6, and the only code that knows ts-fsrs. It uses the library's formulas and not its
 * scheduler, which counts UTC dates, throws on a clock set back and seeds its fuzz by the instant.
 */
export class MemoryModel {
  readonly retention: number;
  private readonly fsrs: FSRSAlgorithm;

  constructor({ weights, retention }: Pick<Settings, 'weights' | 'retention'>) {
    this.retention = retention;
    this.fsrs = new FSRSAlgorithm({
      ...(weights && { w: weights }),
      request_retention: retention,
      maximum_interval: MAX_INTERVAL_DAYS,
      enable_fuzz: false,
    });
  }

  get weights(): number[] {
    return [...this.fsrs.parameters.w];
  }

  afterReview(memory: Memory | null, elapsedDays: number, grade: Grade): Memory {
    return this.fsrs.next_state(memory, Math.max(0, elapsedDays), ratingOf(grade));
  }

  retrievability({ stability }: Pick<Memory, 'stability'>, elapsedDays: number): number {
    return this.fsrs.forgetting_curve(Math.max(0, elapsedDays), stability);
  }

  /** Days until the chance of recall falls to the desired retention. */
  intervalDays({ stability }: Memory): number {
    return this.fsrs.next_interval(stability, 0);
  }
}

/** How far an interval may be moved without harm. */
export function fuzzRange(days: number, elapsedDays: number): { min: number; max: number } {
  if (days < 3) return { min: days, max: days };
  const { min_ivl: min, max_ivl: max } = get_fuzz_range(days, elapsedDays, MAX_INTERVAL_DAYS);
  return { min, max };
}

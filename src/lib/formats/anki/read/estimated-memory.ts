import { MemoryModel, type Memory } from '../../../scheduling/memory-model';
import { DEFAULT_SETTINGS } from '../../../scheduling/settings';

/** What Anki takes the recall to have been when an old interval ran out. */
const RETENTION = 0.9;
const STARTING_EASE = 2.5;
/** No ease is this low, so Anki logs FSRS's difficulty in the room below it. */
const DIFFICULTY_BELOW = 1.1;
const { weights } = new MemoryModel(DEFAULT_SETTINGS);

/**
 * A memory for a card whose answers are lost. The interval is the stability, and the difficulty
 * is the one at which FSRS would lengthen it by the ease. `factor` is that ease in thousandths.
 */
export function estimatedMemory(intervalDays: number, factor: number): Memory {
  const ease = factor / 1000 || STARTING_EASE;
  const growth =
    Math.exp(weights[8]) * intervalDays ** -weights[9] * Math.expm1((1 - RETENTION) * weights[10]);
  const difficulty = ease <= DIFFICULTY_BELOW ? 1 + (ease - 0.1) * 9 : 11 - (ease - 1) / growth;
  return { stability: intervalDays, difficulty: Math.min(Math.max(difficulty, 1), 10) };
}

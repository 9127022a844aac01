import type { Grade } from '../cards/answer';
import type { Phase } from './log';

const LEARNING_MINUTES = [1, 10];
const RELEARNING_MINUTES = [10];

/**
 * The learning step that a grade leads to, or null where the card moves on to whole days. These
 * are Anki's rules: ts-fsrs gives Hard on a later step less time than the step itself.
 */
export function nextStep(
  phase: Phase,
  step: number,
  grade: Grade,
): { minutes: number; step: number } | null {
  const steps = phase === 'new' || phase === 'learning' ? LEARNING_MINUTES : RELEARNING_MINUTES;
  if (grade === 'again') return { minutes: steps[0], step: 0 };
  if (phase === 'review' || grade === 'easy' || step >= steps.length) return null;
  if (grade === 'good')
    return step + 1 < steps.length ? { minutes: steps[step + 1], step: step + 1 } : null;
  const [first, second = first * 2] = steps;
  return { minutes: step === 0 ? Math.round((first + second) / 2) : steps[step], step };
}

import type { MemoryModel } from '../memory-model';
import { elapsedDays, type Schedule } from '../schedule';
import type { StudyDay } from '../study-day';

export type Mastery = 'mastered' | 'growing' | 'shaky' | 'unmet';

const RIGHT_IN_A_ROW = 3;
/** A chance of recall well below the one at which a card falls due. */
const FADED_BELOW = 0.7;

/** It goes by the app's judgement of the answers, which no choice of grade can improve. */
export function masteryOf(schedule: Schedule, today: StudyDay, model: MemoryModel): Mastery {
  const { memory, recentlyRight } = schedule;
  if (!memory) return 'unmet';
  const hasFaded = model.retrievability(memory, elapsedDays(schedule, today)) < FADED_BELOW;
  if (hasFaded || recentlyRight.at(-1) === false) return 'shaky';
  const run = recentlyRight.length - 1 - recentlyRight.lastIndexOf(false);
  return run >= RIGHT_IN_A_ROW ? 'mastered' : 'growing';
}

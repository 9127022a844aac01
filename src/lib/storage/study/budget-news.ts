import { SECOND_TRY_MINUTES } from '../../scheduling/budget/course-waits';
import { read } from '../database/database';
import { readDevice } from '../database/device';
import { readPreference, readSettings } from '../database/preferences';
import { COURSE_CARDS, rowsIn } from '../pages/scan-rows';

const ENTRIES_READ = 30;

/** Whether the budget replaced this learner's daily limits, and they have been told on no device. */
export function isBudgetNews(): Promise<boolean> {
  return read(async () => {
    const isSettled = (await readPreference('minutesPerDay')) !== undefined;
    if (isSettled || (await readSettings()).minutesPerDay === null) return false;
    return (await readDevice('predatesBudget')) ?? (await hasLearningSteps());
  });
}

/** The course has none now, so they mark a history that came from before the budget, in a backup. */
async function hasLearningSteps(): Promise<boolean> {
  const entries = await rowsIn('log', COURSE_CARDS, ENTRIES_READ);
  return entries.some(
    (entry) =>
      entry.type === 'review' &&
      'minutes' in entry.interval &&
      entry.interval.minutes !== SECOND_TRY_MINUTES,
  );
}

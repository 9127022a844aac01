import { BUILT_IN_PREFIX } from '../../cards/deck';
import { SECOND_TRY_MINUTES } from '../../scheduling/budget/course-waits';
import { db, read } from '../database/database';
import { readDevice } from '../database/device';
import { readPreference, readSettings } from '../database/preferences';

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
  const entries = await db.log
    .where('cardKey')
    .startsWith(BUILT_IN_PREFIX)
    .limit(ENTRIES_READ)
    .toArray();
  return entries.some(
    (entry) =>
      entry.type === 'review' &&
      'minutes' in entry.interval &&
      entry.interval.minutes !== SECOND_TRY_MINUTES,
  );
}

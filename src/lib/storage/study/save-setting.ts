import type { Settings } from '../../scheduling/settings';
import { db, write } from '../database/database';
import { readSettings, savePreference } from '../database/preferences';

/** Saves what the learner typed in Settings. Changing a limit does not change what governs the course. */
export function saveSetting<Name extends Exclude<keyof Settings, 'weights'>>(
  name: Name,
  value: Settings[Name],
): Promise<void> {
  return write(async () => {
    if (name === 'newPerDay' || name === 'reviewsPerDay') await settleBudget();
    await savePreference<keyof Settings>(name, value);
  });
}

/** Stores what governs the course, where so far that only follows from the limits. */
export function settleBudget(): Promise<void> {
  return write(async () => {
    if (await db.preferences.get('minutesPerDay')) return;
    const { minutesPerDay } = await readSettings();
    // As old as can be: nobody chose it, so a choice made on any device wins a merge.
    await db.preferences.put({ name: 'minutesPerDay', value: minutesPerDay, changedAtMs: 1 });
  });
}

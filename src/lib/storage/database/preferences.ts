import type { SelfTest } from '../../scheduling/self-test';
import type { Level } from '../../scheduling/level/new-card-order';
import { DEFAULT_SETTINGS, type Settings } from '../../scheduling/settings';
import { db, read, write } from './database';
import { stampAfter } from '../../importing/rows';

export const DECK_OFF = 'deck-off:';

/** Each is a row of its own, so that changes made on two devices both survive a merge. */
export interface Preferences extends Settings {
  level: Level | null;
  [off: `deck-off:${string}`]: boolean;
  [read: `lesson-read:${string}`]: boolean;
  [test: `self-test:${string}`]: SelfTest;
}

export function readPreference<Name extends keyof Preferences>(
  name: Name,
): Promise<Preferences[Name] | undefined> {
  return read(async () => (await db.preferences.get(name))?.value as Preferences[Name] | undefined);
}

/** `weights` and `deck-off` also change schedules: set them with `setWeights` and `setDeckOff`. */
export function savePreference<Name extends keyof Preferences>(
  name: Name,
  value: Preferences[Name],
): Promise<void> {
  return write(async () => {
    await db.preferences.put({
      name,
      value,
      ...stampAfter(await db.preferences.get(name)),
    });
  });
}

export function readSettings(): Promise<Settings> {
  return read(async () => {
    const rows = await db.preferences.bulkGet(Object.keys(DEFAULT_SETTINGS));
    const stored: Partial<Settings> = Object.fromEntries(
      rows.flatMap((row) => (row ? [[row.name, row.value]] : [])),
    );
    // Limits that were changed with no budget beside them date from before it, and are kept.
    const keepsLimits = (['newPerDay', 'reviewsPerDay'] as const).some(
      (name) => name in stored && stored[name] !== DEFAULT_SETTINGS[name],
    );
    return { ...DEFAULT_SETTINGS, ...(keepsLimits && { minutesPerDay: null }), ...stored };
  });
}

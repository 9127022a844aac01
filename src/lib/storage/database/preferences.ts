import type { SelfTest } from '../../scheduling/self-test';
import { DEFAULT_SETTINGS, type Settings } from '../../scheduling/settings';
import { db, read, write } from './database';
import { nextStamp } from '../../importing/rows';

export const DECK_OFF = 'deck-off:';

/** Each is a row of its own, so that changes made on two devices both survive a merge. */
export interface Preferences extends Settings {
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
      changedAtMs: nextStamp(await db.preferences.get(name)),
    });
  });
}

export function readSettings(): Promise<Settings> {
  return read(async () => {
    const rows = await db.preferences.bulkGet(Object.keys(DEFAULT_SETTINGS));
    return {
      ...DEFAULT_SETTINGS,
      ...Object.fromEntries(rows.flatMap((row) => (row ? [[row.name, row.value]] : []))),
    };
  });
}

import type { Backup } from '../../formats/backup/backup';
import type { Settings } from '../../scheduling/settings';
import { db, read } from '../database/database';
import { DECK_OFF, readSettings } from '../database/preferences';
import { compareBackup, type Comparison } from './compare-backup';
import type { NewerRows } from './newer-rows';

/** What merging a backup does to this device. */
export interface BackupChanges {
  madeAtMs: number;
  /** Reviews that this device lacks, and those that it has already. */
  newReviews: number;
  knownReviews: number;
  /** Undos, resets, suspensions, flags and the like that this device lacks. */
  otherEntries: number;
  /** The titles of decks that arrive, that change, and that were deleted on the other device. */
  newDecks: string[];
  changedDecks: string[];
  deletedDecks: string[];
  /** Cards that are added, edited or removed. */
  cards: number;
  /** Settings and decks' switches that get another value. */
  settings: number;
  media: number;
  /** This device has all of it already. */
  nothingNew: boolean;
}

/** Changes nothing. Run it in a worker. */
export async function previewBackup(backup: Backup): Promise<BackupChanges> {
  const comparison = await compareBackup(backup);
  return read(async () => await describeChanges(backup, comparison));
}

/** Call it in a transaction, before anything is written. */
export async function describeChanges(
  backup: Backup,
  { newer, fresh }: Comparison,
): Promise<BackupChanges> {
  const [newReviews, allReviews] = [fresh, backup.log].map(
    (entries) => entries.filter(({ type }) => type === 'review').length,
  );
  const stored = await db.decks.bulkGet(newer.decks.map(({ id }) => id));
  const titles = (wasShown: boolean, isShown: boolean): string[] =>
    newer.decks
      .filter(
        ({ deleted }, at) => (stored[at]?.deleted === false) === wasShown && deleted !== isShown,
      )
      .map(({ title }) => title);
  return {
    madeAtMs: backup.madeAtMs,
    newReviews,
    knownReviews: allReviews - newReviews,
    otherEntries: fresh.length - newReviews,
    newDecks: titles(false, true),
    changedDecks: titles(true, true),
    deletedDecks: titles(true, false),
    cards: newer.cards.length,
    settings: await countChangedSettings(newer.preferences),
    media: newer.media.length,
    nothingNew: [fresh, ...Object.values(newer)].every((rows) => rows.length === 0),
  };
}

/** Other rows only note what the learner has done, such as reading a lesson. */
async function countChangedSettings(rows: NewerRows['preferences']): Promise<number> {
  const [settings, stored] = await Promise.all([
    readSettings(),
    db.preferences.bulkGet(rows.map(({ name }) => name)),
  ]);
  return rows.filter(({ name, value }, at) =>
    name.startsWith(DECK_OFF)
      ? value !== (stored[at]?.value ?? false)
      : name in settings && String(value) !== String(settings[name as keyof Settings]),
  ).length;
}

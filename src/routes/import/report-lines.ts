import type { BackupChanges } from '$lib/storage/backup/preview-backup';
import type { Decisions } from '$lib/storage/import/import-readings';
import { counted } from '$lib/ui/words';
import type { FileView } from './import-job';
import { totalsOf } from './totals';

const NAMED_DECKS = 5;

type Line = [count: number, noun: string, rest: string];

const worded = (lines: Line[]): string[] =>
  lines.flatMap(([count, noun, rest]) => (count > 0 ? `${counted(count, noun)} ${rest}` : []));

export function changedNothing(files: FileView[]): boolean {
  return files.every(
    ({ decks, backup, media, reviews, suspended, unsuspended }) =>
      decks.every((deck) => deck.isUntouched) &&
      (backup?.nothingNew ?? true) &&
      media + reviews + suspended + unsuspended === 0,
  );
}

export function reportLines(file: FileView, decisions: Decisions): string[] {
  if (file.backup) return backupLines(file.backup);
  const totals = totalsOf([file]);
  const restored = file.decks.filter(({ action }) => action === 'restore').length;
  const described = file.decks.filter(({ details }) => details === 'changed').length;
  const moved = file.decks.reduce((sum, deck) => sum + deck.moved, 0);
  return worded([
    [totals.added, 'card', 'added'],
    [totals.changed, 'card', 'changed, with progress kept'],
    [totals.unchanged, 'card', 'unchanged'],
    [
      totals.edited,
      'card',
      `that you edited ${decisions.overwriteEdits ? 'replaced' : 'left alone'}`,
    ],
    [moved, 'card', 'moved to another deck, with progress kept'],
    [totals.missing, 'missing card', decisions.removeMissing ? 'removed' : 'kept'],
    [restored, 'deleted deck', 'restored'],
    [described, 'deck', 'with a new name, description or lesson'],
    [totals.media, 'media file', 'added'],
    [totals.reviews, 'review', 'added'],
    [totals.suspended, 'card', 'suspended, as in the file'],
    [file.unsuspended, 'card', 'no longer suspended, as in the file'],
  ]);
}

/** Worded to be true both before and after the merge. */
export function backupLines(backup: BackupChanges): string[] {
  const decks = (titles: string[], noun: string): Line => [
    titles.length,
    noun,
    `(${titles.slice(0, NAMED_DECKS).join(', ')}${titles.length > NAMED_DECKS ? '…' : ''})`,
  ];
  return worded([
    [backup.newReviews, 'review', 'new to this device'],
    [backup.knownReviews, 'review', 'already here'],
    [backup.otherEntries, 'other change', 'to progress, such as a reset or a flag'],
    decks(backup.newDecks, 'new deck'),
    decks(backup.changedDecks, 'changed deck'),
    decks(backup.deletedDecks, 'deleted deck'),
    [backup.cards, 'card', 'new, edited or removed'],
    [backup.media, 'media file', 'new to this device'],
    [backup.settings, 'setting', 'changed'],
  ]);
}

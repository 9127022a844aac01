import { deckIdOf } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import { db, read, write } from '../database/database';
import { rowsOfDeck } from '../pages/scan-rows';
import { applyDeckSwitch } from '../decks/decks';
import { placeCards } from '../decks/place-cards';
import { dropCards, removedMediaIds, sweepMedia } from '../decks/remove-deck';
import { mergeEntries, replayAllCards } from '../log/merge-log';
import { DECK_OFF } from '../database/preferences';
import { withChangedCards, type DeckRow } from '../../importing/rows';
import type { Watch } from '../import/import-readings';
import { Bulk, readTerms } from '../pages/bulk';
import { asWaker, wakeSchedules } from '../pages/wake';
import { compareBackup, type Comparison } from './compare-backup';
import { noteBackup } from './last-backup';
import { newerRows, type NewerRows } from './newer-rows';
import { winsTie } from './precedence';
import { describeChanges, type BackupChanges } from './preview-backup';

/** The share of a large restore's time that passes before its commit. */
const STAGED = 0.5;

/**
 * Merges each `Reading`'s `backup` into this device, all of them or none, and does `alongside` in
 * the same commit. The result is the same in any order, and however often a backup is merged.
 * Run it in a worker.
 */
export async function mergeBackups(
  backups: Backup[],
  { signal, onProgress }: Watch = {},
  alongside?: (watch: Watch) => Promise<void>,
): Promise<BackupChanges[]> {
  const share = backups.length > 0 ? STAGED : 1;
  const advance = (done: number): void => {
    signal?.throwIfAborted();
    onProgress?.(share * done);
  };
  const restores = backups.map((backup) => new Restore(backup, advance));
  try {
    for (const restore of restores) await restore.stage();
    return await asWaker(async () => {
      const changes = await write(async () => {
        const made: BackupChanges[] = [];
        for (const restore of restores) made.push(await restore.commit());
        await alongside?.({ signal, onProgress: advance });
        return made;
      });
      // It is all stored now. What a failure leaves of this, the next launch does.
      await wakeSchedules((done) => onProgress?.(share + (1 - share) * done)).catch(() => {});
      return changes;
    });
  } finally {
    for (const restore of restores) await restore.discard();
  }
}

/** A merge in its steps. Only `commit` changes anything that can be seen. */
class Restore {
  private readonly backup: Backup;
  private readonly onProgress: (done: number) => void;
  private comparison!: Comparison;
  private bulk?: Bulk;

  /** `onProgress` runs from 0 to 1, and may throw to stop the work. */
  constructor(backup: Backup, onProgress: (done: number) => void) {
    [this.backup, this.onProgress] = [backup, onProgress];
  }

  async stage(): Promise<void> {
    const { newer, fresh, winning } = (this.comparison = await compareBackup(this.backup));
    this.bulk = new Bulk({ ...newer, log: fresh.concat(winning) }, this.onProgress);
    await this.bulk.stage(await read(async () => await readTerms(newer.preferences)));
  }

  /** Call it inside `write`. */
  async commit(): Promise<BackupChanges> {
    const { backup, comparison } = this;
    const changes = await describeChanges(backup, comparison);
    // Compared again, since another tab may have written meanwhile.
    const { decks, preferences, media } = await newerRows({ ...backup, cards: [] });
    await db.preferences.bulkPut(preferences);
    if (preferences.some(({ name }) => name === 'weights')) await replayAllCards();
    for (const { id, type, bytes } of media)
      await db.media.put({ id, type, bytes: new Uint8Array(bytes).buffer });
    for (const { name, value } of preferences)
      if (name.startsWith(DECK_OFF))
        await applyDeckSwitch(name.slice(DECK_OFF.length), value === true);

    const rest = await this.bulk!.reveal();
    await mergeEntries(rest.log, { replaces: winsTie, onProgress: this.onProgress });
    const { cards } = await newerRows({ decks, cards: rest.cards, preferences: [], media: [] });
    // After the log, so that a studied card never passes through the index of new cards.
    const orphans = await saveDecks({ decks, cards }, rest.placedDecks);
    await sweepMedia([...orphans, ...(await removedMediaIds())]);

    if (comparison.isWhole) {
      // Entries from a device whose clock is ahead are in the file all the same.
      const { log, madeAtMs } = backup;
      const latestMs = log.reduce((latest, { atMs }) => Math.max(latest, atMs), madeAtMs);
      await noteBackup(Math.max(madeAtMs, Math.min(latestMs, Date.now())));
    }
    return changes;
  }

  /** Frees what was staged and not committed. If that fails, a later launch does it. */
  async discard(): Promise<void> {
    await this.bulk?.discard().catch(() => {});
  }
}

/** Returns the media of the cards that went with a removed deck. */
async function saveDecks(
  { decks, cards }: Pick<NewerRows, 'decks' | 'cards'>,
  placed: Set<string>,
): Promise<string[]> {
  let orphans: string[] = [];
  await db.cards.bulkPut(cards);
  const incoming = new Map<string, DeckRow>(decks.map((deck) => [deck.id, deck]));
  for (const id of new Set([...incoming.keys(), ...cards.map(({ key }) => deckIdOf(key))])) {
    const stored = await db.decks.get(id);
    const winner = incoming.get(id) ?? stored!;
    const deck = withChangedCards({ ...winner, cardsRevision: stored?.cardsRevision });
    await db.decks.put(deck);
    if (deck.removed) orphans = orphans.concat(await dropCards(id));
    else if (!placed.has(id)) await placeCards(deck, await rowsOfDeck('cards', id));
  }
  return orphans;
}

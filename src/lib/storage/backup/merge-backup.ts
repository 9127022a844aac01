import { deckIdOf } from '../../cards/deck';
import type { Backup } from '../../formats/backup/backup';
import { db, rowsOfDeck, write } from '../database/database';
import { applyDeckSwitch, placeCards } from '../decks/decks';
import { dropCards, removedMediaIds, sweepMedia } from '../decks/remove-deck';
import { mergeEntries, replayAllCards } from '../log/merge-log';
import { DECK_OFF } from '../database/preferences';
import { withChangedCards, type CardRow, type DeckRow } from '../../importing/rows';
import { newerRows, type NewerRows } from './newer-rows';
import { noteRestore } from './note-restore';
import { winsTie } from './precedence';
import { describeChanges, type BackupChanges } from './preview-backup';

/**
 * Merges a `Reading`'s `backup` into this device, all of it or nothing. Run it in a worker.
 * The result is the same in any order, and however often a backup is merged.
 */
export function mergeBackup(
  backup: Backup,
  onProgress?: (done: number) => void,
): Promise<BackupChanges> {
  return write(async () => {
    const newer = await newerRows(backup);
    const changes = await describeChanges(backup, newer);

    await db.preferences.bulkPut(newer.preferences);
    if (newer.preferences.some(({ name }) => name === 'weights')) await replayAllCards();
    for (const { id, type, bytes } of newer.media)
      await db.media.put({ id, type, bytes: new Uint8Array(bytes).buffer });
    for (const { name, value } of newer.preferences)
      if (name.startsWith(DECK_OFF))
        await applyDeckSwitch(name.slice(DECK_OFF.length), value === true);
    // Two devices in different time zones give the same imported review different study days.
    await mergeEntries(backup.log, { replaces: winsTie, onProgress });
    // After the log, so that a studied card never passes through the index of new cards.
    const orphans = await saveDecks(newer);
    await sweepMedia([...orphans, ...(await removedMediaIds())]);

    await noteRestore(backup);
    return changes;
  });
}

/** Returns the media of the cards that went with a removed deck. */
async function saveDecks({ decks, cards }: NewerRows): Promise<string[]> {
  let orphans: string[] = [];
  await db.cards.bulkPut(cards);
  const incoming = new Map<string, DeckRow>(decks.map((deck) => [deck.id, deck]));
  for (const id of new Set([...incoming.keys(), ...cards.map(({ key }) => deckIdOf(key))])) {
    const stored = await db.decks.get(id);
    const winner = incoming.get(id) ?? stored!;
    const deck = withChangedCards({ ...winner, cardsRevision: stored?.cardsRevision });
    await db.decks.put(deck);
    if (deck.removed) orphans = orphans.concat(await dropCards(id));
    else await placeCards(deck, await rowsOfDeck<CardRow>(db.cards, id));
  }
  return orphans;
}

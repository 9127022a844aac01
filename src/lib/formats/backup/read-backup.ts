import { deckIdOf, type Deck } from '../../cards/deck';
import type { ReadOptions } from '../read-options';
import { readingOf, type Reading } from '../reading';
import type { Backup } from './backup';
import { parseBackup } from './parse-backup';

/** `decks`, `media` and `history` only describe the file. To restore it, merge `backup`. */
export function readBackup(bytes: Uint8Array, _: string, { onProgress }: ReadOptions): Reading {
  const backup = parseBackup(bytes, onProgress);
  return {
    ...readingOf('Outlives backup', decksInUse(backup)),
    media: backup.media,
    history: backup.log,
    backup,
  };
}

function decksInUse({ decks, cards }: Backup): Deck[] {
  const byId = new Map<string, Deck>();
  const inOrder = decks.toSorted((a, b) => a.order - b.order);
  for (const { order, deleted, changedAtMs, ...about } of inOrder)
    if (!deleted) byId.set(about.id, { ...about, cards: [] });
  for (const { key, retired, card } of cards.toSorted((a, b) => a.position - b.position))
    if (!retired) byId.get(deckIdOf(key))?.cards.push(card);
  return [...byId.values()];
}

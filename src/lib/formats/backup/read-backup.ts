import { cardKey, deckIdOf, type Deck } from '../../cards/deck';
import { logOfCards } from '../../scheduling/linked-keys';
import type { ReadOptions } from '../read-options';
import { readingOf, type Reading } from '../reading';
import type { Backup } from './backup';
import { parseBackup } from './parse-backup';

/** `decks`, `media` and `history` only describe the file. To restore it, merge `backup`. */
export function readBackup(bytes: Uint8Array, _: string, { onProgress }: ReadOptions): Reading {
  const backup = parseBackup(bytes, onProgress);
  const decks = decksInUse(backup);
  const keys = decks.flatMap(({ id, cards }) => cards.map((card) => cardKey(id, card.id)));
  return {
    ...readingOf('Outlives backup', decks),
    media: backup.media,
    history: logOfCards(backup.log, keys),
    backup,
  };
}

function decksInUse({ decks, cards }: Backup): Deck[] {
  const byId = new Map<string, Deck>();
  const inOrder = decks.toSorted((a, b) => a.order - b.order);
  for (const { order, deleted, changedAtMs, earliestAtMs, ...about } of inOrder)
    if (!deleted) byId.set(about.id, { ...about, cards: [] });
  for (const { key, retired, card } of cards.toSorted((a, b) => a.position - b.position))
    if (!retired) byId.get(deckIdOf(key))?.cards.push(card);
  return [...byId.values()];
}

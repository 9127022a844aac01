import Dexie, { type Table } from 'dexie';
import type { CardKind } from '../../cards/card';
import { summarise } from '../../rendering/card-summary';
import { DATABASE_NAME } from '../database/database';
import { ownIndexedDb } from '../database/own-indexed-db';
import { cardsOf } from '../pages/scan-rows';
import { forEachBatch } from '../pages/batches';
import type { CardRow, DeckRow } from '../../importing/rows';

/** A run of a deck's cards in teaching order, as columns: these load far faster than rows. */
export interface IndexChunk {
  deckId: string;
  part: number;
  /** Names the content that it was made from. */
  stamp: string;
  keys: string[];
  kinds: CardKind[];
  titles: string[];
  /** Joined by spaces. */
  codes: string[];
  texts: string[];
}

/** Raise it when a chunk's shape or a card's summary changes. */
const INDEX_VERSION = 1;
const CARDS_A_CHUNK = 2000;

// A database of its own: it can be thrown away, and writing it never holds up an answer.
const cache = new Dexie(`${DATABASE_NAME}-search`, {
  cache: 'disabled',
  indexedDB: ownIndexedDb(1),
}) as Dexie & {
  chunks: Table<IndexChunk, [string, number]>;
};
cache.version(1).stores({ chunks: '[deckId+part]' });

const inMemory = new Map<string, { stamp: string; chunks: Promise<IndexChunk[]> }>();

/** The deck's index: from memory, from the cache, or made from its cards if they have changed. */
export function deckIndex(deck: DeckRow): Promise<IndexChunk[]> {
  const stamp = [INDEX_VERSION, deck.version, deck.cardsRevision, deck.changedAtMs].join();
  const known = inMemory.get(deck.id);
  if (known?.stamp === stamp) return known.chunks;
  const chunks = loadOrMake(deck.id, stamp);
  inMemory.set(deck.id, { stamp, chunks });
  chunks.catch(() => inMemory.delete(deck.id));
  return chunks;
}

/** Drops the indexes of decks that are gone. */
export async function pruneIndexes(deckIds: Set<string>): Promise<void> {
  for (const id of inMemory.keys()) if (!deckIds.has(id)) inMemory.delete(id);
  await cache.chunks
    .toCollection()
    .primaryKeys()
    .then((keys) => cache.chunks.bulkDelete(keys.filter(([id]) => !deckIds.has(id))))
    .catch(() => {});
}

// Search works without its cache, as on a full disk, so the cache's failures are not reported.
async function loadOrMake(deckId: string, stamp: string): Promise<IndexChunk[]> {
  const ofDeck = cache.chunks.where(':id').between([deckId, 0], [deckId, Infinity]);
  const stored = await ofDeck.toArray().catch((): IndexChunk[] => []);
  if (stored[0]?.stamp === stamp) return stored;
  const chunks = await makeIndex(deckId, stamp);
  await cache
    .transaction('rw', cache.chunks, async () => {
      await ofDeck.delete();
      await cache.chunks.bulkPut(chunks);
    })
    .catch(() => {});
  return chunks;
}

async function makeIndex(deckId: string, stamp: string): Promise<IndexChunk[]> {
  const cards: (Pick<CardRow, 'key' | 'position'> & { kind: CardKind } & ReturnType<
      typeof summarise
    >)[] = [];
  const take = (rows: CardRow[]): void => {
    for (const { key, position, retired, card } of rows)
      if (!retired) cards.push({ key, position, kind: card.kind, ...summarise(card) });
  };
  await forEachBatch('cards', take, cardsOf(deckId));
  cards.sort((a, b) => a.position - b.position);
  const chunks: IndexChunk[] = [];
  for (let from = 0; from < cards.length; from += CARDS_A_CHUNK) {
    const run = cards.slice(from, from + CARDS_A_CHUNK);
    chunks.push({
      deckId,
      part: chunks.length,
      stamp,
      keys: run.map(({ key }) => key),
      kinds: run.map(({ kind }) => kind),
      titles: run.map(({ title }) => title),
      codes: run.map(({ codes }) => codes.join(' ')),
      texts: run.map(({ text }) => text),
    });
  }
  return chunks;
}

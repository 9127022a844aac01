import Dexie from 'dexie';
import { deckIdOf } from '../../cards/deck';
import type { CardRow, DeckRow } from '../../importing/rows';
import type { LogEntry } from '../../scheduling/log';
import { queuedCard } from '../../scheduling/queued-card';
import { db } from '../database/database';
import { DECK_OFF, readSettings } from '../database/preferences';
import { addTallies, countSchedules, saveSchedules } from '../log/caches';
import { sendDecks } from '../sync/chores';
import { findRows } from './find-rows';
import {
  linkedKeys,
  readGround,
  stageDeck,
  type Arrival,
  type StagedDeck,
  type Staging,
  type Terms,
} from './stage-deck';
import { volumeId, type PagedTable } from './volume';
import { wakeFirst } from './wake';
import { deleteVolume, publishVolume } from './write-volume';

export const BULK = {
  /** Fewer rows than this are quick enough one by one. */
  leastRows: 2000,
};

export interface BulkRows {
  decks: DeckRow[];
  cards: CardRow[];
  log: LogEntry[];
}

export interface Unpaged extends Pick<BulkRows, 'cards' | 'log'> {
  /** The decks whose cards are all stored and in the queue now. Their own rows are still to be put. */
  placedDecks: Set<string>;
}

/** The rows of an import or a restore: drafted bit by bit, then shown by one small commit. */
export class Bulk {
  private readonly rows: BulkRows;
  private readonly staging: Staging;
  private readonly staged: StagedDeck[] = [];

  /** `onProgress` runs from 0 to 1, and may throw to stop the work. */
  constructor(rows: BulkRows, onProgress: (done: number) => void) {
    this.rows = rows;
    let done = 0;
    const onRows = (count: number): void => onProgress(Math.min(1, (done += count) / this.size));
    this.staging = { linked: linkedKeys(rows.log), onRows, drafts: [] };
  }

  private get size(): number {
    return this.rows.cards.length + this.rows.log.length;
  }

  async stage(terms: Terms): Promise<void> {
    if (this.size < BULK.leastRows) return;
    // Dexie loses its transaction after a long run of awaits that are not its own.
    for (const arrival of byDeck(this.rows))
      this.staged.push(await Dexie.Promise.resolve(stageDeck(arrival, terms, this.staging)));
  }

  /** Publishes the drafts, and returns the rows that are in none. Call it inside `write`. */
  async reveal(): Promise<Unpaged> {
    if (this.staged.length === 0) return { ...this.rows, placedDecks: new Set() };
    const terms = await readTerms();
    const shown: StagedDeck[] = [];
    for (const staged of this.staged)
      shown.push(await Dexie.Promise.resolve(this.publish(staged, terms)));
    const paged = shown.flatMap(({ drafts, schedules }) => (drafts.schedules ? schedules : []));
    await countSchedules(paged.map((after) => ({ before: undefined, after })));
    await addTallies(shown.flatMap(({ tallies }) => [...tallies.values()]));
    await sendDecks(
      shown.flatMap(({ drafts, arrival }) => ((drafts.cards ?? drafts.log) ? arrival.deckId : [])),
    );
    await wakeFirst();
    return {
      cards: shown.flatMap(({ rest }) => rest.cards),
      log: shown.flatMap(({ rest }) => rest.log),
      placedDecks: new Set(
        shown.flatMap(({ drafts, arrival }) => (drafts.cards ? arrival.deckId : [])),
      ),
    };
  }

  /** Deletes the drafts that were not published. */
  async discard(): Promise<void> {
    for (const { id } of this.staging.drafts) await deleteVolume(id);
  }

  private async publish(earlier: StagedDeck, terms: Terms): Promise<StagedDeck> {
    const { deckId } = earlier.arrival;
    const found = await db.volumes.bulkGet(Object.values(earlier.drafts).map(({ id }) => id));
    // Another tab or a sync may have written to the deck meanwhile.
    const holds = found.every(Boolean) && (await readGround(deckId, terms)).basis === earlier.basis;
    const staged = holds ? earlier : await stageDeck(earlier.arrival, terms, this.staging);
    for (const [table, draft] of Object.entries(staged.drafts))
      await publishVolume(draft, volumeId(table as PagedTable, deckId));
    if (staged.drafts.schedules) return staged;
    const stored = await findRows(
      'schedules',
      staged.schedules.map(({ key }) => key),
    );
    await saveSchedules(
      staged.schedules.map((row, at) => ({
        before: stored[at],
        after: queuedCard(stored[at] ?? row, row.schedule),
      })),
    );
    return staged;
  }
}

/** As they are, or would be with `changes` to the preferences. Call it in a transaction. */
export async function readTerms(changes: { name: string; value: unknown }[] = []): Promise<Terms> {
  const switches = await db.preferences.where(':id').startsWith(DECK_OFF).toArray();
  const stored = [...switches, { name: 'weights', value: (await readSettings()).weights }];
  const values = new Map([...stored, ...changes].map(({ name, value }) => [name, value]));
  return {
    weights: values.get('weights') as Terms['weights'],
    isOff: (deckId) => values.get(DECK_OFF + deckId) === true,
  };
}

function byDeck({ decks, cards, log }: BulkRows): Arrival[] {
  const rows = new Map(decks.map((deck) => [deck.id, deck]));
  const arrivals = new Map<string, Arrival>();
  const arrivalOf = (key: string): Arrival => {
    const deckId = deckIdOf(key);
    if (!arrivals.has(deckId))
      arrivals.set(deckId, { deckId, deck: rows.get(deckId), cards: [], log: [] });
    return arrivals.get(deckId)!;
  };
  for (const row of cards) arrivalOf(row.key).cards.push(row);
  for (const entry of log) arrivalOf(entry.cardKey).log.push(entry);
  return [...arrivals.values()];
}

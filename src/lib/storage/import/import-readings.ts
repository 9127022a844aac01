import Dexie from 'dexie';
import type { MediaFile } from '../../formats/contents';
import type { Reading } from '../../formats/reading';
import { localMoment } from '../../scheduling/study-day';
import { db, read, write } from '../database/database';
import { placeCards } from '../decks/place-cards';
import { mergeEntries } from '../log/merge-log';
import { readSettings } from '../database/preferences';
import { Bulk, readTerms } from '../pages/bulk';
import { entriesToImport } from './import-history';
import { linkEntries } from '../../importing/moves';
import type { CardDecisions } from '../../importing/plan-cards';
import { ImportPlanner, type DeckPlan } from './planner';
import { summarise, type DeckSummary } from './summary';

const ROWS_AT_A_TIME = 2500;

export interface Decisions extends CardDecisions {
  keepHistory: boolean;
  /** For each file, by deck id: whether to update the deck's relative or to stand beside it. */
  updates: Record<string, boolean>[];
}

export interface FileSummary {
  decks: DeckSummary[];
  /** Files and reviews that this device lacks. */
  media: number;
  reviews: number;
  suspended: number;
  unsuspended: number;
}

export interface Watch {
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?: (done: number) => void;
}

/** What importing would do, with the history kept. Changes nothing. */
export function previewReadings(readings: Reading[], decisions: Decisions): Promise<FileSummary[]> {
  return read(async () => {
    const plans = await planFiles(readings, { ...decisions, keepHistory: true });
    return plans.map(({ summary }) => summary);
  });
}

/** One transaction: an error, a cancellation or the end of the page leaves everything as it was. */
export function importReadings(
  readings: Reading[],
  decisions: Decisions,
  { signal, onProgress }: Watch = {},
): Promise<FileSummary[]> {
  return write(async () => {
    // Planned afresh, because another tab may have written since the preview.
    const plans = await planFiles(readings, decisions);
    const total = plans.reduce((sum, plan) => sum + workOf(plan), 0);
    let done = 0;
    const reach = (rows: number): void => {
      signal?.throwIfAborted();
      onProgress?.(total === 0 ? 1 : (done + rows) / total);
    };
    for (const { decks, media, entries } of plans) {
      const added = decks.filter(({ before }) => !before);
      const cards = added.flatMap(({ rows }) => rows);
      const bulk = new Bulk(
        { decks: added.map(({ deck }) => deck), cards, log: entries },
        (share) => reach(share * (entries.length + 2 * cards.length)),
      );
      await bulk.stage(await readTerms());
      const { log, placedDecks } = await bulk.reveal();
      done += entries.length - log.length;
      for (const plan of added) if (placedDecks.has(plan.deck.id)) done += workOfDeck(plan);
      // First, so that a studied card never passes through the index of new cards.
      await mergeEntries(log, { onProgress: (share) => reach(share * log.length) });
      done += log.length;
      for (const { deck, before, rows, placed } of decks) {
        if (deck !== before) await db.decks.put(deck);
        if (placedDecks.has(deck.id)) continue;
        for (let from = 0; from < rows.length; from += ROWS_AT_A_TIME) {
          reach(from);
          await db.cards.bulkPut(rows.slice(from, from + ROWS_AT_A_TIME));
        }
        done += rows.length;
        if (placed.length > 0)
          await placeCards(deck, placed, (share) => reach(share * placed.length));
        done += placed.length;
      }
      for (const { id, type, bytes } of media) {
        reach(0);
        await db.media.put({ id, type, bytes: ownBuffer(bytes) });
        done += 1;
      }
    }
    reach(0);
    return plans.map(({ summary }) => summary);
  });
}

interface FilePlan {
  decks: DeckPlan[];
  media: MediaFile[];
  entries: Reading['history'];
  summary: FileSummary;
}

async function planFiles(readings: Reading[], decisions: Decisions): Promise<FilePlan[]> {
  const planner = new ImportPlanner(
    await db.decks.toArray(),
    readings.flatMap(({ decks }) => decks),
  );
  const hasMedia = readings.some(({ media }) => media.length > 0);
  const knownMedia = new Set(hasMedia ? await db.media.toCollection().primaryKeys() : []);
  const { rolloverHour } = await readSettings();
  const now = localMoment(Date.now(), rolloverHour);
  const files: FilePlan[] = [];
  for (const [at, reading] of readings.entries()) {
    const updates = new Map(Object.entries(decisions.updates[at] ?? {}));
    // Dexie loses its transaction after a long run of awaits that are not its own.
    const { decks, moves } = await Dexie.Promise.resolve(
      planner.plan(reading, { ...decisions, updates }),
    );
    const media = reading.media.filter(({ id }) => !knownMedia.has(id) && knownMedia.add(id));
    const entries = await Dexie.Promise.resolve(
      entriesToImport(reading, decks, decisions.keepHistory, { nowMs: now.atMs, rolloverHour }),
    );
    const summary: FileSummary = {
      decks: decks.flatMap((plan) =>
        plan.fileId === undefined ? [] : summarise(plan.fileId, plan),
      ),
      media: media.length,
      reviews: entries.filter(({ type }) => type === 'review').length,
      suspended: entries.filter((entry) => entry.type === 'suspend' && entry.on).length,
      unsuspended: entries.filter((entry) => entry.type === 'suspend' && !entry.on).length,
    };
    const links = moves.flatMap((move) => linkEntries(move, now));
    files.push({ decks, media, entries: entries.concat(links), summary });
  }
  return files;
}

function workOf({ decks, media, entries }: FilePlan): number {
  return decks.reduce((sum, plan) => sum + workOfDeck(plan), media.length + entries.length);
}

function workOfDeck({ rows, placed }: DeckPlan): number {
  return rows.length + placed.length;
}

/** Storing a view would store all of the buffer behind it. */
export function ownBuffer(bytes: Uint8Array): ArrayBuffer {
  const isWhole = bytes.byteLength === bytes.buffer.byteLength;
  return (isWhole ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer;
}

import type { Collection } from 'dexie';
import { ALL_DECKS, emptyLoad, type Load } from '../scheduling/load';
import { MemoryModel } from '../scheduling/memory-model';
import { allowance, planDay, type DayPlan, type DaySnapshot } from '../scheduling/queue';
import { FIRST_OWN_RANK, type QueuedCard } from '../scheduling/queued-card';
import { localMoment, type Moment } from '../scheduling/study-day';
import { emptyTally } from '../scheduling/tally';
import { db, read, write } from './database';
import { readDevice, saveDevice } from './device';
import { readSettings } from './preferences';
import { stillUndoable } from './record';

const MAX_LEARNING_CARDS = 200;

export interface StoredDay extends DaySnapshot {
  now: Moment;
  /** The counts of all decks, even when one deck is studied. */
  wholeLoad: Load;
  undoCount: number;
}

/** Reads a bounded stretch of each queue's index, for all decks or for one. */
export function readDay(atMs: number, scope: string = ALL_DECKS): Promise<StoredDay> {
  return read(async () => {
    const [settings, [load, wholeLoad], storedExtra, undoable = []] = await Promise.all([
      readSettings(),
      db.loads.bulkGet([scope, ALL_DECKS]),
      readDevice('extra'),
      readDevice('undoable'),
    ]);
    const now = localMoment(atMs, settings.rolloverHour);
    const tally = (await db.tallies.get(now.day)) ?? emptyTally(now.day);
    const extra =
      storedExtra?.day === now.day ? storedExtra : { day: now.day, newCards: 0, reviews: 0 };
    const allowed = allowance({ settings, tally, extra });

    const range = (
      field: keyof QueuedCard,
      from: number,
      upTo: number,
    ): Collection<QueuedCard, string> =>
      scope === ALL_DECKS
        ? db.schedules.where(field).between(from, upTo)
        : db.schedules.where(`[deckId+${field}]`).between([scope, from], [scope, upTo]);
    const queues = await Promise.all([
      range('dueAtMs', -Infinity, Infinity).limit(MAX_LEARNING_CARDS).toArray(),
      range('dueDay', -Infinity, now.day + 1)
        .limit(allowed.reviews + Math.min(load?.putOff ?? 0, MAX_LEARNING_CARDS))
        .toArray(),
      range('newRank', 0, FIRST_OWN_RANK).limit(allowed.newCards).toArray(),
      range('newRank', FIRST_OWN_RANK, Infinity).limit(allowed.newCards).toArray(),
    ]);
    return {
      now,
      settings,
      tally,
      extra,
      load: load ?? emptyLoad(scope),
      wholeLoad: wholeLoad ?? emptyLoad(ALL_DECKS),
      cards: queues.flat(),
      undoCount: stillUndoable(undoable, now).length,
    };
  });
}

export interface Today {
  day: StoredDay;
  plan: DayPlan;
  model: MemoryModel;
}

/** What studying all decks, or one, would show now. */
export async function readToday(scope?: string, justAnswered?: string): Promise<Today> {
  const day = await readDay(Date.now(), scope);
  const model = new MemoryModel(day.settings);
  return { day, model, plan: planDay(day, day.now, model, justAnswered) };
}

/** Lets `count` more cards through today's limit: reviews while behind, otherwise new cards. */
export function allowMore(
  { extra, tally }: DaySnapshot,
  kind: 'newCards' | 'reviews',
  count: number,
): Promise<void> {
  return write(() => saveDevice('extra', { ...extra, [kind]: tally[kind] + count }));
}

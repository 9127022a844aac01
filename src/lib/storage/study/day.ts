import { ALL_DECKS, dueBy, emptyLoad, firstDueDayAfter, type Load } from '../../scheduling/load';
import { MemoryModel } from '../../scheduling/memory-model';
import { allowance, planDay, type DayPlan, type DaySnapshot } from '../../scheduling/queue';
import { FIRST_OWN_RANK, type QueuedCard } from '../../scheduling/queued-card';
import { localMoment, type Moment } from '../../scheduling/study-day';
import { emptyTally } from '../../scheduling/tally';
import { db, read, write } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { readSettings } from '../database/preferences';
import { stillUndoable } from '../log/record';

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
    const [settings, loads, storedExtra, undoable = []] = await Promise.all([
      readSettings(),
      db.loads.bulkGet([scope, ALL_DECKS]),
      readDevice('extra'),
      readDevice('undoable'),
    ]);
    const [load = emptyLoad(scope), wholeLoad = emptyLoad(ALL_DECKS)] = loads;
    const now = localMoment(atMs, settings.rolloverHour);
    const tally = (await db.tallies.get(now.day)) ?? emptyTally(now.day);
    const extra =
      storedExtra?.day === now.day ? storedExtra : { day: now.day, newCards: 0, reviews: 0 };
    const allowed = allowance({ settings, tally, extra });

    const head = (
      field: keyof QueuedCard,
      from: number,
      upTo: number,
      count: number,
    ): Promise<QueuedCard[]> | [] => {
      // Dexie would still open a cursor.
      if (count === 0) return [];
      const range =
        scope === ALL_DECKS
          ? db.schedules.where(field).between(from, upTo)
          : db.schedules.where(`[deckId+${field}]`).between([scope, from], [scope, upTo]);
      return range.limit(count).toArray();
    };
    // Chromium keeps a row's old index entries for days, and walks over them. The counts say
    // where the live ones start and when to stop.
    const firstDueDay = firstDueDayAfter(load, -Infinity) ?? now.day;
    const reviews = allowed.reviews + Math.min(load.putOff, MAX_LEARNING_CARDS);
    const newCards = Math.min(allowed.newCards, load.newCards);
    const queues = await Promise.all([
      head('dueAtMs', -Infinity, Infinity, Math.min(load.learning, MAX_LEARNING_CARDS)),
      head('dueDay', firstDueDay, now.day + 1, Math.min(reviews, dueBy(load, now.day))),
      head('newRank', 0, FIRST_OWN_RANK, newCards),
      head('newRank', FIRST_OWN_RANK, Infinity, newCards),
    ]);
    return {
      now,
      settings,
      tally,
      extra,
      load,
      wholeLoad,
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

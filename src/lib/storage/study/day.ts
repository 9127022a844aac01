import { BUILT_IN_PREFIX } from '../../cards/deck';
import { LEAST_CARD_MS, PACE_DAYS } from '../../scheduling/budget/pace';
import { TRACKS, type DaySnapshot, type Track } from '../../scheduling/day-snapshot';
import type { Level } from '../../scheduling/level/new-card-order';
import {
  ALL_DECKS,
  dueBy,
  emptyLoad,
  firstDueDayAfter,
  sumOfLoads,
  type Load,
} from '../../scheduling/load';
import { MemoryModel } from '../../scheduling/memory-model';
import { planDay, type DayPlan } from '../../scheduling/queue';
import { FIRST_OWN_RANK, type QueuedCard } from '../../scheduling/queued-card';
import { localMoment, MINUTE_MS, type Moment } from '../../scheduling/study-day';
import { emptyTally } from '../../scheduling/tally';
import { allowance, trackCount, trackOf } from '../../scheduling/track';
import { db, read } from '../database/database';
import { readDevice } from '../database/device';
import { readPreference, readSettings } from '../database/preferences';
import { stillUndoable } from '../log/record';
import { readHead, readNewFromLevel } from './queue-heads';

const MAX_LEARNING_CARDS = 200;

export interface StoredDay extends DaySnapshot {
  now: Moment;
  /** The counts of all decks, even when one deck is studied. */
  wholeLoad: Load;
  undoCount: number;
  level: Level | null;
  /** The card among `cards` that is a sample of a deck that placement skipped. */
  sampleKey?: string;
}

/** The counts of each of the course's decks. */
export function readCourseLoads(): Promise<Load[]> {
  return db.loads.where(':id').startsWith(BUILT_IN_PREFIX).toArray();
}

/** Reads a bounded stretch of each queue's index, for all decks or for one. */
export function readDay(atMs: number, scope: string = ALL_DECKS): Promise<StoredDay> {
  return read(async () => {
    const [settings, loads, deckLoads, level = null, storedExtra, undoable = []] =
      await Promise.all([
        readSettings(),
        db.loads.bulkGet([scope, ALL_DECKS]),
        readCourseLoads(),
        readPreference('level'),
        readDevice('extra'),
        readDevice('undoable'),
      ]);
    const [load = emptyLoad(scope), wholeLoad = emptyLoad(ALL_DECKS)] = loads;
    const now = localMoment(atMs, settings.rolloverHour);
    const tallies = (
      await db.tallies
        .where('day')
        .belowOrEqual(now.day)
        .reverse()
        .limit(PACE_DAYS + 1)
        .toArray()
    ).reverse();
    const counted = {
      settings,
      tally: tallies.find(({ day }) => day === now.day) ?? emptyTally(now.day),
      earlier: tallies.filter(({ day }) => day < now.day).slice(-PACE_DAYS),
      extra: storedExtra?.day === now.day ? storedExtra : { day: now.day },
      load,
      courseLoad: sumOfLoads(BUILT_IN_PREFIX, deckLoads),
    };
    let sampleKey: string | undefined;

    const readTrack = async (track: Track): Promise<QueuedCard[]> => {
      const isCourse = track === 'course';
      // One more than the most that could fit, so that the budget sees whether any are left.
      const most = isCourse && ((settings.minutesPerDay ?? 0) * MINUTE_MS) / LEAST_CARD_MS;
      const allowed = allowance(counted, track, {
        newCards: most ? most + 1 : settings.newPerDay,
        reviews: most ? most + 1 : settings.reviewsPerDay,
      });
      // Chromium keeps a row's old index entries for days, and walks over them. The counts say
      // where the live ones start and when to stop.
      const dueHead = async (
        field: 'dueAtMs' | 'dueDay',
        range: (load: Load) => [number, number],
        count: (load: Load) => number,
        wanted: number,
      ): Promise<QueuedCard[]> => {
        const limit = Math.min(wanted, trackCount(counted, track, count));
        const others = limit && trackCount(counted, isCourse ? 'own' : 'course', count);
        // The tracks share an index. The course is small enough to read past; own decks are not.
        const heads =
          isCourse && others
            ? deckLoads.map((of) =>
                readHead(of.scope, field, range(of), Math.min(limit, count(of))),
              )
            : [readHead(scope, field, range(load), limit + others)];
        return (await Promise.all(heads))
          .flat()
          .filter(({ key }) => trackOf(key) === track)
          .sort((a, b) => a[field]! - b[field]!)
          .slice(0, limit);
      };
      const newHead = async (): Promise<QueuedCard[]> => {
        const unseen = trackCount(counted, track, ({ newCards }) => newCards);
        const count = Math.min(allowed.newCards, unseen);
        if (!isCourse) return readHead(scope, 'newRank', [FIRST_OWN_RANK, Infinity], count);
        if (!level || scope !== ALL_DECKS)
          return readHead(scope, 'newRank', [0, FIRST_OWN_RANK], count);
        const found = await readNewFromLevel(level, deckLoads, tallies, now.day, count);
        sampleKey = found.sampleKey;
        return found.cards;
      };
      const putOff = trackCount(counted, track, ({ putOff }) => putOff);
      const queues = await Promise.all([
        dueHead(
          'dueAtMs',
          () => [-Infinity, Infinity],
          ({ learning }) => learning,
          MAX_LEARNING_CARDS,
        ),
        dueHead(
          'dueDay',
          (of) => [firstDueDayAfter(of, -Infinity) ?? now.day, now.day + 1],
          (of) => dueBy(of, now.day),
          allowed.reviews + Math.min(putOff, MAX_LEARNING_CARDS),
        ),
        newHead(),
      ]);
      return queues.flat();
    };
    const cards = (await Promise.all(TRACKS.map(readTrack))).flat();
    const undoCount = stillUndoable(undoable, now).length;
    return { ...counted, now, wholeLoad, cards, undoCount, level, sampleKey };
  });
}

export interface Today {
  day: StoredDay;
  plan: DayPlan;
  model: MemoryModel;
}

/** What studying all decks, or one, would show now. */
export async function readToday(
  scope?: string,
  justAnswered?: string,
  atMs: number = Date.now(),
): Promise<Today> {
  const day = await readDay(atMs, scope);
  const model = new MemoryModel(day.settings);
  return { day, model, plan: planDay(day, day.now, model, justAnswered) };
}

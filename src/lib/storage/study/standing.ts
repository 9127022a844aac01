import type { Prose } from '../../cards/card';
import { deckIdOf, isBuiltIn } from '../../cards/deck';
import { headingOf } from '../../cards/kinds';
import { emptyCourseTally } from '../../scheduling/budget/course-tally';
import { dueBy } from '../../scheduling/load';
import { MemoryModel } from '../../scheduling/memory-model';
import { streaks } from '../../scheduling/progress/habit';
import { planDay } from '../../scheduling/queue';
import { DAY_MS } from '../../scheduling/study-day';
import { db, read } from '../database/database';
import { findRows } from '../pages/find-rows';
import { readCourseLoads, readDay, type StoredDay } from './day';

export interface Standing {
  /** Study days in a row, up to today or yesterday. */
  streak: number;
  /** The title of the deck that the course is at. */
  topic: string | null;
}

export interface Rule {
  key: string;
  deckId: string;
  title: Prose;
}

export interface Earned {
  streak: number;
  /** Today's cards of the course: the new ones, and the reviews passed at the first try. */
  met: Rule[];
  strengthened: Rule[];
  /** Null if the course has nothing for tomorrow. */
  tomorrow: { topic: string; isNew: boolean } | null;
}

export function readStanding(atMs: number): Promise<Standing> {
  return read(async () => {
    const day = await readDay(atMs);
    const deckId = deckOfNextNew(day) ?? (await deckWithMostDue(day));
    return { streak: await readStreak(day), topic: await titleOf(deckId) };
  });
}

export function readEarned(atMs: number): Promise<Earned> {
  return read(async () => {
    const [today, next] = await Promise.all([readDay(atMs), readDay(atMs + DAY_MS)]);
    const { met, reviewed, missed } = today.tally.course ?? emptyCourseTally();
    const { newCards } = planDay(next, next.now, new MemoryModel(next.settings)).course;
    const newDeckId = newCards.length > 0 ? deckOfNextNew(next) : undefined;
    const topic = await titleOf(newDeckId ?? (await deckWithMostDue(next)));
    return {
      streak: await readStreak(today),
      met: await readRules(Object.keys(met)),
      strengthened: await readRules(Object.keys(reviewed).filter((key) => !missed[key])),
      tomorrow: topic === null ? null : { topic, isNew: newDeckId !== undefined },
    };
  });
}

async function readStreak({ now }: StoredDay): Promise<number> {
  return streaks(await db.tallies.where('day').belowOrEqual(now.day).primaryKeys(), now.day)
    .current;
}

function deckOfNextNew({ cards, sampleKey }: StoredDay): string | undefined {
  return cards.find(
    ({ newRank, key }) => isBuiltIn(key) && newRank !== undefined && key !== sampleKey,
  )?.deckId;
}

async function deckWithMostDue({ now }: StoredDay): Promise<string | undefined> {
  return (await readCourseLoads())
    .filter((load) => dueBy(load, now.day) > 0)
    .sort((a, b) => dueBy(b, now.day) - dueBy(a, now.day))[0]?.scope;
}

async function titleOf(deckId: string | undefined): Promise<string | null> {
  return (deckId && (await db.decks.get(deckId))?.title) ?? null;
}

async function readRules(keys: string[]): Promise<Rule[]> {
  return (await findRows('cards', keys)).flatMap((row) =>
    row ? { key: row.key, deckId: deckIdOf(row.key), title: headingOf(row.card) } : [],
  );
}

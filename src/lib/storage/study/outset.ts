import { BUILT_IN_PREFIX, isBuiltIn } from '../../cards/deck';
import type { CourseOutset } from '../../scheduling/forecast/course-days';
import type { Outset } from '../../scheduling/forecast/simulate-days';
import { ALL_DECKS, emptyLoad, sumOfLoads, type DueByDay } from '../../scheduling/load';
import type { QueuedCard } from '../../scheduling/queued-card';
import type { Settings } from '../../scheduling/settings';
import { localMoment } from '../../scheduling/study-day';
import { emptyTally, type Tally, type TrackTally } from '../../scheduling/tally';
import { trackTally } from '../../scheduling/track';
import { db, read } from '../database/database';
import { readSettings } from '../database/preferences';
import { readCourseLoads } from './day';

const SAMPLED_DAYS = 40;
const CARDS_A_DAY = 10;
const RECENT_STUDY_DAYS = 30;

/** Where a forecast of the learner's own decks starts from. It reads a few hundred cards at most. */
export function readOutset(atMs: number): Promise<{ outset: Outset; recent: TrackTally[] }> {
  return read(async () => {
    const { settings, tally, earlier } = await readLatestDays(atMs);
    const whole = (await db.loads.get(ALL_DECKS)) ?? emptyLoad(ALL_DECKS);
    const load = sumOfLoads(ALL_DECKS, [whole, ...(await readCourseLoads())], -1);
    const sample = await readSample(load.dueByDay);
    return {
      outset: { settings, tally: { ...trackTally(tally, 'own'), day: tally.day }, load, sample },
      recent: [...earlier, tally].map((day) => trackTally(day, 'own')),
    };
  });
}

/** The same for the course, of which it reads every card. */
export function readCourseOutset(atMs: number): Promise<CourseOutset> {
  return read(async () => ({
    ...(await readLatestDays(atMs)),
    cards: await db.schedules.where(':id').startsWith(BUILT_IN_PREFIX).toArray(),
  }));
}

async function readLatestDays(
  atMs: number,
): Promise<{ settings: Settings; tally: Tally; earlier: Tally[] }> {
  const settings = await readSettings();
  const { day } = localMoment(atMs, settings.rolloverHour);
  const [tally = emptyTally(day), earlier] = await Promise.all([
    db.tallies.get(day),
    db.tallies.where('day').below(day).reverse().limit(RECENT_STUDY_DAYS).toArray(),
  ]);
  return { settings, tally, earlier: earlier.reverse() };
}

/** Every scheduled card of a small collection; of a large one, a few at even steps through it. */
async function readSample(dueByDay: DueByDay): Promise<QueuedCard[]> {
  const total = Object.values(dueByDay).reduce((sum, count) => sum + count, 0);
  const isOwn = ({ key }: QueuedCard): boolean => !isBuiltIn(key);
  if (total === 0) return [];
  if (total <= SAMPLED_DAYS * CARDS_A_DAY)
    return (await db.schedules.orderBy('dueDay').toArray()).filter(isOwn);

  const dueDays = Object.keys(dueByDay)
    .map(Number)
    .sort((a, b) => a - b);
  const stepsWithin = (cards: number): number => Math.round((cards * SAMPLED_DAYS) / total);
  let passed = 0;
  const reads = dueDays.flatMap((dueDay) => {
    const steps = stepsWithin(passed + dueByDay[dueDay]) - stepsWithin(passed);
    passed += dueByDay[dueDay];
    if (steps === 0) return [];
    return db.schedules
      .where({ dueDay })
      .filter(isOwn)
      .limit(steps * CARDS_A_DAY)
      .toArray();
  });
  return (await Promise.all(reads)).flat();
}

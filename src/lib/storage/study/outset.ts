import type { Outset } from '../../scheduling/forecast/simulate-days';
import { ALL_DECKS, emptyLoad, type DueByDay } from '../../scheduling/load';
import type { QueuedCard } from '../../scheduling/queued-card';
import { localMoment } from '../../scheduling/study-day';
import { emptyTally, type Tally } from '../../scheduling/tally';
import { db, read } from '../database/database';
import { readSettings } from '../database/preferences';

const SAMPLED_DAYS = 40;
const CARDS_A_DAY = 10;
const RECENT_STUDY_DAYS = 30;

/** Where a forecast starts from. It reads a few hundred cards at most. */
export function readOutset(atMs: number): Promise<{ outset: Outset; recent: Tally[] }> {
  return read(async () => {
    const settings = await readSettings();
    const { day } = localMoment(atMs, settings.rolloverHour);
    const load = (await db.loads.get(ALL_DECKS)) ?? emptyLoad(ALL_DECKS);
    const [sample, recent] = await Promise.all([
      readSample(load.dueByDay),
      db.tallies.where('day').belowOrEqual(day).reverse().limit(RECENT_STUDY_DAYS).toArray(),
    ]);
    const tally = recent[0]?.day === day ? recent[0] : emptyTally(day);
    return { outset: { settings, tally, load, sample }, recent };
  });
}

/** Every scheduled card of a small collection; of a large one, a few at even steps through it. */
async function readSample(dueByDay: DueByDay): Promise<QueuedCard[]> {
  const total = Object.values(dueByDay).reduce((sum, count) => sum + count, 0);
  if (total <= SAMPLED_DAYS * CARDS_A_DAY) return await db.schedules.orderBy('dueDay').toArray();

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
      .limit(steps * CARDS_A_DAY)
      .toArray();
  });
  return (await Promise.all(reads)).flat();
}

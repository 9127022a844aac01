import { deckIdOf } from '../../cards/deck';
import { countMemory, seasonIdOf } from '../../scheduling/cohorts';
import { ALL_DECKS, countCard, emptyLoad } from '../../scheduling/load';
import type { ReviewEntry } from '../../scheduling/log';
import type { Placement, QueuedCard } from '../../scheduling/queued-card';
import { addSums, countReview, emptyTally, type Tally } from '../../scheduling/tally';
import { db } from '../database/database';

// The only code that fills `schedules`, `loads`, `seasons` and `tallies`. Call it inside `write`.

export interface ScheduleChange {
  before: QueuedCard | undefined;
  after: QueuedCard;
}

export interface TallyChange {
  review: ReviewEntry;
  sign: 1 | -1;
}

/** For history whose card this device does not have, as after a backup from a later release. */
export function absentPlacement(key: string): Placement {
  return { key, deckId: deckIdOf(key), rank: 0, retired: true, deckOff: false };
}

export async function saveSchedules(changes: ScheduleChange[]): Promise<void> {
  if (changes.length === 0) return;
  await Promise.all([
    db.schedules.bulkPut(changes.map(({ after }) => after)),
    countSchedules(changes),
  ]);
}

/** For schedules that are stored in pages. */
export async function countSchedules(changes: ScheduleChange[]): Promise<void> {
  if (changes.length > 0) await Promise.all([saveLoads(changes), saveSeasons(changes)]);
}

async function saveLoads(changes: ScheduleChange[]): Promise<void> {
  const scopes = [ALL_DECKS, ...new Set(changes.map(({ after }) => after.deckId))];
  const stored = await db.loads.bulkGet(scopes);
  const loads = Object.fromEntries(
    scopes.map((scope, at) => [scope, stored[at] ?? emptyLoad(scope)]),
  );
  for (const { before, after } of changes) {
    for (const load of [loads[ALL_DECKS], loads[after.deckId]]) {
      if (before) countCard(load, before, -1);
      countCard(load, after, 1);
    }
  }
  await db.loads.bulkPut(Object.values(loads));
}

async function saveSeasons(changes: ScheduleChange[]): Promise<void> {
  const moves = changes.flatMap(({ before, after }) =>
    [before, after].flatMap((card, isAfter) => {
      const id = card && seasonIdOf(card);
      return id
        ? { id, schedule: card.schedule, sign: isAfter ? (1 as const) : (-1 as const) }
        : [];
    }),
  );
  if (moves.length === 0) return;
  const ids = [...new Set(moves.map(({ id }) => id))];
  const stored = await db.seasons.bulkGet(ids);
  const seasons = Object.fromEntries(
    ids.map((id, at) => [id, stored[at] ?? { id, deckId: deckIdOf(id), cohorts: {} }]),
  );
  for (const { id, schedule, sign } of moves) countMemory(seasons[id].cohorts, schedule, sign);
  const isEmpty = (id: string): boolean => Object.keys(seasons[id].cohorts).length === 0;
  const emptied = ids.filter(isEmpty);
  await Promise.all([
    db.seasons.bulkPut(ids.filter((id) => !isEmpty(id)).map((id) => seasons[id])),
    emptied.length > 0 && db.seasons.bulkDelete(emptied),
  ]);
}

export async function saveTallies(changes: TallyChange[]): Promise<void> {
  if (changes.length === 0) return;
  const days = [...new Set(changes.map(({ review }) => review.day))];
  const stored = await db.tallies.bulkGet(days);
  const tallies = Object.fromEntries(days.map((day, at) => [day, stored[at] ?? emptyTally(day)]));
  for (const { review, sign } of changes) countReview(tallies[review.day], review, sign);
  const emptied = days.filter((day) => tallies[day].answers === 0);
  await Promise.all([
    db.tallies.bulkPut(Object.values(tallies).filter(({ answers }) => answers > 0)),
    emptied.length > 0 && db.tallies.bulkDelete(emptied),
  ]);
}

/** For reviews that were summed beforehand. */
export async function addTallies(parts: Tally[]): Promise<void> {
  const days = [...new Set(parts.map(({ day }) => day))];
  const stored = await db.tallies.bulkGet(days);
  const tallies = new Map(days.map((day, at) => [day, stored[at] ?? emptyTally(day)]));
  for (const { day, ...sums } of parts) addSums(tallies.get(day)!, sums);
  await db.tallies.bulkPut([...tallies.values()]);
}

import { countMemory, seasonIdOf } from '../../src/lib/scheduling/cohorts';
import { ALL_DECKS, countCard, emptyLoad } from '../../src/lib/scheduling/load';
import { liveReviews, type LogEntry } from '../../src/lib/scheduling/log';
import { MemoryModel } from '../../src/lib/scheduling/memory-model';
import { queuedCard, type Placement } from '../../src/lib/scheduling/queued-card';
import { replay } from '../../src/lib/scheduling/replay';
import { DEFAULT_SETTINGS } from '../../src/lib/scheduling/settings';
import { countReview, emptyTally } from '../../src/lib/scheduling/tally';

/** The rows that the four caches must hold, worked out from the whole log with the default weights. */
export function cachesOf(placements: Placement[], log: LogEntry[]) {
  const model = new MemoryModel(DEFAULT_SETTINGS);
  const logs: Record<string, LogEntry[]> = {};
  for (const entry of log) (logs[entry.cardKey] ??= []).push(entry);
  const schedules = placements.map((row) => queuedCard(row, replay(logs[row.key] ?? [], model)));

  const [loads, seasons, tallies] = [{}, {}, {}];
  for (const card of schedules) {
    const { deckId, schedule } = card;
    for (const scope of [ALL_DECKS, deckId])
      countCard((loads[scope] ??= emptyLoad(scope)), card, 1);
    const id = seasonIdOf(card);
    if (id) countMemory((seasons[id] ??= { id, deckId, cohorts: {} }).cohorts, schedule, 1);
  }
  for (const review of liveReviews(log))
    countReview((tallies[review.day] ??= emptyTally(review.day)), review, 1);

  const inKeyOrder = (rows: object) =>
    Object.keys(rows)
      .sort()
      .map((key) => rows[key]);
  return {
    schedules,
    loads: inKeyOrder(loads),
    seasons: inKeyOrder(seasons),
    tallies: Object.values(tallies),
  };
}

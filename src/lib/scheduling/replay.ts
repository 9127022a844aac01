import { inTrueTime, liveEntries, type LogEntry } from './log';
import type { MemoryModel } from './memory-model';
import { applyEntry, NEW_SCHEDULE, type Schedule } from './schedule';

/** A card's schedule from its whole log. An answer needs only `applyEntry`, so the first script lacks this. */
export function replay(entries: LogEntry[], model: MemoryModel): Schedule {
  const schedule = liveEntries(entries).reduce(
    (state, entry) => applyEntry(state, entry, model),
    NEW_SCHEDULE,
  );
  return { ...schedule, lastOrder: inTrueTime(entries).at(-1)?.order ?? 0 };
}

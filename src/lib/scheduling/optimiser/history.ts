import type { Grade } from '../../cards/answer';
import { liveEntries, type LogEntry } from '../log';
import type { MemoryModel } from '../memory-model';
import { applyEntry, elapsedDays, NEW_SCHEDULE } from '../schedule';

export interface PastAnswer {
  grade: Grade;
  /** Study days since the card's previous answer, as the scheduler counted them. */
  elapsedDays: number;
  atMs: number;
}

/** A card's answers from its very first. */
export type History = PastAnswer[];

/**
 * One card's log as the optimiser needs it. A reset starts a new history. One whose start is
 * missing, as in some imports, is left out: a well-known card would pass for a new one.
 */
export function historiesOf(log: LogEntry[], model: MemoryModel): History[] {
  const histories: History[] = [];
  let current: History | null = null;
  let schedule = NEW_SCHEDULE;
  for (const entry of liveEntries(log)) {
    if (entry.type === 'reset') current = null;
    if (entry.type === 'review') {
      const isFirst = !schedule.memory && (entry.phase === 'new' || entry.phase === 'learning');
      if (isFirst) histories.push((current = []));
      const { grade, atMs, day } = entry;
      current?.push({ grade, atMs, elapsedDays: elapsedDays(schedule, day) });
    }
    schedule = applyEntry(schedule, entry, model);
  }
  return histories;
}

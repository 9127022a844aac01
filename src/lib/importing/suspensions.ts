import { isFromAnki } from '../formats/anki/ids';
import type { Standing } from '../formats/reading';
import { liveEntries, type LogEntry } from '../scheduling/log';
import { localMoment } from '../scheduling/study-day';

export interface Clock {
  nowMs: number;
  rolloverHour: number;
}

/**
 * The entry that lifts or renews a suspension that an earlier package brought, if Anki has changed
 * it since. Once the learner has suspended or unsuspended the card here, no file does.
 */
export function changedSuspension(
  cardKey: string,
  log: LogEntry[],
  { suspended, changedAtMs }: Standing,
  { nowMs, rolloverHour }: Clock,
): LogEntry | undefined {
  const stated = liveEntries(log).filter((entry) => entry.type === 'suspend');
  const last = stated.at(-1);
  if (!last || last.on === suspended || !stated.every(isFromAnki)) return undefined;
  // The first suspension is dated by its card's making, so only a later one can tell an older file.
  if (stated.length > 1 && changedAtMs < last.atMs) return undefined;
  const atMs = Math.max(Math.min(changedAtMs, nowMs), last.order + 1);
  const moment = localMoment(atMs, rolloverHour);
  const id = `anki:${cardKey}:${atMs}-${suspended ? 'suspend' : 'unsuspend'}`;
  return { ...moment, type: 'suspend', on: suspended, id, cardKey, order: atMs };
}

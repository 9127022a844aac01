import type { Grade } from '$lib/cards/answer';
import { nextIntervals } from '$lib/scheduling/intervals';
import type { LogEntry } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { replay } from '$lib/scheduling/replay';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { momentAt, type Moment } from '$lib/scheduling/study-day';

/** A moment from a local time with its offset, as in "2026-03-10T16:55-07:00". */
export function at(localTime: string, rolloverHour = 4) {
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)$/.exec(localTime)!;
  const offset = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
  return momentAt(Date.parse(localTime), offset, rolloverHour);
}

export const dayOf = (date: string) => Date.parse(date) / 86_400_000;

/** One card and its log. */
export function oneCard(model = new MemoryModel(DEFAULT_SETTINGS), key = 'deck/card') {
  const log: LogEntry[] = [];
  const schedule = () => replay(log, model);
  const intervals = (now: Moment) =>
    nextIntervals({ key, schedule: schedule() }, now.day, model, {});
  const append = (action: object, now: Moment) => {
    const order = Math.max(now.atMs, schedule().lastOrder + 1);
    log.push({ ...action, ...now, id: `${log.length}`, cardKey: key, order } as LogEntry);
    return schedule();
  };
  const answer = (grade: Grade, now: Moment) =>
    append(
      {
        type: 'review',
        grade,
        tookMs: 0,
        interval: intervals(now)[grade],
        phase: schedule().phase,
      },
      now,
    );
  return { log, schedule, intervals, append, answer };
}

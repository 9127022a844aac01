import type { Answer, Grade } from '../cards/answer';
import type { Memory } from './memory-model';
import type { Moment, StudyDay } from './study-day';

export type Phase = 'new' | 'learning' | 'review' | 'relearning';

/** Minutes run from the answer; days run to the start of a study day. */
export type Interval = { minutes: number } | { days: number };

export interface Review {
  type: 'review';
  grade: Grade;
  tookMs: number;
  /** Kept rather than recomputed, so that no replay moves a due date. */
  interval: Interval;
  /** The card's phase before the answer, which decides the daily limit that it used. */
  phase: Phase;
  /** Absent in history imported from elsewhere. */
  answer?: Answer;
}

/** A due date that another app set without an answer, or whose answers it did not keep. */
export interface Reschedule {
  type: 'reschedule';
  phase: Exclude<Phase, 'new'>;
  due: { atMs: number } | { day: StudyDay };
  /** Used only by a card with no reviews, which then counts as last seen at this entry's moment. */
  memory: Memory;
  /** The reviews before it lack their start, so `memory` stands in for what they give. */
  replacesMemory?: true;
}

export type Action =
  | Review
  | Reschedule
  | { type: 'undo'; target: string }
  /** The card moved between decks. The logs of its two keys are one log. */
  | { type: 'link'; to: string }
  /** Programs that were on screen outside a review, as in practice, and so are new no more. */
  | { type: 'seen'; programs: string[] }
  /** These entries were there already at this moment, so a clock that was ahead dated them. */
  | { type: 'clock'; ahead: string[] }
  | { type: 'reset' }
  | { type: 'suspend'; on: boolean }
  | { type: 'flag'; on: boolean }
  | { type: 'skip'; untilDay: StudyDay };

/** Entries are only ever added. Everything else about progress is a cache of them. */
export type LogEntry = Action &
  Moment & {
    id: string;
    cardKey: string;
    /** `atMs`, raised past the card's earlier entries if the clock was set back. */
    order: number;
    /** The latest day that the device had seen, if its clock then showed an earlier one. */
    leastDay?: StudyDay;
    /** Set by `inTrueTime` on an entry whose date it has moved back. */
    wasAhead?: boolean;
  };

export type ReviewEntry = LogEntry & Review;

/** The entries that count, in the one order on which all devices agree. */
export function liveEntries(entries: LogEntry[]): LogEntry[] {
  const undone = new Set(entries.flatMap((entry) => (entry.type === 'undo' ? entry.target : [])));
  const live = inTrueTime(entries).filter(
    ({ type, id }) => type !== 'undo' && type !== 'clock' && !undone.has(id),
  );
  if (!live.some(({ type }) => type === 'link')) return live;
  // Two devices may each have imported a card's history, one before its move and one after.
  const firstKeys = new Map<string, string>();
  return live.filter(({ type, atMs, cardKey }) => {
    const event = `${type} ${atMs}`;
    if (!firstKeys.has(event)) firstKeys.set(event, cardKey);
    return type === 'link' || firstKeys.get(event) === cardKey;
  });
}

/** All entries in order, with those that a `clock` entry names moved back to just before it. */
export function inTrueTime(entries: LogEntry[]): LogEntry[] {
  const byOrder = (a: LogEntry, b: LogEntry): number => a.order - b.order || (a.id < b.id ? -1 : 1);
  const log = entries.toSorted(byOrder);
  for (const notice of log.filter((entry) => entry.type === 'clock')) {
    // An entry that was only pinned behind a wrong one has its true date, and bounds those before it.
    let next: LogEntry = notice;
    for (let at = log.length - 1; at >= 0; at--) {
      const entry = log[at];
      if (entry.order <= notice.order || !notice.ahead.includes(entry.id)) continue;
      const wasAhead: boolean = entry.atMs >= next.order;
      const { atMs, day }: Omit<Moment, 'utcOffsetMinutes'> = wasAhead
        ? { atMs: next.order - 1, day: next.day }
        : entry;
      log[at] = next = { ...entry, atMs, day, order: atMs, leastDay: undefined, wasAhead };
    }
    log.sort(byOrder);
  }
  return log;
}

export function liveReviews(entries: LogEntry[]): ReviewEntry[] {
  return liveEntries(entries).filter((entry) => entry.type === 'review');
}

/** What the learner did, before it has its place in a card's log. */
export interface Recording {
  /** Reuse it when trying again: an id is recorded once, however often it is sent. */
  id: string;
  cardKey: string;
  action: Exclude<Action, { type: 'undo' | 'link' | 'clock' }>;
  now: Moment;
}

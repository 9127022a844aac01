import { liveEntries, type Interval, type LogEntry } from '../../../scheduling/log';
import { ratingOf } from '../../../scheduling/memory-model';
import type { Schedule } from '../../../scheduling/schedule';
import type { StudyDay } from '../../../scheduling/study-day';
import { PHASES, QUEUES } from '../read/card-rows';
import { REVIEW_TYPES, type ReviewRow } from '../read/review-rows';

/** The day on which an exported collection says that it was made: 1 January 2000. */
export const FIRST_DAY: StudyDay = 10_957;
/** Anki's starting ease. Only its older scheduler uses one. */
const FACTOR = 2500;
const RED_FLAG = 1;

/** Without `decay`, Anki draws the steeper forgetting curve of FSRS-5. `dr` is the desired retention. */
interface Curve {
  decay: number;
  dr: number;
}

/** The columns of Anki's table of cards that tell where a card stands. */
export function scheduleColumns(
  schedule: Schedule,
  position: number,
  curve: Curve,
): Record<string, number | string> {
  const { phase, due, memory, lastReview, suspended, step } = schedule;
  const inSteps = phase === 'learning' || phase === 'relearning';
  const dayQueue = inSteps ? QUEUES.dayLearning : QUEUES.review;
  const queue = !due ? QUEUES.new : 'day' in due ? dayQueue : QUEUES.learning;
  const waitedDays = due && 'day' in due && lastReview ? due.day - lastReview.day : 0;
  const state = memory &&
    lastReview && {
      s: memory.stability,
      d: memory.difficulty,
      ...curve,
      lrt: Math.floor(lastReview.atMs / 1000),
    };
  return {
    type: PHASES.indexOf(phase),
    queue: suspended ? QUEUES.suspended : queue,
    due: !due ? position : 'day' in due ? due.day - FIRST_DAY : Math.round(due.atMs / 1000),
    ivl: phase === 'review' || phase === 'relearning' ? Math.max(1, waitedDays) : 0,
    factor: due ? FACTOR : 0,
    reps: schedule.reviews,
    lapses: schedule.lapses,
    left: !inSteps ? 0 : phase === 'learning' && step === 0 ? 2 : 1,
    flags: schedule.flagged ? RED_FLAG : 0,
    data: JSON.stringify(state ? { ...state, pos: position } : {}),
  };
}

/** A card's reviews and resets as rows of Anki's log. */
export function reviewRows(log: LogEntry[]): Omit<ReviewRow, 'cardId'>[] {
  const rows: Omit<ReviewRow, 'cardId'>[] = [];
  for (const entry of liveEntries(log)) {
    const atMs = Math.round(entry.atMs);
    const previousInterval = rows.at(-1)?.interval ?? 0;
    if (entry.type === 'reset')
      rows.push({
        atMs,
        previousInterval,
        button: 0,
        interval: 0,
        factor: 0,
        tookMs: 0,
        type: REVIEW_TYPES.manual,
      });
    if (entry.type !== 'review') continue;
    // Two devices may each have learnt the card. Anki takes learning after a review for a reset.
    const last = rows.at(-1);
    const isPastLearning = last && last.button > 0 && last.type !== REVIEW_TYPES.learning;
    const isLearning = entry.phase === 'new' || entry.phase === 'learning';
    const stepType = isPastLearning ? REVIEW_TYPES.relearning : REVIEW_TYPES.learning;
    rows.push({
      atMs,
      previousInterval,
      button: ratingOf(entry.grade),
      interval: intervalColumn(entry.interval),
      factor: FACTOR,
      tookMs: Math.round(entry.tookMs),
      type: isLearning
        ? stepType
        : REVIEW_TYPES[entry.phase === 'review' ? 'review' : 'relearning'],
    });
  }
  return rows;
}

function intervalColumn(interval: Interval): number {
  return 'days' in interval ? interval.days : -Math.round(interval.minutes * 60);
}

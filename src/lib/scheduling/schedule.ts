import { seenIn, withGlimpses, type LastSeen } from '../cards/answer';
import { hasPrograms } from '../cards/kinds';
import type { LogEntry, Phase, ReviewEntry } from './log';
import type { Memory, MemoryModel } from './memory-model';
import { nextStep } from './steps';
import { MINUTE_MS, type StudyDay } from './study-day';

/** Where a card stands. It is always equal to a replay of the card's log. */
export interface Schedule {
  phase: Phase;
  step: number;
  memory: Memory | null;
  /** `clockDay` is the day that the clock showed, where that was behind. */
  lastReview: { day: StudyDay; atMs: number; clockDay?: StudyDay } | null;
  /** An instant during learning steps, a study day after them, null while new. */
  due: { atMs: number } | { day: StudyDay } | null;
  reviews: number;
  lapses: number;
  lastSeen: LastSeen;
  /** The last Again or wrong answer. Absent until then, which keeps its index small. */
  missedAtMs?: number;
  /** Compiles and fix cards: whether each of the last few answers was right, oldest first. */
  recentlyRight: boolean[];
  suspended: boolean;
  flagged: boolean;
  skippedUntil: StudyDay | null;
  /** Every key that a card that moved between decks has had, sorted. They share this schedule. */
  keys?: string[];
  /** The highest `order` in the card's log, undone entries included. */
  lastOrder: number;
}

export const NEW_SCHEDULE: Schedule = {
  phase: 'new',
  step: 0,
  memory: null,
  lastReview: null,
  due: null,
  reviews: 0,
  lapses: 0,
  lastSeen: {},
  recentlyRight: [],
  suspended: false,
  flagged: false,
  skippedUntil: null,
  lastOrder: 0,
};

const LEECH_LAPSES = 8;
const RECENT_ANSWERS = 5;

export function isLeech({ lapses }: Schedule): boolean {
  return lapses >= LEECH_LAPSES;
}

export function elapsedDays({ lastReview }: Schedule, today: StudyDay): number {
  if (!lastReview) return 0;
  const { day, clockDay = day } = lastReview;
  // While a clock stays behind, its own days are the measure.
  return Math.max(0, today - (today < day ? clockDay : day));
}

/** One step of a replay. An `undo` or a `clock` cannot be applied this way: it takes a whole replay. */
export function applyEntry(before: Schedule, entry: LogEntry, model: MemoryModel): Schedule {
  const schedule = { ...before, lastOrder: entry.order };
  switch (entry.type) {
    case 'review':
      return applyReview(schedule, entry, model);
    case 'reschedule':
      return {
        ...schedule,
        phase: entry.phase,
        step: entry.phase === schedule.phase ? schedule.step : 0,
        due: entry.due,
        memory: entry.replacesMemory ? entry.memory : (schedule.memory ?? entry.memory),
        lastReview: schedule.lastReview ?? { day: entry.day, atMs: entry.atMs },
      };
    case 'reset': {
      const { lastSeen, suspended, flagged, lastOrder, keys } = schedule;
      return { ...NEW_SCHEDULE, lastSeen, suspended, flagged, lastOrder, ...(keys && { keys }) };
    }
    case 'link':
      return {
        ...schedule,
        keys: [...new Set([...(schedule.keys ?? []), entry.cardKey, entry.to])].sort(),
      };
    case 'suspend':
      return { ...schedule, suspended: entry.on };
    case 'flag':
      return { ...schedule, flagged: entry.on };
    case 'skip':
      return { ...schedule, skippedUntil: entry.untilDay };
    case 'seen':
      return { ...schedule, lastSeen: withGlimpses(schedule.lastSeen, entry.programs) };
    case 'undo':
    case 'clock':
      return schedule;
  }
}

function applyReview(schedule: Schedule, review: ReviewEntry, model: MemoryModel): Schedule {
  const { phase, step, memory, lastReview } = schedule;
  const { grade, interval, day, atMs, order, answer } = review;
  // Anki's learning steps may last days, and a miss on one is no lapse.
  const isLapse = grade === 'again' && phase === 'review' && review.phase === 'review';
  const elapsed = elapsedDays(schedule, day);
  // No answer comes before the last one, whatever the clock or the zone says.
  const trueDay = Math.max(review.leastDay ?? day, (lastReview?.day ?? day) + elapsed);
  const reviewed: Schedule = {
    ...schedule,
    memory: model.afterReview(memory, elapsed, grade),
    lastReview: { day: trueDay, atMs, ...(trueDay > day + 1 && { clockDay: day }) },
    reviews: schedule.reviews + 1,
    lapses: schedule.lapses + Number(isLapse),
    lastSeen: answer ? withSeen(schedule.lastSeen, seenIn(answer), order) : schedule.lastSeen,
    recentlyRight:
      answer && hasPrograms(answer.kind)
        ? [...schedule.recentlyRight, answer.right ?? grade !== 'again'].slice(-RECENT_ANSWERS)
        : schedule.recentlyRight,
    skippedUntil: null,
    ...((grade === 'again' || answer?.right === false) && { missedAtMs: atMs }),
  };
  if ('days' in interval) {
    // A clock that was ahead made the last gap look long, and so the interval too.
    const most = review.wasAhead ? Math.ceil(reviewed.memory!.stability) : Infinity;
    const due = { day: day + Math.min(interval.days, most) };
    return { ...reviewed, phase: 'review', step: 0, due };
  }
  return {
    ...reviewed,
    phase: phase === 'new' || phase === 'learning' ? 'learning' : 'relearning',
    step: nextStep(phase, step, grade)?.step ?? step,
    due: { atMs: atMs + interval.minutes * MINUTE_MS },
  };
}

function withSeen(lastSeen: LastSeen, ids: string[], order: number): LastSeen {
  return { ...lastSeen, ...Object.fromEntries(ids.map((id, at) => [id, order + at / ids.length])) };
}

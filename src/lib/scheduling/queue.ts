import type { DaySnapshot, Track } from './day-snapshot';
import { firstDueDayAfter } from './load';
import type { MemoryModel } from './memory-model';
import type { QueuedCard } from './queued-card';
import { elapsedDays } from './schedule';
import type { Moment, StudyDay } from './study-day';
import { planTrack, stepDueAtMs, type TrackPlan } from './track';

export interface DayPlan extends Record<Track, TrackPlan> {
  next: QueuedCard | null;
  counts: { newCards: number; learning: number; reviews: number };
  /** The sum of `counts`: zero exactly when `next` is null. */
  total: number;
  /** When cards come again, once today's are done. */
  resumes: { atMs: number } | { day: StudyDay } | null;
}

/** The one source of both the counts and the next card, so that they cannot disagree. */
export function planDay(
  snapshot: DaySnapshot,
  now: Moment,
  model: MemoryModel,
  justAnswered?: string,
): DayPlan {
  const [course, own] = [planTrack(snapshot, 'course', now), planTrack(snapshot, 'own', now)];
  const steps = [...course.steps, ...own.steps].sort(
    (a, b) => stepDueAtMs(a, now) - stepDueAtMs(b, now),
  );
  const newCards = course.newCards.length + own.newCards.length;
  const reviews = course.reviews.length + own.reviews.length;

  const nextOf = ({ done, newCards, reviews }: TrackPlan): QueuedCard | undefined => {
    // New cards are spread evenly among the reviews.
    const newIsBehind =
      (done.newCards + 1) * (reviews.length + 1) <= (done.reviews + 1) * newCards.length;
    return newIsBehind || reviews.length === 0
      ? newCards[0]
      : mostWorthSaving(reviews, now.day, model);
  };
  const pickNext = (): QueuedCard | undefined => {
    if (steps[0] && stepDueAtMs(steps[0], now) <= now.atMs) return steps[0];
    // The tracks take turns, so that one who stops early has had some of each.
    const [first, second] = course.done.answers < own.done.answers ? [course, own] : [own, course];
    return (
      nextOf(first) ?? nextOf(second) ?? steps.find(({ key }) => key !== justAnswered) ?? steps[0]
    );
  };

  const atMs = Math.min(course.laterStepAtMs, own.laterStepAtMs);
  const day = course.goesOn || own.goesOn ? now.day + 1 : firstDueDayAfter(snapshot.load, now.day);
  return {
    course,
    own,
    next: pickNext() ?? null,
    counts: { newCards, learning: steps.length, reviews },
    total: newCards + steps.length + reviews,
    resumes: atMs < Infinity ? { atMs } : day === null ? null : { day },
  };
}

/**
 * The card that has waited longest, and of those the most faded. In simulation this leaves more
 * recalled than taking the freshest or the fastest fading first, and it can pass no card over.
 */
function mostWorthSaving(cards: QueuedCard[], today: StudyDay, model: MemoryModel): QueuedCard {
  const firstDay = Math.min(...cards.map(({ dueDay }) => dueDay ?? today));
  const recall = ({ schedule }: QueuedCard): number =>
    schedule.memory ? model.retrievability(schedule.memory, elapsedDays(schedule, today)) : 0;
  return cards
    .filter(({ dueDay }) => dueDay === firstDay)
    .reduce((best, other) => (recall(other) < recall(best) ? other : best));
}

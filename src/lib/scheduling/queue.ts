import { dueBy, firstDueDayAfter, type Load } from './load';
import type { MemoryModel } from './memory-model';
import { FIRST_OWN_RANK, type QueuedCard } from './queued-card';
import { elapsedDays } from './schedule';
import type { Settings } from './settings';
import { MINUTE_MS, type Moment, type StudyDay } from './study-day';
import type { Tally } from './tally';

export const LEARN_AHEAD_MS = 20 * MINUTE_MS;

/** How far one day's tally may go, limits or not, because the learner asked for more. */
export interface Extra {
  day: StudyDay;
  newCards: number;
  reviews: number;
}

/** All that is needed to plan a day. Its size depends on the daily limits, not on the collection. */
export interface DaySnapshot {
  settings: Settings;
  tally: Tally;
  extra: Extra;
  /** The counts of the deck being studied, or of all. */
  load: Load;
  /** The heads of the three queues. */
  cards: QueuedCard[];
}

export interface DayPlan {
  next: QueuedCard | null;
  counts: { newCards: number; learning: number; reviews: number };
  /** The sum of `counts`: zero exactly when `next` is null. */
  total: number;
  /** Due reviews that do not fit in today's limit. New cards wait on a day that had any. */
  backlog: number;
  /** When cards come again, once today's are done. */
  resumes: { atMs: number } | { day: StudyDay } | null;
}

export function allowance({
  settings,
  tally,
  extra,
}: Omit<DaySnapshot, 'load' | 'cards'>): Omit<Extra, 'day'> {
  return {
    newCards: Math.max(0, Math.max(settings.newPerDay, extra.newCards) - tally.newCards),
    reviews: Math.max(0, Math.max(settings.reviewsPerDay, extra.reviews) - tally.reviews),
  };
}

/** The one source of both the counts and the next card, so that they cannot disagree. */
export function planDay(
  snapshot: DaySnapshot,
  now: Moment,
  model: MemoryModel,
  justAnswered?: string,
): DayPlan {
  const { cards, load, tally, settings, extra } = snapshot;
  const allowed = allowance(snapshot);
  const dueByDate = cards.filter(({ dueDay }) => dueDay !== undefined && dueDay <= now.day);
  const skipped = dueByDate.filter(({ schedule }) => schedule.phase !== 'review');
  const dueReviews = dueByDate.filter(({ schedule }) => schedule.phase === 'review');
  const skippedNew = skipped.filter(({ schedule }) => schedule.phase === 'new');

  const reviewsLeft = dueBy(load, now.day) - skipped.length;
  const backlog = Math.max(0, reviewsLeft - allowed.reviews);
  const reviewCount = Math.min(dueReviews.length, allowed.reviews);
  const unseen = [...skippedNew, ...cards.filter(({ newRank }) => newRank !== undefined)];
  // It holds all day, so that clearing the last of a backlog does not bring a flood of new cards.
  const isBehind = tally.reviews + reviewsLeft > settings.reviewsPerDay;
  const newAllowed = isBehind ? Math.max(0, extra.newCards - tally.newCards) : allowed.newCards;
  const newCount = Math.min(unseen.length, newAllowed);

  const steps = [
    ...cards.filter(({ dueAtMs }) => dueAtMs !== undefined),
    ...skipped.filter((card) => !skippedNew.includes(card)),
  ]
    .map((card) => ({ card, atMs: stepDueAtMs(card, now) }))
    .sort((a, b) => a.atMs - b.atMs);
  const learning = steps.filter(({ atMs }) => atMs <= now.atMs + LEARN_AHEAD_MS);

  const pickNext = (): QueuedCard | null => {
    if (learning[0]?.atMs <= now.atMs) return learning[0].card;
    // New cards are spread evenly among the reviews.
    const newIsBehind = (tally.newCards + 1) * (reviewCount + 1) <= (tally.reviews + 1) * newCount;
    if (newCount > 0 && (reviewCount === 0 || newIsBehind)) return nextNewCard(unseen, tally);
    if (reviewCount > 0) return mostWorthSaving(dueReviews, now.day, model);
    return (learning.find(({ card }) => card.key !== justAnswered) ?? learning[0])?.card ?? null;
  };
  return {
    next: pickNext(),
    counts: { newCards: newCount, learning: learning.length, reviews: reviewCount },
    total: newCount + learning.length + reviewCount,
    backlog,
    resumes: resumption(
      snapshot,
      now,
      steps[learning.length]?.atMs,
      backlog > 0 || skippedNew.length > 0,
    ),
  };
}

/** A step that began "in the future" means that the clock was set back: it must not hide the card. */
function stepDueAtMs({ dueAtMs, schedule }: QueuedCard, now: Moment): number {
  const beganAtMs = schedule.lastReview?.atMs ?? 0;
  return dueAtMs === undefined || beganAtMs > now.atMs + MINUTE_MS ? now.atMs : dueAtMs;
}

/** The course and the learner's own decks take turns, so that a large import starves neither. */
function nextNewCard(unseen: QueuedCard[], tally: Tally): QueuedCard {
  const inOrder = [...unseen].sort((a, b) => a.rank - b.rank);
  const firstOwn = inOrder.find(({ rank }) => rank >= FIRST_OWN_RANK);
  return firstOwn && tally.newCards % 2 === 0 ? firstOwn : inOrder[0];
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

function resumption(
  { load, settings }: DaySnapshot,
  now: Moment,
  nextStepAtMs: number | undefined,
  hasLeftovers: boolean,
): DayPlan['resumes'] {
  if (nextStepAtMs !== undefined) return { atMs: nextStepAtMs };
  if (hasLeftovers || (load.newCards > 0 && settings.newPerDay > 0)) return { day: now.day + 1 };
  const day = firstDueDayAfter(load, now.day);
  return day === null ? null : { day };
}

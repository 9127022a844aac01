import { dueBy, type Load } from '../load';
import type { QueuedCard } from '../queued-card';
import { MINUTE_MS, type StudyDay } from '../study-day';
import { DAYS_AHEAD, type CourseTally } from './course-tally';
import type { CoursePace } from './pace';

/** A day that runs slower than planned is cut short once it would take this many budgets. */
const OVERRUN = 1.15;

export interface Budget {
  minutes: number;
  pace: CoursePace;
  today: StudyDay;
  done: CourseTally;
  /** Of the whole course. */
  load: Load;
}

/** The course's cards that could be shown today, each queue in the order of study. */
export interface Waiting {
  steps: QueuedCard[];
  reviews: QueuedCard[];
  newCards: QueuedCard[];
}

/**
 * How many cards of each queue fit in what is left of today: reviews first, then new cards. A card
 * is charged at the learner's usual pace, so that the count falls by one an answer, and the day
 * does not grow for one who is quick. The clock only ever shortens it.
 */
export function fitDay(budget: Budget, waiting: Waiting): Record<keyof Waiting, number> {
  const { minutes, pace, today, done } = budget;
  const budgetMs = minutes * MINUTE_MS;
  const answerMs = pace.cardMs() / (1 + pace.misses);
  const clockLeftMs = budgetMs * OVERRUN - done.tookMs;
  // Today's misses always get their second try. Those left over from another day need the time.
  const secondTries = waiting.steps.filter(({ schedule }) => schedule.lastReview?.day === today);
  const steps = Math.min(
    waiting.steps.length,
    Math.max(secondTries.length, Math.ceil(clockLeftMs / answerMs)),
  );

  let plannedLeftMs = budgetMs;
  for (const kind in done.firstTries) plannedLeftMs -= done.firstTries[kind] * pace.cardMs(kind);
  // With half a card's grace, days end as often over the budget as under it.
  let leftMs = Math.min(plannedLeftMs, clockLeftMs - steps * answerMs) + pace.cardMs() / 2;
  const take = (cards: QueuedCard[]): number => {
    const tooMany = cards.findIndex(({ kind }) => (leftMs -= pace.cardMs(kind)) < 0);
    return tooMany < 0 ? cards.length : tooMany;
  };
  const reviews = take(waiting.reviews);
  const newCards = take(waiting.newCards.slice(0, newCardsThatFit(budget)));
  if (done.answers + steps + reviews + newCards > 0) return { steps, reviews, newCards };
  // However short the budget, a day has a card.
  const review = Math.min(1, waiting.reviews.length);
  return { steps, reviews: review, newCards: dueBy(budget.load, today + DAYS_AHEAD) ? 0 : 1 };
}

/** How many more new cards leave room for all the reviews of the next days, theirs included. */
function newCardsThatFit({ minutes, pace, today, done, load }: Budget): number {
  const room = ((DAYS_AHEAD + 1) * minutes * MINUTE_MS) / pace.cardMs();
  // As it stood when the day began, so that the answer is the same all day.
  const due = dueBy(load, today + DAYS_AHEAD) + done.reviews - done.dueSoon;
  // A missed card is back the next day, and again soon after.
  const visits = 1 + 2 * pace.misses;
  return Math.max(0, Math.round((room - due * visits) / (visits + 1)) - done.newCards);
}

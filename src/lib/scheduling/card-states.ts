import type { QueuedCard } from './queued-card';
import { isLeech } from './schedule';
import type { Moment } from './study-day';
import { LEARN_AHEAD_MS } from './track';

export type CardState = 'new' | 'learning' | 'review' | 'due' | 'suspended' | 'flagged' | 'leech';

/** A card is new, learning or in review, and may be in any of the other states as well. */
export function isInState(card: QueuedCard, state: CardState, now: Moment): boolean {
  const { schedule, dueDay = Infinity, dueAtMs = Infinity } = card;
  switch (state) {
    case 'new':
    case 'review':
      return schedule.phase === state;
    case 'learning':
      return schedule.phase === 'learning' || schedule.phase === 'relearning';
    case 'due':
      // The daily limits aside. A new card that was skipped has a day, but is not due.
      return (
        schedule.phase !== 'new' && (dueDay <= now.day || dueAtMs <= now.atMs + LEARN_AHEAD_MS)
      );
    case 'suspended':
    case 'flagged':
      return schedule[state];
    case 'leech':
      return isLeech(schedule);
  }
}

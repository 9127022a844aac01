import { isInState, type CardState } from '$lib/scheduling/card-states';
import type { QueuedCard } from '$lib/scheduling/queued-card';
import { MINUTE_MS, type Moment } from '$lib/scheduling/study-day';
import { describeInterval } from '$lib/ui/words';

export const STATE_NAMES: Record<CardState, string> = {
  new: 'New',
  learning: 'Learning',
  review: 'Review',
  due: 'Due',
  suspended: 'Suspended',
  flagged: 'Flagged',
  leech: 'Leech',
};

/** When the card comes next, or why it does not, in a word or three. */
export function describeStanding(card: QueuedCard, now: Moment): string {
  const { retired, deckOff, schedule, dueDay, dueAtMs } = card;
  if (retired) return 'Removed';
  if (schedule.suspended) return 'Suspended';
  if (deckOff) return 'Deck off';
  if (isInState(card, 'due', now)) return 'Due';
  if (dueAtMs !== undefined)
    return `In ${describeInterval({ minutes: (dueAtMs - now.atMs) / MINUTE_MS })}`;
  if (dueDay === undefined || dueDay <= now.day) return 'New';
  return dueDay === now.day + 1 ? 'Tomorrow' : `In ${describeInterval({ days: dueDay - now.day })}`;
}

import type { ReviewEntry } from '$lib/scheduling/log';
import { planDay } from '$lib/scheduling/queue';
import type { QueuedCard } from '$lib/scheduling/queued-card';
import type { Moment } from '$lib/scheduling/study-day';
import { countReview } from '$lib/scheduling/tally';
import type { Today } from '$lib/storage/study/day';

/** The card that would follow a Good on `shown`. */
export function likelyNext(
  { day, model }: Today,
  { key, kind, schedule }: QueuedCard,
  now: Moment,
): QueuedCard | null {
  const tally = structuredClone(day.tally);
  const good = {
    cardKey: key,
    grade: 'good',
    phase: schedule.phase,
    tookMs: 0,
    interval: { minutes: 0 },
    answer: kind && { kind, right: true },
  };
  countReview(tally, good as ReviewEntry, 1);
  const cards = day.cards.filter((card) => card.key !== key);
  return planDay({ ...day, tally, cards }, now, model).next;
}

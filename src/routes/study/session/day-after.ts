import { ALL_DECKS, countCard, type Load } from '$lib/scheduling/load';
import { planDay } from '$lib/scheduling/queue';
import type { Moment } from '$lib/scheduling/study-day';
import { countReview } from '$lib/scheduling/tally';
import { trackOf } from '$lib/scheduling/track';
import type { StoredDay, Today } from '$lib/storage/study/day';
import type { Recorded } from '$lib/storage/log/record';

/** Null where storage must be asked. Only it can say that the day is done. */
export function todayAfter(
  { day: before, model }: Today,
  recorded: Recorded,
  now: Moment,
): Today | null {
  const day = dayAfter(before, recorded, now);
  const plan = day && planDay(day, now, model, recorded.after.key);
  return day && plan?.next ? { day, plan, model } : null;
}

/** The day as storage has it after one entry, without reading it again. Null where only storage knows. */
export function dayAfter(day: StoredDay, recorded: Recorded, now: Moment): StoredDay | null {
  const { entry, before, after } = recorded;
  const known = day.cards.find(({ key }) => key === before.key);
  const isInStep = before !== after && known?.schedule.lastOrder === before.schedule.lastOrder;
  // A card set aside uses none of the day's limit, so another must be read to take its place.
  if (!isInStep || entry.type !== 'review' || now.day !== day.now.day) return null;
  // A new card of a skipped deck decides which new cards follow it.
  if (entry.phase === 'new' && day.level?.skipped.includes(before.deckId)) return null;

  const recounted = (load: Load): Load => {
    const copy = { ...load, dueByDay: { ...load.dueByDay } };
    countCard(copy, before, -1);
    countCard(copy, after, 1);
    return copy;
  };
  const tally = structuredClone(day.tally);
  countReview(tally, entry, 1);
  const wholeLoad = recounted(day.wholeLoad);
  return {
    ...day,
    now,
    tally,
    wholeLoad,
    load: day.load.scope === ALL_DECKS ? wholeLoad : recounted(day.load),
    courseLoad: trackOf(before.key) === 'course' ? recounted(day.courseLoad) : day.courseLoad,
    cards: day.cards.map((card) => (card === known ? after : card)),
    undoCount: day.undoCount + 1,
  };
}

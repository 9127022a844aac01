import type { LogEntry, Phase, ReviewEntry } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import type { QueuedCard } from '$lib/scheduling/queued-card';
import { elapsedDays, isLeech } from '$lib/scheduling/schedule';
import type { Settings } from '$lib/scheduling/settings';
import { MINUTE_MS, type Moment } from '$lib/scheduling/study-day';
import { describeInterval, GRADE_NAMES } from '$lib/ui/words';
import { describeStanding } from '../card-words';

const PHASE_NAMES: Record<Phase, string> = {
  new: 'New',
  learning: 'Learning',
  review: 'Review',
  relearning: 'Relearning',
};

export function scheduleFacts(card: QueuedCard, settings: Settings, now: Moment): string[][] {
  const { schedule } = card;
  const { phase, reviews, lapses, memory } = schedule;
  const standing = describeStanding(card, now);
  const facts = [
    ['State', PHASE_NAMES[phase]],
    ['Next', { New: 'In its turn', Due: 'Today' }[standing] ?? standing],
  ];
  if (!memory) return facts;
  const recall = new MemoryModel(settings).retrievability(memory, elapsedDays(schedule, now.day));
  const days = Math.round(memory.stability);
  return [
    ...facts,
    ['Reviews', String(reviews)],
    ['Lapses', isLeech(schedule) ? `${lapses}, a leech` : String(lapses)],
    ['Chance of recall', `${Math.round(recall * 100)}%`],
    ['Stability', days === 0 ? 'Under a day' : describeInterval({ days })],
    ['Difficulty', `${memory.difficulty.toFixed(1)} of 10`],
  ];
}

/** The date and time on the learner's clock then, wherever they are now. */
export function describeMoment({ atMs, utcOffsetMinutes }: Moment): string {
  return new Date(atMs + utcOffsetMinutes * MINUTE_MS).toLocaleString('en-GB', {
    dateStyle: 'medium',
    timeStyle: 'short',
    timeZone: 'UTC',
  });
}

export function describeEntry(entry: LogEntry): { what: string; details?: string } {
  switch (entry.type) {
    case 'review':
      return describeReview(entry);
    case 'reschedule':
      return { what: 'Due date imported' };
    case 'link':
      return { what: 'Moved from another deck' };
    case 'seen':
      return { what: 'Seen outside a review' };
    case 'reset':
      return { what: 'Reset' };
    case 'suspend':
      return { what: entry.on ? 'Suspended' : 'Unsuspended' };
    case 'flag':
      return { what: entry.on ? 'Flagged' : 'Unflagged' };
    case 'skip':
      return { what: 'Skipped for the day' };
    case 'clock':
      return { what: 'Dates corrected' };
    case 'undo':
      return { what: 'Undone' };
  }
}

function describeReview({ grade, answer, tookMs, interval }: ReviewEntry): {
  what: string;
  details: string;
} {
  const details = [
    typeof answer?.right === 'boolean' && `Answered ${answer.right ? 'right' : 'wrong'}`,
    tookMs > 0 && `${Math.ceil(tookMs / 1000)} s`,
    `next in ${describeInterval(interval)}`,
  ];
  return {
    what: GRADE_NAMES[grade],
    details: details.filter(Boolean).join(' · '),
  };
}

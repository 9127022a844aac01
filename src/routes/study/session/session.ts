import type { Answer, Grade } from '$lib/cards/answer';
import type { StoredDay } from '$lib/storage/study/day';
import type { StudyCard } from '$lib/storage/study/study-card';

/** One showing of a card. The same card gets a new `id` when it comes round again. */
export interface Showing extends StudyCard {
  id: string;
  sinceMs: number;
  /** Of the ready card, whose program was drawn ahead. */
  seed?: string;
}

/** A sample asks whether the learner knows a deck without its lesson. */
export function isLessonDue({ deck, queued, isLessonRead }: StudyCard, day: StoredDay): boolean {
  return (
    Boolean(deck.lesson) &&
    !isLessonRead &&
    queued.schedule.phase === 'new' &&
    queued.key !== day.sampleKey
  );
}

/** A way to go on from an answered card. */
export interface Exit {
  grade: Grade;
  label: string;
  /** When the card would come back. */
  wait: string;
  take: (answer: Answer) => void;
  /** Makes this the exit if the card is left without one. Call the result when the card has gone. */
  hold?: (answer: Answer) => () => void;
}

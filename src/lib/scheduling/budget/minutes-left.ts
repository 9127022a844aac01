import type { DaySnapshot, Track } from '../day-snapshot';
import type { DayPlan } from '../queue';
import { MINUTE_MS } from '../study-day';
import { trackTally } from '../track';
import { answerPace } from '../forecast/answer-pace';
import { coursePace } from './pace';

/** Answers that an own card takes in a day, with its learning steps. */
const ANSWERS_WHEN_NEW = 2.5;
const ANSWERS_WHEN_DUE = 1.1;

/** What the rest of today's plan will take, at the learner's pace. */
export function minutesLeft(
  { earlier, tally }: DaySnapshot,
  { course, own }: DayPlan,
): Record<Track, number> {
  const pace = coursePace(earlier);
  const courseMs = [...course.steps, ...course.reviews, ...course.newCards].reduce(
    (sum, { kind }) => sum + pace.cardMs(kind),
    0,
  );
  const { answerMs } = answerPace([...earlier, tally].map((day) => trackTally(day, 'own')));
  const ownAnswers =
    own.steps.length +
    own.reviews.length * ANSWERS_WHEN_DUE +
    own.newCards.length * ANSWERS_WHEN_NEW;
  return { course: courseMs / MINUTE_MS, own: (ownAnswers * answerMs) / MINUTE_MS };
}

import { isBuiltIn } from '../cards/deck';
import { countCourseReview, emptyCourseTally, type CourseTally } from './budget/course-tally';
import type { ReviewEntry } from './log';
import { countAnswer, type Scores } from './scores';
import type { StudyDay } from './study-day';

/** The sums of one study day's reviews, undone ones left out. */
export interface Tally {
  day: StudyDay;
  answers: number;
  tookMs: number;
  /** First answers to new cards. */
  newCards: number;
  /** Answers to cards that had left the learning steps, and how many of those were not Again. */
  reviews: number;
  recalled: number;
  scores: Scores;
  /** The course's part of the day. Absent if it has none. */
  course?: CourseTally;
}

/** What the course's part of a day and the own decks' part both have. */
export type TrackTally = Pick<Tally, 'answers' | 'tookMs' | 'newCards' | 'reviews'>;

export function emptyTally(day: StudyDay): Tally {
  return { day, answers: 0, tookMs: 0, newCards: 0, reviews: 0, recalled: 0, scores: {} };
}

/** Adds a review to the sums, or with -1 takes it out. It changes `tally` in place. */
export function countReview(tally: Tally, review: ReviewEntry, sign: 1 | -1): void {
  tally.answers += sign;
  tally.tookMs += sign * review.tookMs;
  if (review.answer) countAnswer(tally.scores, review.answer, review.grade, sign);
  if (isBuiltIn(review.cardKey)) {
    countCourseReview((tally.course ??= emptyCourseTally()), review, sign);
    if (tally.course.answers === 0) delete tally.course;
  }
  if (review.phase === 'new') tally.newCards += sign;
  if (review.phase !== 'review') return;
  tally.reviews += sign;
  if (review.grade !== 'again') tally.recalled += sign;
}

/** Adds each number in `more`, however deep, to the same place in `sums`. It changes `sums` in place. */
export function addSums(sums: object, more: object): void {
  const target = sums as Record<string, unknown>;
  for (const [name, value] of Object.entries(more)) {
    if (typeof value === 'number') target[name] = ((target[name] as number) ?? 0) + value;
    else if (Object.hasOwn(target, name)) addSums(target[name] as object, value);
    else target[name] = structuredClone(value);
  }
}

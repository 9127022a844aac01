import { isBuiltIn } from '../cards/deck';
import { emptyCourseTally } from './budget/course-tally';
import { fitDay, type Waiting } from './budget/fit-day';
import { coursePace } from './budget/pace';
import type { DaySnapshot, Quota, Track } from './day-snapshot';
import { ALL_DECKS, dueBy, type Load } from './load';
import type { QueuedCard } from './queued-card';
import { MINUTE_MS, type Moment } from './study-day';
import type { Tally, TrackTally } from './tally';

export const LEARN_AHEAD_MS = 20 * MINUTE_MS;

/** A track's cards for the rest of today. */
export interface TrackPlan extends Waiting {
  /** Today's answers so far. */
  done: TrackTally;
  /** Due reviews that do not fit in today. New cards wait on a day that had any. */
  backlog: number;
  /** All its new cards, today's or not. */
  unseen: number;
  /** Whether tomorrow has cards that today left. */
  goesOn: boolean;
  /** When the first step falls due that is too far off to be shown now. */
  laterStepAtMs: number;
}

type Counted = Omit<DaySnapshot, 'cards'>;

export function trackOf(keyOrDeckId: string): Track {
  return isBuiltIn(keyOrDeckId) ? 'course' : 'own';
}

export function trackTally(tally: Tally, track: Track): TrackTally {
  const { course = emptyCourseTally() } = tally;
  const own = (name: keyof TrackTally): number => tally[name] - course[name];
  if (track === 'course') return course;
  return {
    answers: own('answers'),
    tookMs: own('tookMs'),
    newCards: own('newCards'),
    reviews: own('reviews'),
  };
}

/** A track's share of a count of the cards being studied. */
export function trackCount(
  { load, courseLoad }: Pick<Counted, 'load' | 'courseLoad'>,
  track: Track,
  count: (load: Load) => number,
): number {
  if (load.scope !== ALL_DECKS) return trackOf(load.scope) === track ? count(load) : 0;
  return track === 'course' ? count(courseLoad) : count(load) - count(courseLoad);
}

/** What is left of `limit` today, or of what the learner asked for beyond it. */
export function allowance({ tally, extra }: Counted, track: Track, limit: Quota): Quota {
  const done = trackTally(tally, track);
  const left = (name: keyof Quota): number =>
    Math.max(0, Math.max(limit[name], extra[track]?.[name] ?? 0) - done[name]);
  return { newCards: left('newCards'), reviews: left('reviews') };
}

/** A step that began "in the future" means that the clock was set back: it must not hide the card. */
export function stepDueAtMs({ dueAtMs, schedule }: QueuedCard, now: Moment): number {
  const beganAtMs = schedule.lastReview?.atMs ?? 0;
  return dueAtMs === undefined || beganAtMs > now.atMs + MINUTE_MS ? now.atMs : dueAtMs;
}

export function planTrack(snapshot: DaySnapshot, track: Track, now: Moment): TrackPlan {
  const { settings, tally } = snapshot;
  const cards = snapshot.cards.filter(({ key }) => trackOf(key) === track);
  const done = trackTally(tally, track);
  const dueByDate = cards.filter(({ dueDay }) => dueDay !== undefined && dueDay <= now.day);
  const inPhase = (ending: string): QueuedCard[] =>
    dueByDate.filter(({ schedule }) => schedule.phase.endsWith(ending));
  const [reviews, skippedNew] = [inPhase('review'), inPhase('new')];
  const newCards = [...skippedNew, ...cards.filter(({ newRank }) => newRank !== undefined)];
  const allSteps = [
    ...cards.filter(({ dueAtMs }) => dueAtMs !== undefined),
    ...inPhase('learning'),
  ].sort((a, b) => stepDueAtMs(a, now) - stepDueAtMs(b, now));
  const steps = allSteps.filter((card) => stepDueAtMs(card, now) <= now.atMs + LEARN_AHEAD_MS);
  const laterStep = allSteps[steps.length];
  const reviewsLeft =
    trackCount(snapshot, track, (load) => dueBy(load, now.day)) - dueByDate.length + reviews.length;

  const minutes = track === 'course' && settings.minutesPerDay;
  // It holds all day, so that clearing the last of a backlog does not bring a flood of new cards.
  const isBehind = done.reviews + reviewsLeft > settings.reviewsPerDay;
  let limit = { newCards: isBehind ? 0 : settings.newPerDay, reviews: settings.reviewsPerDay };
  let stepsLeftOut = 0;
  if (minutes) {
    const fit = fitDay(
      {
        minutes,
        pace: coursePace(snapshot.earlier),
        today: now.day,
        done: tally.course ?? emptyCourseTally(),
        load: snapshot.courseLoad,
      },
      { steps, reviews, newCards },
    );
    limit = { newCards: done.newCards + fit.newCards, reviews: done.reviews + fit.reviews };
    stepsLeftOut = steps.splice(0, steps.length - fit.steps).length;
  }

  const allowed = allowance(snapshot, track, limit);
  const backlog = Math.max(0, reviewsLeft - allowed.reviews);
  const unseen = trackCount(snapshot, track, (load) => load.newCards);
  return {
    steps,
    reviews: reviews.slice(0, allowed.reviews),
    newCards: newCards.slice(0, allowed.newCards),
    done,
    backlog,
    unseen,
    goesOn:
      backlog + skippedNew.length + stepsLeftOut + unseen * (minutes || settings.newPerDay) > 0,
    laterStepAtMs: laterStep ? stepDueAtMs(laterStep, now) : Infinity,
  };
}

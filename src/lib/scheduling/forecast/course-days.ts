import type { Grade } from '../../cards/answer';
import { BUILT_IN_PREFIX } from '../../cards/deck';
import { seededRandom } from '../../cards/random';
import { PACE_DAYS } from '../budget/pace';
import { nextIntervals } from '../intervals';
import { countCard, emptyLoad } from '../load';
import { MemoryModel } from '../memory-model';
import { queuedCard, type QueuedCard } from '../queued-card';
import { applyEntry } from '../schedule';
import type { Settings } from '../settings';
import { DAY_MS, type Moment, type StudyDay } from '../study-day';
import { emptyTally, type Tally } from '../tally';
import { planTrack, trackTally } from '../track';
import { answerPace, type Pace } from './answer-pace';
import { KNOWS_NEW_CARD, RECALLS_SAME_DAY, type ForecastDay } from './simulate-days';

export const COURSE_FORECAST_YEARS = 3;
const PASSES_A_REVIEW = 0.85;
/** An assumed chance weighs as much as this many measured answers. */
const ASSUMED_ANSWERS = 30;

export interface CourseOutset {
  settings: Settings;
  /** Today's, and those of the latest study days before it, oldest first. */
  tally: Tally;
  earlier: Tally[];
  /** Every card of the course. */
  cards: QueuedCard[];
}

export interface CourseDay extends ForecastDay {
  day: StudyDay;
  /** New cards still waiting when the day is over. */
  unseen: number;
}

export function courseAnswerPace({ earlier, tally }: CourseOutset): Pace {
  return answerPace([...earlier, tally].map((day) => trackTally(day, 'course')));
}

/**
 * The course from today, planned as the app plans it, for a learner who studies daily and is right
 * as often as lately. It runs for a year, and on from there while cards are unseen.
 */
export function* simulateCourse(outset: CourseOutset): Generator<CourseDay> {
  const { settings, tally: today } = outset;
  const latest = [...outset.earlier, today];
  const earlier = latest.slice(-PACE_DAYS);
  const model = new MemoryModel(settings);
  const random = seededRandom('course');
  const chances = {
    new: passShare(latest, 'met', KNOWS_NEW_CARD),
    review: passShare(latest, 'reviewed', PASSES_A_REVIEW),
    learning: RECALLS_SAME_DAY,
    relearning: RECALLS_SAME_DAY,
  };
  const cards = new Map(outset.cards.map((card) => [card.key, card]));
  const load = emptyLoad(BUILT_IN_PREFIX);
  for (const card of cards.values()) countCard(load, card, 1);

  /** Takes a card to its next due day, and returns the answers that took. */
  const study = (before: QueuedCard, now: Moment): number => {
    const { key, schedule } = before;
    const { phase } = schedule;
    const grade: Grade = random() < chances[phase] ? 'good' : 'again';
    const interval = nextIntervals(before, now.day, model, load.dueByDay)[grade];
    const entry = { ...now, id: '', cardKey: key, order: 0, grade, interval, phase, tookMs: 0 };
    const after = queuedCard(before, applyEntry(schedule, { ...entry, type: 'review' }, model));
    countCard(load, before, -1);
    countCard(load, after, 1);
    cards.set(key, after);
    return 'days' in interval ? 1 : 1 + study(after, now);
  };

  for (let ahead = 0; ahead < (load.newCards > 0 ? COURSE_FORECAST_YEARS : 1) * 365; ahead++) {
    const day = today.day + ahead;
    const now = { day, atMs: (day + 2) * DAY_MS, utcOffsetMinutes: 0 };
    const place = ({ dueDay, rank }: QueuedCard): number => dueDay ?? rank;
    const plan = planTrack(
      {
        settings,
        tally: ahead === 0 ? today : emptyTally(day),
        earlier,
        extra: { day },
        load,
        courseLoad: load,
        cards: [...cards.values()]
          .filter(({ dueDay = day }) => dueDay <= day)
          .sort((a, b) => place(a) - place(b)),
      },
      'course',
      now,
    );
    let { answers } = plan.done;
    for (const card of [...plan.steps, ...plan.reviews, ...plan.newCards])
      answers += study(card, now);
    yield { day, answers, isBehind: plan.backlog > 0, unseen: load.newCards };
  }
}

function passShare(tallies: Tally[], tries: 'met' | 'reviewed', assumed: number): number {
  let [asked, passed] = [ASSUMED_ANSWERS, ASSUMED_ANSWERS * assumed];
  for (const { course } of tallies) {
    const keys = Object.keys(course?.[tries] ?? {});
    asked += keys.length;
    passed += keys.filter((key) => !course?.missed[key]).length;
  }
  return passed / asked;
}

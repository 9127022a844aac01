import { seededRandom } from '../../cards/random';
import type { Load } from '../load';
import type { Phase } from '../log';
import { MemoryModel, type Memory } from '../memory-model';
import type { QueuedCard } from '../queued-card';
import type { Settings } from '../settings';
import { nextStep } from '../steps';
import type { StudyDay } from '../study-day';
import type { TrackTally } from '../tally';

const FORECAST_DAYS = 365;
const STAND_INS = 1000;
// FSRS says nothing of a first answer, nor of a second on the same day.
export const KNOWS_NEW_CARD = 0.6;
export const RECALLS_SAME_DAY = 0.9;

/** Where the learner's own decks stand. */
export interface Outset {
  settings: Settings;
  /** Today's. */
  tally: TrackTally & { day: StudyDay };
  load: Load;
  /** Some or all of the cards in `load.dueByDay`, in order of due day. */
  sample: QueuedCard[];
}

export interface ForecastDay {
  answers: number;
  /** More reviews were due than the limit allows, so new cards waited. */
  isBehind: boolean;
}

/** One simulated card for `weight` real ones, so that any collection takes about the same time. */
interface StandIn {
  weight: number;
  memory: Memory | null;
  lastDay: StudyDay;
}

/** The coming year from today, for a learner who studies daily and forgets as the model says. */
export function* simulateDays(outset: Outset): Generator<ForecastDay> {
  const { settings, tally, load } = outset;
  const model = new MemoryModel(settings);
  const random = seededRandom('forecast');
  const end = tally.day + FORECAST_DAYS;
  const dueDays = Object.keys(load.dueByDay)
    .map(Number)
    .filter((day) => day < end)
    .sort((a, b) => a - b);
  let unseen = Math.min(load.newCards, settings.newPerDay * FORECAST_DAYS);
  const cardCount = dueDays.reduce((sum, day) => sum + load.dueByDay[day], unseen + load.learning);
  const weightsFor = (count: number): number[] => {
    const parts = count > 0 ? Math.ceil((count * STAND_INS) / cardCount) : 0;
    return Array<number>(parts).fill(count / parts);
  };

  const calendar = Array.from({ length: FORECAST_DAYS }, (): StandIn[] => []);
  const fileUnder = (day: StudyDay, card: StandIn): void =>
    void calendar[Math.max(0, day - tally.day)]?.push(card);
  for (const day of dueDays) {
    const likes = cardsDueNearest(outset.sample, day);
    weightsFor(load.dueByDay[day]).forEach((weight, at) => {
      const { schedule, dueDay = day } = likes[at % likes.length];
      const lastDay = (schedule.lastReview?.day ?? dueDay) + day - dueDay;
      fileUnder(day, { weight, memory: schedule.memory, lastDay });
    });
  }

  /** Takes a card through its steps to its next due day, and returns the answers that took. */
  const study = ({ weight, memory, lastDay }: StandIn, day: StudyDay): number => {
    let [elapsed, step] = [day - lastDay, 0];
    let phase: Phase = memory ? 'review' : 'new';
    const stepsPhase = memory ? 'relearning' : 'learning';
    let chance = memory ? model.retrievability(memory, elapsed) : KNOWS_NEW_CARD;
    for (let answers = 1; ; answers++) {
      const grade = random() < chance ? 'good' : 'again';
      memory = model.afterReview(memory, elapsed, grade);
      const next = nextStep(phase, step, grade);
      if (!next) {
        fileUnder(day + model.intervalDays(memory), { weight, memory, lastDay: day });
        return answers * weight;
      }
      [phase, elapsed, step, chance] = [stepsPhase, 0, next.step, RECALLS_SAME_DAY];
    }
  };

  const waiting: StandIn[] = [];
  for (let day = tally.day; day < end; day++) {
    const done = day === tally.day ? tally : { answers: 0, reviews: 0, newCards: 0 };
    let { answers } = done;
    let allowed = settings.reviewsPerDay - done.reviews;
    waiting.push(...calendar[day - tally.day]);
    // Weights are fractions, so half a card either way is rounding.
    const isBehind = waiting.reduce((sum, { weight }) => sum + weight, 0) > allowed + 0.5;
    while (waiting.length > 0 && allowed > 0) {
      const card = waiting[0];
      const weight = Math.min(card.weight, allowed);
      answers += study({ ...card, weight }, day);
      allowed -= weight;
      card.weight -= weight;
      if (card.weight === 0) waiting.shift();
    }
    const fresh = isBehind ? 0 : Math.min(unseen, Math.max(0, settings.newPerDay - done.newCards));
    unseen -= fresh;
    for (const weight of weightsFor(fresh + (day === tally.day ? load.learning : 0)))
      answers += study({ weight, memory: null, lastDay: day }, day);
    yield { answers, isBehind };
  }
}

function cardsDueNearest(sample: QueuedCard[], day: StudyDay): QueuedCard[] {
  const nearest = sample.find(({ dueDay }) => dueDay! >= day) ?? sample[sample.length - 1];
  return sample.filter(({ dueDay }) => dueDay === nearest.dueDay);
}

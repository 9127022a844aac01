import { elapsedDays } from '../../src/lib/scheduling/schedule';
import { FIRST_DAY, study, type Order, type SimulatedDay } from './study';

const YEAR = 365;
const BREAK = { from: 180, days: 30 };

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: number[]): number => sum(values) / values.length;

function retentionOf(days: SimulatedDay[]): number {
  return sum(days.map(({ tally }) => tally.recalled)) / sum(days.map(({ tally }) => tally.reviews));
}

function peaksOf(days: SimulatedDay[]): Record<'mostReviews' | 'mostNewCards', number> {
  return {
    mostReviews: Math.max(...days.map(({ tally }) => tally.reviews)),
    mostNewCards: Math.max(...days.map(({ tally }) => tally.newCards)),
  };
}

type YearFigure = 'retention' | 'reviewsADay' | 'spread' | 'mostReviews' | 'mostNewCards';

/** A year without a day off. */
export function steadyYear(
  seed: string,
  balanced: boolean,
  retention: number = 0.9,
): Record<YearFigure, number> {
  const { days } = study({ seed, days: YEAR, balanced, settings: { retention } });
  const reviews = days.map(({ tally }) => tally.reviews);
  // The load grows through the year, so its spread is taken from each day to the next.
  const changes = reviews.slice(1).map((count, at) => Math.abs(count - reviews[at]));
  return {
    retention: retentionOf(days),
    reviewsADay: mean(reviews),
    spread: mean(changes),
    ...peaksOf(days),
  };
}

type BreakFigure =
  | 'backlog'
  | 'daysToCatchUp'
  | 'newCardsWhileBehind'
  | 'retentionOnReturn'
  | 'retentionAfterwards'
  | 'mostReviews'
  | 'mostNewCards';

/** A year with 30 days away in the middle. */
export function yearWithBreak(seed: string): Record<BreakFigure, number> {
  const { days } = study({ seed, days: YEAR, away: BREAK });
  const back = days.slice(BREAK.from + BREAK.days);
  const behind = back.findIndex(({ backlog }) => backlog === 0);
  if (behind < 0) throw new Error('The learner never caught up.');
  return {
    backlog: back[0].backlog + back[0].tally.reviews,
    daysToCatchUp: behind + 1,
    newCardsWhileBehind: sum(back.slice(0, behind).map(({ tally }) => tally.newCards)),
    retentionOnReturn: retentionOf(back.slice(0, behind + 1)),
    retentionAfterwards: retentionOf(back.slice(behind + 1)),
    ...peaksOf(days),
  };
}

const recallAfter =
  (daysAhead: number): Order =>
  ({ schedule }, today, model) =>
    model.retrievability(schedule.memory!, elapsedDays(schedule, today) + daysAhead);

/** Orders that other apps offer, each free to choose among all due cards. */
export const OTHER_ORDERS: Record<string, Order> = {
  'Best recalled first': recallAfter(0),
  'Worst recalled first': (...card) => -recallAfter(0)(...card),
  'Fastest fading first': (...card) => recallAfter(0)(...card) - recallAfter(1)(...card),
};

/** 1,500 cards, 120 days away, then 90 days at only 40 reviews a day. */
export function largeBacklog(seed: string, order?: Order): Record<'recall' | 'passedOver', number> {
  const [before, away, after] = [30, 120, 90];
  const { days, collection } = study({
    seed,
    days: before + away + after,
    cardKeys: Array.from({ length: 1500 }, (_, at) => `simulated/${at}`),
    settings: { newPerDay: 50, reviewsPerDay: 9999 },
    away: { from: before, days: away, reviewsPerDayAfter: 40 },
    order,
  });
  const returnDay = FIRST_DAY + before + away;
  const stillWaiting = [...collection.cards.values()].filter(({ dueDay }) => dueDay! < returnDay);
  return {
    recall: mean(days.slice(-after).map(({ recall }) => recall)),
    passedOver: stillWaiting.length,
  };
}

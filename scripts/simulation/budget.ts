import { seededRandom } from '../../src/lib/cards/random';
import { MINUTE_MS } from '../../src/lib/scheduling/study-day';
import type { SimulatedCard } from './collection';
import { mean, sum } from './figures';
import { study, type Scenario } from './study';

const YEAR = 365;
const AWAY = { from: 90, days: 30 };
const MEAN_ANSWER_MS = 25_000;
/** A fix card takes this many times as long as a compiles card. */
const FIX_FACTOR = 1.75;

export const LEARNERS: Record<string, Partial<Scenario>> = {
  '50% right': { rightShare: 0.5 },
  '73% right': { rightShare: 0.73 },
  '100% right': { rightShare: 1 },
  FSRS: {},
  '50% right, 30 days away': { rightShare: 0.5, away: AWAY },
  '73% right, 30 days away': { rightShare: 0.73, away: AWAY },
  '100% right, 30 days away': { rightShare: 1, away: AWAY },
  'FSRS, 30 days away': { away: AWAY },
};

/** Every third card is a fix card, about as in the real course. */
export function courseOfSize(cards: number): SimulatedCard[] {
  return Array.from({ length: cards }, (_, at) => ({
    key: `course:simulated/${at}`,
    kind: at % 3 === 2 ? 'fix' : 'compiles',
  }));
}

type BudgetFigure =
  | 'minutes'
  | 'mostMinutes'
  | 'repeats'
  | 'cardsMet'
  | 'mostDaysToMeetAll'
  | 'retention'
  | 'recallAtEnd'
  | 'backlog'
  | 'mostBacklog';

/** A year of the course at the default budget. An answer takes from half to 1.5 times its kind's mean. */
export function budgetYear(
  seed: string,
  course: SimulatedCard[],
  learner: Partial<Scenario>,
): Record<BudgetFigure, number> {
  const random = seededRandom(`time ${seed}`);
  const factorOf = ({ kind }: SimulatedCard): number => (kind === 'fix' ? FIX_FACTOR : 1);
  const unitMs = MEAN_ANSWER_MS / mean(course.map(factorOf));
  const answerMs = (card: SimulatedCard): number =>
    Math.round(unitMs * factorOf(card) * (0.5 + random()));
  const { days } = study({ seed, days: YEAR, course, answerMs, ...learner });

  const studied = days.filter(({ tally }) => tally.answers > 0);
  const minutes = studied.map(({ tally }) => tally.tookMs / MINUTE_MS);
  const total = (name: 'answers' | 'newCards' | 'reviews' | 'recalled'): number =>
    sum(days.map(({ tally }) => tally[name]));
  const backlogs = studied.map(({ backlog }) => backlog);
  return {
    minutes: mean(minutes),
    mostMinutes: Math.max(...minutes),
    repeats: 1 - (total('newCards') + total('reviews')) / total('answers'),
    cardsMet: total('newCards'),
    mostDaysToMeetAll:
      total('newCards') < course.length
        ? Infinity
        : days.findLastIndex(({ tally }) => tally.newCards > 0) + 1,
    retention: total('recalled') / total('reviews'),
    recallAtEnd: learner.rightShare ?? days[YEAR - 1].recall,
    backlog: mean(backlogs),
    mostBacklog: Math.max(...backlogs),
  };
}

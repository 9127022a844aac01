import type { MemoryModel } from '../../src/lib/scheduling/memory-model';
import { planDay } from '../../src/lib/scheduling/queue';
import type { QueuedCard } from '../../src/lib/scheduling/queued-card';
import { DEFAULT_SETTINGS, type Settings } from '../../src/lib/scheduling/settings';
import { DAY_MS, momentAt, type StudyDay } from '../../src/lib/scheduling/study-day';
import type { Tally } from '../../src/lib/scheduling/tally';
import { Collection, type SimulatedCard } from './collection';
import { Learner } from './learner';

/** 1 January 2025. */
export const FIRST_DAY: StudyDay = 20_089;
export const ANSWER_MS = 15_000;

/** Gives a due card a score: the highest is reviewed first. */
export type Order = (card: QueuedCard, today: StudyDay, model: MemoryModel) => number;

export interface Scenario {
  seed: string;
  days: number;
  /** Enough for new cards every day, unless given. */
  cardKeys?: string[];
  /** The course's cards, in place of `cardKeys`. */
  course?: SimulatedCard[];
  /** A fixed chance of a right answer, in place of a memory. */
  rightShare?: number;
  answerMs?: (card: QueuedCard) => number;
  settings?: Partial<Settings>;
  learnerWeights?: number[];
  away?: { from: number; days: number; reviewsPerDayAfter?: number };
  balanced?: boolean;
  /** Overrules the queue's choice among due reviews, for comparison. */
  order?: Order;
}

export interface SimulatedDay {
  tally: Tally;
  /** Due reviews that did not fit in the day. */
  backlog: number;
  /** What the learner would recall the next morning, as a share of the cards seen. */
  recall: number;
}

/** A learner who answers every card that the app's queue offers, each noon. */
export function study(scenario: Scenario): { days: SimulatedDay[]; collection: Collection } {
  const { seed, away, order, balanced = true } = scenario;
  const settings = { ...DEFAULT_SETTINGS, ...scenario.settings };
  const keys =
    scenario.cardKeys ??
    Array.from({ length: scenario.days * settings.newPerDay }, (_, at) => `simulated/${at}`);
  const collection = new Collection(scenario.course ?? keys.map((key) => ({ key })), settings);
  const { model } = collection;
  const learner = new Learner(seed, scenario.learnerWeights, scenario.rightShare);

  const days = Array.from({ length: scenario.days }, (_, offset): SimulatedDay => {
    const day = FIRST_DAY + offset;
    const tally = collection.startDay(day);
    const isAway = away && offset >= away.from && offset < away.from + away.days;
    if (isAway) settings.reviewsPerDay = away.reviewsPerDayAfter ?? settings.reviewsPerDay;
    const reordered = order && !isAway ? inOrder(collection, order, day) : null;
    for (let atMs = (day + 0.5) * DAY_MS; ;) {
      const now = momentAt(atMs, 0, settings.rolloverHour);
      const { next, course, own } = planDay(collection.snapshot(), now, model);
      const backlog = course.backlog + own.backlog;
      if (!next || isAway) return { tally, backlog, recall: learner.recall(day + 1) };
      const card = (next.schedule.phase === 'review' && reordered?.shift()) || next;
      const tookMs = scenario.answerMs?.(card) ?? ANSWER_MS;
      collection.answer(card, learner.answer(card.key, day), now, tookMs, balanced);
      atMs += tookMs;
    }
  });
  return { days, collection };
}

function inOrder({ cards, model }: Collection, order: Order, today: StudyDay): QueuedCard[] {
  return [...cards.values()]
    .filter(({ dueDay }) => dueDay !== undefined && dueDay <= today)
    .map((card) => ({ card, score: order(card, today, model) }))
    .sort((a, b) => b.score - a.score)
    .map(({ card }) => card);
}

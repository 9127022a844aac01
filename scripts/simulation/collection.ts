import type { Grade } from '../../src/lib/cards/answer';
import type { CardKind } from '../../src/lib/cards/card';
import { BUILT_IN_PREFIX, isBuiltIn } from '../../src/lib/cards/deck';
import { PACE_DAYS } from '../../src/lib/scheduling/budget/pace';
import { nextIntervals } from '../../src/lib/scheduling/intervals';
import { ALL_DECKS, countCard, emptyLoad } from '../../src/lib/scheduling/load';
import type { ReviewEntry } from '../../src/lib/scheduling/log';
import { MemoryModel } from '../../src/lib/scheduling/memory-model';
import type { DaySnapshot } from '../../src/lib/scheduling/day-snapshot';
import { queuedCard, type QueuedCard } from '../../src/lib/scheduling/queued-card';
import { applyEntry, NEW_SCHEDULE } from '../../src/lib/scheduling/schedule';
import type { Settings } from '../../src/lib/scheduling/settings';
import type { Moment, StudyDay } from '../../src/lib/scheduling/study-day';
import { countReview, emptyTally, type Tally } from '../../src/lib/scheduling/tally';

const MORE_THAN_A_DAY = 40;

export interface SimulatedCard {
  key: string;
  kind?: CardKind;
}

/**
 * Stands in for storage, which is too slow outside a browser for a year of answers. Its cards are
 * all the course's, or all the learner's own.
 */
export class Collection {
  readonly settings: Settings;
  readonly model: MemoryModel;
  readonly cards = new Map<string, QueuedCard>();
  readonly load = emptyLoad(ALL_DECKS);
  readonly log: ReviewEntry[] = [];
  private readonly isCourse: boolean;
  private tally = emptyTally(0);
  private earlier: Tally[] = [];
  private unseen: QueuedCard[];
  private learning: QueuedCard[] = [];
  private due: QueuedCard[] = [];

  constructor(cards: SimulatedCard[], settings: Settings) {
    this.settings = settings;
    this.model = new MemoryModel(settings);
    this.isCourse = isBuiltIn(cards[0].key);
    this.unseen = cards.map((card, rank) =>
      queuedCard({ ...card, deckId: '', rank, retired: false, deckOff: false }, NEW_SCHEDULE),
    );
    for (const card of this.unseen) this.store(card);
  }

  /** The tally that it returns grows as the day's cards are answered. */
  startDay(day: StudyDay): Tally {
    this.due = [...this.cards.values()]
      .filter(({ dueDay }) => dueDay !== undefined && dueDay <= day)
      .sort((a, b) => a.dueDay! - b.dueDay! || (a.key < b.key ? -1 : 1));
    if (this.tally.answers > 0) this.earlier = [...this.earlier, this.tally].slice(-PACE_DAYS);
    return (this.tally = emptyTally(day));
  }

  /** The same stretches of the queues that `readDay` reads. */
  snapshot(): DaySnapshot {
    const { settings, tally, earlier, load, isCourse } = this;
    const cards = [
      ...this.learning,
      ...this.due.slice(0, settings.reviewsPerDay - tally.reviews),
      ...this.unseen.slice(0, isCourse ? MORE_THAN_A_DAY : settings.newPerDay - tally.newCards),
    ];
    const snapshot = { settings, tally, earlier, extra: { day: tally.day }, cards };
    if (isCourse) return { ...snapshot, load, courseLoad: load };
    // The queue only sums the days up to today, and summing a year's on every answer is slow.
    const dueByDay = { [tally.day]: this.due.length };
    return { ...snapshot, load: { ...load, dueByDay }, courseLoad: emptyLoad(BUILT_IN_PREFIX) };
  }

  /** Without balancing every day looks equally quiet, so the choice among them is plain fuzz. */
  answer(card: QueuedCard, grade: Grade, now: Moment, tookMs: number, balanced: boolean): void {
    const intervals = nextIntervals(card, now.day, this.model, balanced ? this.load.dueByDay : {});
    const entry: ReviewEntry = {
      ...now,
      type: 'review',
      id: this.log.length.toString(16).padStart(24, '0'),
      cardKey: card.key,
      order: now.atMs,
      grade,
      tookMs,
      interval: intervals[grade],
      phase: card.schedule.phase,
      ...(card.kind && { answer: { kind: card.kind, right: grade !== 'again' } }),
    };
    this.log.push(entry);
    countReview(this.tally, entry, 1);
    countCard(this.load, card, -1);
    const queue = [this.learning, this.due, this.unseen].find((cards) => cards.includes(card))!;
    queue.splice(queue.indexOf(card), 1);
    this.store(queuedCard(card, applyEntry(card.schedule, entry, this.model)));
  }

  private store(card: QueuedCard): void {
    this.cards.set(card.key, card);
    countCard(this.load, card, 1);
    if (card.dueAtMs !== undefined) this.learning.push(card);
  }
}

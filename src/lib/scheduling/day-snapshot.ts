import type { Load } from './load';
import type { QueuedCard } from './queued-card';
import type { Settings } from './settings';
import type { StudyDay } from './study-day';
import type { Tally } from './tally';

/** The course and the learner's own decks are planned apart, so that neither starves the other. */
export const TRACKS = ['course', 'own'] as const;
export type Track = (typeof TRACKS)[number];

export interface Quota {
  newCards: number;
  reviews: number;
}

/** How far each track's tally may go on one day, limits or not, because the learner asked for more. */
export interface Extra extends Partial<Record<Track, Quota>> {
  day: StudyDay;
}

/** All that is needed to plan a day. Its size depends on the day's length, not on the collection. */
export interface DaySnapshot {
  settings: Settings;
  tally: Tally;
  /** Of the latest study days before this one, oldest first. */
  earlier: Tally[];
  extra: Extra;
  /** The counts of the deck being studied, or of all. */
  load: Load;
  /** The counts of the whole course. */
  courseLoad: Load;
  /** The heads of each track's three queues, each in the order of study. */
  cards: QueuedCard[];
}

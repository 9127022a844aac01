import type { Prose } from '../../cards/card';
import { BUILT_IN_PREFIX } from '../../cards/deck';
import type { Season } from '../../scheduling/cohorts';
import { ALL_DECKS, emptyLoad, type Load } from '../../scheduling/load';
import { ACCURACY_STUDY_DAYS } from '../../scheduling/progress/accuracy';
import { CALENDAR_WEEKS } from '../../scheduling/progress/habit';
import type { QueuedCard } from '../../scheduling/queued-card';
import type { Settings } from '../../scheduling/settings';
import { localMoment, type StudyDay } from '../../scheduling/study-day';
import type { Tally } from '../../scheduling/tally';
import { db, read } from '../database/database';
import { findRows } from '../pages/find-rows';
import { listDecks, type ListedDeck } from '../decks/deck-list';
import { readSettings } from '../database/preferences';

const WEAK_RULES = 3;

export interface WeakRule {
  key: string;
  deckId: string;
  title: Prose;
  recentlyRight: boolean[];
}

export interface Progress {
  today: StudyDay;
  settings: Settings;
  decks: ListedDeck[];
  seasons: Season[];
  wholeLoad: Load;
  /** Every day with an answer, in order. */
  studyDays: StudyDay[];
  /** Of the latest study days only, in order. */
  tallies: Tally[];
  weakRules: WeakRule[];
  /** Without retired cards. */
  courseSchedules: QueuedCard[];
}

/** Reads running sums, the course's schedules and three cards, and never the log. */
export function readProgress(atMs: number): Promise<Progress> {
  return read(async () => {
    const settings = await readSettings();
    const today = localMoment(atMs, settings.rolloverHour).day;
    const [decks, seasons, wholeLoad = emptyLoad(ALL_DECKS), studyDays, weakRules, course] =
      await Promise.all([
        listDecks(),
        db.seasons.toArray(),
        db.loads.get(ALL_DECKS),
        db.tallies.where('day').belowOrEqual(today).primaryKeys(),
        readWeakRules(),
        db.schedules.where(':id').between(BUILT_IN_PREFIX, `${BUILT_IN_PREFIX}\uffff`).toArray(),
      ]);
    const from = studyDays.slice(-Math.max(ACCURACY_STUDY_DAYS, 7 * CALENDAR_WEEKS))[0] ?? today;
    const tallies = await db.tallies.where('day').between(from, today, true, true).toArray();
    const courseSchedules = course.filter(({ retired }) => !retired);
    return {
      today,
      settings,
      decks,
      seasons,
      wholeLoad,
      studyDays,
      tallies,
      weakRules,
      courseSchedules,
    };
  });
}

async function readWeakRules(): Promise<WeakRule[]> {
  const weakest = await db.schedules.orderBy('weakness').reverse().limit(WEAK_RULES).toArray();
  const rows = await findRows(
    'cards',
    weakest.map(({ key }) => key),
  );
  return weakest.flatMap(({ key, deckId, schedule: { recentlyRight } }, at) => {
    const card = rows[at]?.card;
    return card && 'title' in card ? [{ key, deckId, title: card.title, recentlyRight }] : [];
  });
}

import type { QueuedCard } from './queued-card';
import type { StudyDay } from './study-day';

export type DueByDay = Record<StudyDay, number>;

/** Running counts for one deck or for all, so that no screen has to count cards. */
export interface Load {
  /** A deck's id, or `ALL_DECKS`. */
  scope: string;
  /** These two include suspended cards and decks that are switched off; the rest do not. */
  cards: number;
  seen: number;
  newCards: number;
  learning: number;
  /** Cards in `dueByDay` that are not reviews: new and learning cards put off to another day. */
  putOff: number;
  dueByDay: DueByDay;
}

export const ALL_DECKS = '*';

export function emptyLoad(scope: string): Load {
  return {
    scope,
    cards: 0,
    seen: 0,
    newCards: 0,
    learning: 0,
    putOff: 0,
    dueByDay: {},
  };
}

/** Adds a card to the counts, or with -1 takes it out. It changes `load` in place. */
export function countCard(load: Load, card: QueuedCard, sign: 1 | -1): void {
  if (card.retired) return;
  load.cards += sign;
  if (card.schedule.phase !== 'new') load.seen += sign;
  if (card.newRank !== undefined) load.newCards += sign;
  if (card.dueAtMs !== undefined) load.learning += sign;
  if (card.dueDay === undefined) return;
  if (card.schedule.phase !== 'review') load.putOff += sign;
  load.dueByDay[card.dueDay] = (load.dueByDay[card.dueDay] ?? 0) + sign;
  if (load.dueByDay[card.dueDay] === 0) delete load.dueByDay[card.dueDay];
}

/** The counts of several decks together. With -1, those of the first less the others'. */
export function sumOfLoads(scope: string, loads: Load[], sign: 1 | -1 = 1): Load {
  const sum = emptyLoad(scope);
  loads.forEach((load, at) => {
    const factor = at === 0 ? 1 : sign;
    for (const name of ['cards', 'seen', 'newCards', 'learning', 'putOff'] as const)
      sum[name] += factor * load[name];
    for (const day in load.dueByDay) {
      sum.dueByDay[day] = (sum.dueByDay[day] ?? 0) + factor * load.dueByDay[day];
      if (sum.dueByDay[day] === 0) delete sum.dueByDay[day];
    }
  });
  return sum;
}

export function dueBy({ dueByDay }: Load, day: StudyDay): number {
  let count = 0;
  for (const dueDay in dueByDay) if (Number(dueDay) <= day) count += dueByDay[dueDay];
  return count;
}

export function firstDueDayAfter({ dueByDay }: Load, day: StudyDay): StudyDay | null {
  const later = Object.keys(dueByDay)
    .map(Number)
    .filter((dueDay) => dueDay > day);
  return later.length > 0 ? Math.min(...later) : null;
}

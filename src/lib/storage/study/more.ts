import { TRACKS, type DaySnapshot, type Extra } from '../../scheduling/day-snapshot';
import type { DayPlan } from '../../scheduling/queue';
import { read, write } from '../database/database';
import { saveDevice } from '../database/device';
import { readHead } from './queue-heads';

const MORE_CARDS = 10;
/** The course's cards take longer, and each new one takes time from the days to come. */
const MORE_OF_THE_BUDGET = 5;

export interface More {
  cards: number;
  /** Under daily limits the learner thinks in cards, and is told how many. */
  isCounted: boolean;
  extra: Extra;
}

/** What asking for more adds to a finished day: waiting reviews first, then new cards. */
export function moreFor({ settings, extra }: DaySnapshot, plan: DayPlan): More {
  const tracks = TRACKS.filter((track) => plan[track].backlog + plan[track].unseen > 0);
  const more = { cards: 0, isCounted: tracks.length > 0, extra: { ...extra } };
  for (const track of tracks) {
    const { done, backlog, unseen } = plan[track];
    const isBudgeted = track === 'course' && settings.minutesPerDay !== null;
    const share = isBudgeted ? MORE_OF_THE_BUDGET : MORE_CARDS / tracks.length;
    const reviews = Math.min(share, backlog);
    const newCards = Math.min(share - reviews, unseen);
    if (isBudgeted) more.isCounted = false;
    more.cards += reviews + newCards;
    more.extra[track] = { reviews: done.reviews + reviews, newCards: done.newCards + newCards };
  }
  return more;
}

/** Lets those cards through, today only. Asking twice for the same is asking once. */
export function allowMore({ extra }: More): Promise<void> {
  return write(() => saveDevice('extra', extra));
}

/** The cards that fall due next. */
export function readSoonestKeys(scope: string): Promise<string[]> {
  return read(async () =>
    (await readHead(scope, 'dueDay', [-Infinity, Infinity], MORE_CARDS)).map(({ key }) => key),
  );
}

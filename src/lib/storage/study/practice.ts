import type { QueuedCard } from '../../scheduling/queued-card';
import { db, read } from '../database/database';
import { rowsOfDeck } from '../pages/scan-rows';

const RECENT_MISTAKES = 20;

function isInUse({ retired, schedule }: QueuedCard): boolean {
  return !retired && !schedule.suspended;
}

export function readDeckKeys(deckId: string): Promise<string[]> {
  return read(async () =>
    (await rowsOfDeck('schedules', deckId)).filter(isInUse).map(({ key }) => key),
  );
}

/** The cards missed most recently. */
export function readMistakeKeys(): Promise<string[]> {
  return read(() =>
    db.schedules
      .orderBy('schedule.missedAtMs')
      .reverse()
      .filter(isInUse)
      .limit(RECENT_MISTAKES)
      .primaryKeys(),
  );
}

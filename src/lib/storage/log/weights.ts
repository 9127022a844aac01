import { logsByKey } from '../../scheduling/linked-keys';
import type { LogEntry } from '../../scheduling/log';
import { MemoryModel } from '../../scheduling/memory-model';
import { historiesOf, type History } from '../../scheduling/optimiser/history';
import { REVIEWS_TO_OPTIMISE } from '../../scheduling/optimiser/optimise';
import type { Settings } from '../../scheduling/settings';
import { db, read, write } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { setWeights } from './merge-log';
import { readSettings } from '../database/preferences';
import { forEachBatch, roughCount } from '../pages/batches';

export interface WeightsState {
  isFitted: boolean;
  /** The fitted weights that the present ones replaced on this device. */
  earlier: number[] | null;
  missingReviews: number;
}

export function readWeightsState(): Promise<WeightsState> {
  return read(async () => {
    const [{ weights }, earlier = null, reviews] = await Promise.all([
      readSettings(),
      readDevice('earlierWeights'),
      countReviewsUpTo(REVIEWS_TO_OPTIMISE),
    ]);
    return { isFitted: weights !== null, earlier, missingReviews: REVIEWS_TO_OPTIMISE - reviews };
  });
}

async function countReviewsUpTo(most: number): Promise<number> {
  let count = 0;
  await db.tallies
    .reverse()
    .until(() => count >= most)
    .each(({ reviews }) => (count += reviews));
  return Math.min(count, most);
}

/** Replays every card, so call it from a worker. All of it is saved, or none. */
export function adoptWeights(weights: Settings['weights']): Promise<void> {
  return write(async () => {
    await saveDevice('earlierWeights', (await readSettings()).weights);
    await setWeights(weights);
  });
}

/** Reads the whole log, in short transactions, so that an answer in another tab need not wait. */
export async function readHistories(onProgress: (share: number) => void): Promise<History[]> {
  const model = new MemoryModel(await readSettings());
  const total = await read(async () => await roughCount('log'));
  let done = 0;
  const histories: History[] = [];
  // The log of a card that moved between decks is spread over its keys.
  const spread: LogEntry[] = [];
  await forEachBatch('log', (entries) => {
    const logs = new Map<string, LogEntry[]>(entries.map(({ cardKey }) => [cardKey, []]));
    for (const entry of entries) logs.get(entry.cardKey)!.push(entry);
    for (const log of logs.values()) {
      if (log.some(({ type }) => type === 'link')) spread.push(...log);
      else histories.push(...historiesOf(log, model));
    }
    onProgress((done += entries.length) / Math.max(1, total));
  });
  for (const log of new Set(logsByKey(spread).values())) histories.push(...historiesOf(log, model));
  return histories;
}

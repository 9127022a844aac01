import type { Recording } from '../../scheduling/log';
import { MemoryModel } from '../../scheduling/memory-model';
import { write } from '../database/database';
import { findRow } from '../pages/find-rows';
import { readSettings } from '../database/preferences';
import { record } from './record';

/** The review that a wrong answer becomes if it never gets a grade. It has the id that a grade would. */
export interface Miss extends Recording {
  /** How many reviews the card had when it was shown. */
  reviews: number;
}

/** Does nothing if the card has been graded since, in this tab or in another. */
export function recordMiss(miss: Miss): Promise<void> {
  return write(async () => {
    const [settings, row] = await Promise.all([readSettings(), findRow('schedules', miss.cardKey)]);
    if (row?.schedule.reviews === miss.reviews) await record(miss, new MemoryModel(settings));
  });
}

import { MemoryModel } from '../../scheduling/memory-model';
import { localMoment } from '../../scheduling/study-day';
import { write } from '../database/database';
import { findRow } from '../pages/find-rows';
import { readSettings } from '../database/preferences';
import { newEntryId, record } from './record';

/** Notes that programs of a card were on screen outside a review. It moves no due date. */
export function recordSeen(cardKey: string, programs: string[]): Promise<void> {
  const id = newEntryId();
  return write(async () => {
    const [settings, row] = await Promise.all([readSettings(), findRow('schedules', cardKey)]);
    if (!row || programs.every((one) => one in row.schedule.lastSeen)) return;
    const now = localMoment(Date.now(), settings.rolloverHour);
    await record(
      { id, cardKey, action: { type: 'seen', programs }, now },
      new MemoryModel(settings),
    );
  });
}

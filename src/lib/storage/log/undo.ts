import type { LogEntry } from '../../scheduling/log';
import type { Moment } from '../../scheduling/study-day';
import { db, write } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { mergeEntries } from './merge-log';
import { newEntryId, stillUndoable } from './record';

/** Takes back the latest entry made on this device, and returns it. */
export function undoLast(now: Moment): Promise<LogEntry | null> {
  const id = newEntryId();
  return write(async () => {
    const earlier = await db.log.get(id);
    if (earlier?.type === 'undo') return (await db.log.get(earlier.target)) ?? null;
    const undoable = stillUndoable((await readDevice('undoable')) ?? [], now);
    const last = undoable.pop();
    const target = last && (await db.log.get(last.id));
    if (!target) return null;
    const order = Math.max(now.atMs, target.order + 1);
    await mergeEntries([
      { type: 'undo', target: target.id, ...now, id, cardKey: target.cardKey, order },
    ]);
    await saveDevice('undoable', undoable);
    return target;
  });
}

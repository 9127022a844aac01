import type { Action, LogEntry } from '../../scheduling/log';
import type { MemoryModel } from '../../scheduling/memory-model';
import { queuedCard, type QueuedCard } from '../../scheduling/queued-card';
import { applyEntry, NEW_SCHEDULE } from '../../scheduling/schedule';
import { MINUTE_MS, type Moment } from '../../scheduling/study-day';
import { absentPlacement, saveSchedules, saveTallies } from './caches';
import { db, write } from '../database/database';
import { readDevice, saveDevice, type DeviceState } from '../database/device';
import { mergeEntries } from './merge-log';
import { randomId } from '../database/random-id';

const UNDO_DEPTH = 50;
const UNDO_GRACE_MS = 60 * MINUTE_MS;

export function newEntryId(): string {
  return randomId(12);
}

export interface Recording {
  /** Reuse it when trying again: an id is recorded once, however often it is sent. */
  id: string;
  cardKey: string;
  action: Exclude<Action, { type: 'undo' | 'link' }>;
  now: Moment;
}

export interface Recorded {
  entry: LogEntry;
  before: QueuedCard;
  after: QueuedCard;
}

/** Appends to a card's log and updates every cache, in one transaction. */
export function record(
  { id, cardKey, action, now }: Recording,
  model: MemoryModel,
): Promise<Recorded> {
  return write(async () => {
    const [earlier, row, undoable = []] = await Promise.all([
      db.log.get(id),
      db.schedules.get(cardKey),
      readDevice('undoable'),
    ]);
    const before = row ?? queuedCard(absentPlacement(cardKey), NEW_SCHEDULE);
    if (earlier) return { entry: earlier, before, after: before };

    // Another tab may have answered the card since it was shown, so the stored row is the one to trust.
    const { lastOrder, phase } = before.schedule;
    const entry: LogEntry = {
      ...action,
      ...now,
      id,
      cardKey,
      order: Math.max(now.atMs, lastOrder + 1),
    };
    if (entry.type === 'review') entry.phase = phase;
    const after = queuedCard(before, applyEntry(before.schedule, entry, model));
    const otherKeys = before.schedule.keys?.filter((key) => key !== cardKey);
    const others = (otherKeys ? await db.schedules.bulkGet(otherKeys) : []).flatMap((other) =>
      other ? { before: other, after: queuedCard(other, after.schedule) } : [],
    );
    await Promise.all([
      db.log.add(entry),
      saveSchedules([{ before, after }, ...others]),
      entry.type === 'review' && saveTallies([{ review: entry, sign: 1 }]),
      entry.type !== 'flag' &&
        entry.type !== 'seen' &&
        saveDevice(
          'undoable',
          [...undoable, { id, day: now.day, atMs: now.atMs }].slice(-UNDO_DEPTH),
        ),
    ]);
    return { entry, before, after };
  });
}

/** Undo reaches back to the start of the study day, and a little past it just after the day turns. */
export function stillUndoable(
  undoable: DeviceState['undoable'],
  now: Moment,
): DeviceState['undoable'] {
  return undoable.filter(({ day, atMs }) => day >= now.day || now.atMs - atMs < UNDO_GRACE_MS);
}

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

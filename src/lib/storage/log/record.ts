import Dexie from 'dexie';
import type { LogEntry, Recording } from '../../scheduling/log';
import type { MemoryModel } from '../../scheduling/memory-model';
import { queuedCard, type QueuedCard } from '../../scheduling/queued-card';
import { applyEntry, NEW_SCHEDULE } from '../../scheduling/schedule';
import { DAY_MS, MINUTE_MS, type Moment } from '../../scheduling/study-day';
import { absentPlacement, saveSchedules, saveTallies } from './caches';
import { db, write } from '../database/database';
import { findRow, findRows } from '../pages/find-rows';
import { readDevice, saveDevice, type DeviceState } from '../database/device';
import { randomId } from '../database/random-id';

const UNDO_DEPTH = 50;
const UNDO_GRACE_MS = 60 * MINUTE_MS;
const CLOCK_SLACK_MS = DAY_MS;

export function newEntryId(): string {
  return randomId(12);
}

export interface Recorded {
  entry: LogEntry;
  before: QueuedCard;
  after: QueuedCard;
}

/** The entry that a recording becomes on this card, and the card after it. It stores nothing. */
export function outcomeOf(
  { id, cardKey, action, now }: Recording,
  before: QueuedCard,
  model: MemoryModel,
  believed: Pick<Moment, 'atMs' | 'day'> = now,
): Recorded {
  const { lastOrder, phase } = before.schedule;
  const entry: LogEntry = {
    ...action,
    ...now,
    id,
    cardKey,
    order: Math.max(believed.atMs, lastOrder + 1),
    ...(believed.day > now.day && { leastDay: believed.day }),
  };
  if (entry.type === 'review') entry.phase = phase;
  return { entry, before, after: queuedCard(before, applyEntry(before.schedule, entry, model)) };
}

/** Appends to a card's log and updates every cache, in one transaction. */
export function record(recording: Recording, model: MemoryModel): Promise<Recorded> {
  const { id, cardKey, now } = recording;
  return write(async () => {
    const readState = (): Promise<[LogEntry?, QueuedCard?, DeviceState['undoable']?]> =>
      Promise.all([db.log.get(id), findRow('schedules', cardKey), readDevice('undoable')]);
    let [earlier, row, undoable = []] = await readState();
    let believed: Pick<Moment, 'atMs' | 'day'> = now;
    const latestMs = Math.max(row?.schedule.lastOrder ?? 0, undoable.at(-1)?.atMs ?? 0);
    if (latestMs > now.atMs + CLOCK_SLACK_MS) {
      // An answer matters more than its date, so it is saved even if this part does not load.
      const clock = await Dexie.waitFor(import('./wrong-clock').catch(() => null));
      if (clock) believed = await clock.believedMoment(cardKey, now);
      [earlier, row, undoable = []] = await readState();
    }
    const before = row ?? queuedCard(absentPlacement(cardKey), NEW_SCHEDULE);
    if (earlier) return { entry: earlier, before, after: before };

    // Another tab may have answered the card since it was shown, so the stored row is the one to trust.
    const { entry, after } = outcomeOf(recording, before, model, believed);
    const otherKeys = before.schedule.keys?.filter((key) => key !== cardKey);
    const others = (otherKeys ? await findRows('schedules', otherKeys) : []).flatMap((other) =>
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
          [...undoable, { id, day: believed.day, atMs: believed.atMs }].slice(-UNDO_DEPTH),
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

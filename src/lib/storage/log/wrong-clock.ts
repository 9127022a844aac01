import { FAR_AHEAD_DAYS, FAR_AHEAD_MS, isClockCredible } from '../../scheduling/clock';
import { inTrueTime, type LogEntry } from '../../scheduling/log';
import { localMoment, type Moment } from '../../scheduling/study-day';
import { db, read, write } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { readSettings } from '../database/preferences';
import { randomId } from '../database/random-id';
import { forEachBatch } from '../pages/batches';
import { mergeEntries } from './merge-log';
import { readCardLog } from './read-log';

/**
 * Brings answers that were given under a clock far ahead back to the present, once the clock is
 * credible again. `isConfirmed` says that a server agrees with it. One short read if all is well.
 */
export async function mendFutureAnswers(atMs: number, isConfirmed = false): Promise<void> {
  const now = await read(async () => {
    const moment = localMoment(atMs, (await readSettings()).rolloverHour);
    const future = await db.tallies
      .where('day')
      .above(moment.day + FAR_AHEAD_DAYS)
      .count();
    return future > 0 && (isConfirmed || (await isCredible(moment))) ? moment : null;
  });
  if (!now) return;
  // A card in its steps is shown at once, and mended when it is answered.
  const keys: string[] = [];
  await forEachBatch('schedules', (rows) => {
    for (const { key, schedule, dueAtMs } of rows)
      if (dueAtMs === undefined && isFuture(schedule.lastOrder, now)) keys.push(key);
  });
  for (const key of keys) await write(async () => await mendCard(key, now));
}

/**
 * For an entry that is about to follow one dated later: the last moment that this device
 * believes. If that is now, the card is mended. Call it inside `write`.
 */
export async function believedMoment(
  cardKey: string,
  now: Moment,
): Promise<Pick<Moment, 'atMs' | 'day'>> {
  if (await isCredible(now)) {
    await mendCard(cardKey, now);
    return now;
  }
  const last = (await readDevice('undoable'))?.at(-1);
  return last && last.atMs > now.atMs ? { atMs: last.atMs + 1, day: last.day } : now;
}

async function isCredible(now: Moment): Promise<boolean> {
  const [days, own = [], isBehind] = await Promise.all([
    db.tallies.toCollection().primaryKeys(),
    readDevice('undoable'),
    readDevice('isClockBehindServer'),
  ]);
  const hasComeBack = own.some(({ atMs }) => isFuture(atMs, now)) && own[0].atMs <= now.atMs;
  return !isBehind && isClockCredible(now.day, days, hasComeBack);
}

async function mendCard(cardKey: string, now: Moment): Promise<void> {
  const log = inTrueTime(await readCardLog(cardKey));
  const ahead = log.filter(({ order }) => isFuture(order, now)).map(({ id }) => id);
  if (ahead.length === 0) return;
  const notice: LogEntry = {
    type: 'clock',
    ahead,
    ...now,
    id: randomId(12),
    cardKey,
    order: now.atMs,
  };
  await mergeEntries([notice]);
  const own = (await readDevice('undoable')) ?? [];
  const { day, atMs } = now;
  await saveDevice(
    'undoable',
    own.map((item) => (ahead.includes(item.id) ? { ...item, day, atMs } : item)),
  );
}

function isFuture(atMs: number, now: Moment): boolean {
  return atMs > now.atMs + FAR_AHEAD_MS;
}

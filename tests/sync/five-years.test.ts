import * as device from '../unit/storage/backup/devices';
import { expect, test, vi } from 'vitest';
import { seededRandom } from '$lib/cards/random';
import type { LogEntry } from '$lib/scheduling/log';
import { DAY_MS } from '$lib/scheduling/study-day';
import { db, write } from '$lib/storage/database/database';
import { newEntryId } from '$lib/storage/log/record';
import { MemoryRemote } from '../support/sync/memory-remote';
import { newSyncingDevice, syncWith } from '../support/sync/syncing-devices';

const DAYS = 5 * 365;
const ANSWERS_A_DAY = 15;

test('five years of daily study keep the files few, and the days cheap', async () => {
  const [remote, random] = [new MemoryRemote(), seededRandom('five years')];
  const pick = (count: number) => Math.floor(random() * count);
  const answer = (): LogEntry => {
    const moment = device.momentOf(Date.now() + pick(300_000));
    const programs = [0, 1].map(() => ({
      id: newEntryId().slice(0, 8),
      compiles: pick(2) === 0,
      codes: [`E0${500 + pick(9)}`],
      guess: pick(2) === 0,
      right: true,
      firstSight: true,
    }));
    const cardKey = `course:deck-${pick(20)}/card-${pick(25)}`;
    return {
      ...device.GOOD,
      ...moment,
      id: newEntryId(),
      cardKey,
      order: moment.atMs,
      tookMs: pick(60_000),
      answer: { kind: 'compiles', right: true, programs },
    };
  };

  await newSyncingDevice(0);
  await syncWith(remote.open());
  const days = [];
  for (let day = 1; day <= DAYS; day++) {
    vi.setSystemTime(device.START_MS + day * DAY_MS);
    remote.requests = remote.bytes = 0;
    await syncWith(remote.open());
    // Straight into the log: schedules do not travel.
    await write(() => db.log.bulkAdd(Array.from({ length: ANSWERS_A_DAY }, answer)));
    await syncWith(remote.open(), { onlySend: true });
    days.push({ requests: remote.requests, bytes: remote.bytes, files: remote.files.size });
  }

  const most = (name: string) => Math.max(...days.map((day) => day[name]));
  const mean = (name: string) => days.reduce((sum, day) => sum + day[name], 0) / DAYS;
  const dear = days.filter(({ requests, bytes }) => requests > 5 || bytes > 20_000).length;
  console.table(
    ['requests', 'bytes', 'files'].map((name) => ({ name, mean: mean(name), most: most(name) })),
  );
  console.log(`${dear} of ${DAYS} days took more than 5 requests or 20 kB.`);
  expect(most('files')).toBeLessThanOrEqual(50);
  expect(dear / DAYS).toBeLessThan(0.05);
  expect(mean('bytes')).toBeLessThan(20_000);
});

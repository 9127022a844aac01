import { isLeech } from '../../scheduling/schedule';
import { DAY_MS } from '../../scheduling/study-day';
import { db, read, write } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { replayKeys } from './merge-log';

const ENTRIES_AT_A_TIME = 1000;

/**
 * Replays the cards that version 1 misjudged: it believed the date of an answer given under a slow
 * clock, and made leeches of misses on long learning steps. Finding them takes a reading of the
 * whole log, so it is done after launch, bit by bit, and goes on where a kill left it.
 */
export async function upgradeSchedules(): Promise<void> {
  let after = await readDevice('logUpgradedUpTo');
  while (after !== undefined) {
    const range = db.log.where(':id').above(after).limit(ENTRIES_AT_A_TIME);
    const entries = await read(() => range.toArray());
    const last: string | undefined = entries.at(-1)?.id;
    await write(async () => {
      if (last === undefined) {
        const unusual = await db.schedules.where({ unusual: 1 }).toArray();
        await replayKeys(unusual.flatMap(({ key, schedule }) => (isLeech(schedule) ? key : [])));
        await db.device.delete('logUpgradedUpTo');
      } else {
        const slow = entries.filter(({ order, atMs }) => order - atMs > DAY_MS);
        await saveDevice('logUpgradedUpTo', last);
        await replayKeys([...new Set(slow.map(({ cardKey }) => cardKey))]);
      }
    });
    after = last;
  }
}

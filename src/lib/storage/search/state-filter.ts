import { isInState, type CardState } from '../../scheduling/card-states';
import type { Load } from '../../scheduling/load';
import { LEARN_AHEAD_MS } from '../../scheduling/queue';
import type { Moment } from '../../scheduling/study-day';
import { db, read } from '../database';

/** Says of each of one deck's `keys` whether that card is in the state. */
export type StateFilter = (keys: string[], load: Load) => Promise<boolean[]>;

/** Where an index holds a state's cards, only those have their schedules read. */
export async function stateFilter(state: CardState, now: Moment): Promise<StateFilter> {
  const candidates = await read(() => candidateKeys(state, now));
  return async (keys, { seen, cards }) => {
    if (!candidates && seen === 0) return keys.map(() => state === 'new');
    if (state === 'new' && seen === cards) return keys.map(() => false);
    const open = candidates ? keys.filter((key) => candidates.has(key)) : keys;
    const rows = open.length > 0 ? await read(() => db.schedules.bulkGet(open)) : [];
    const found = new Set(rows.map((row) => row && isInState(row, state, now) && row.key));
    return keys.map((key) => found.has(key));
  };
}

/** Null for the states that most cards are in. */
async function candidateKeys(state: CardState, now: Moment): Promise<Set<string> | null> {
  if (state === 'new' || state === 'review') return null;
  const ranges =
    state === 'due'
      ? [
          db.schedules.where('dueDay').belowOrEqual(now.day),
          db.schedules.where('dueAtMs').belowOrEqual(now.atMs + LEARN_AHEAD_MS),
        ]
      : [db.schedules.where('unusual').equals(1)];
  return new Set((await Promise.all(ranges.map((range) => range.primaryKeys()))).flat());
}

import * as v from 'valibot';
import type { Memory } from '../../../scheduling/memory-model';
import { checkCardCount } from '../../limits';
import { integer, rows, text, type Database, parseJson } from '../container/sqlite';

/** By Anki's card type. */
export const PHASES = ['new', 'learning', 'review', 'relearning'] as const;
export const QUEUES = { suspended: -1, new: 0, learning: 1, review: 2, dayLearning: 3 } as const;
/** A due value above this is in Unix seconds. */
export const LAST_DAY_NUMBER = 1e9;

/** A row of Anki's table of cards, as it stands in its home deck. */
export interface CardRow {
  id: number;
  noteId: number;
  deckId: number;
  /** The position of its template, or the number of its gap less one. */
  ordinal: number;
  changedAtMs: number;
  phase: (typeof PHASES)[number];
  suspended: boolean;
  /** A place in the queue while new; then Unix seconds, or days since the collection's first. */
  due: number;
  intervalDays: number;
  /** Its ease, in thousandths. */
  factor: number;
  /** Its place in the queue of new cards, or -1 where Anki has forgotten it. */
  position: number;
  memory: Memory | null;
}

const between = (min: number, max: number): v.GenericSchema<unknown, number | null> =>
  v.fallback(v.nullable(v.pipe(v.number(), v.minValue(min), v.maxValue(max))), null);
const dataSchema = v.object({
  s: between(0.001, 36_500),
  d: between(1, 10),
  pos: between(0, 2 ** 32),
});

export function readCardRows(database: Database): CardRow[] {
  const [[count]] = [...rows(database, 'select count(*) from cards')];
  checkCardCount(integer(count));
  const query =
    "select nullif(data, '{}'), id, nid, did, ord, mod, type, queue, due, ivl, factor, odue, odid from cards order by id";
  return Array.from(rows(database, query), ([json, ...numbers]): CardRow => {
    const [
      id,
      noteId,
      deckId,
      ordinal,
      changedAt,
      type,
      queue,
      shownDue,
      intervalDays,
      factor,
      homeDue,
      homeDeck,
    ] = numbers.map(integer);
    const parsed = json ? v.safeParse(dataSchema, parseJson(text(json))) : null;
    const { s: stability, d: difficulty, pos } = parsed?.success ? parsed.output : {};
    const isInSteps = queue === QUEUES.learning || queue === QUEUES.dayLearning;
    const stated = PHASES[type] ?? 'new';
    // The first scheduler left the type as it was during learning steps.
    const phase = !isInSteps ? stated : type >= 2 ? 'relearning' : 'learning';
    // A filtered deck numbers its cards in `due`, until a learning step puts an instant there.
    const isStepDue = queue === QUEUES.learning && shownDue > LAST_DAY_NUMBER;
    const due = homeDeck !== 0 && homeDue !== 0 && !isStepDue ? homeDue : shownDue;
    return {
      id,
      noteId,
      deckId: homeDeck || deckId,
      ordinal,
      changedAtMs: changedAt * 1000,
      phase,
      suspended: queue === QUEUES.suspended,
      due,
      intervalDays,
      factor,
      position: phase === 'new' ? due : (pos ?? -1),
      memory: stability && difficulty ? { stability, difficulty } : null,
    };
  });
}

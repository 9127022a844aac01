import type { Statement } from 'sql.js';
import { DAY_MS } from '../../../scheduling/study-day';
import type { Database, SqlValue } from '../container/sqlite';
import { FIRST_DAY } from './schedule-columns';

/** Schema 11, which every version of Anki reads. The columns are in Anki's order. */
const COLUMNS = {
  col: 'id crt mod scm ver dty usn ls conf:text models:text decks:text dconf:text tags:text',
  notes: 'id guid:text mid mod usn tags:text flds:text sfld csum flags data:text',
  cards:
    'id nid did ord mod usn type queue due ivl factor reps lapses left odue odid flags data:text',
  revlog: 'id cid usn ease ivl lastIvl factor time type',
  graves: 'usn oid type',
};
type Table = keyof typeof COLUMNS;

const SETTINGS = { schedVer: 2, sched2021: true, creationOffset: 0, rollover: 4 };

/** Fills an empty database with a collection. */
export class CollectionWriter {
  private readonly inserts = new Map<string, { statement: Statement; columns: string[][] }>();

  constructor(private readonly database: Database) {
    for (const [table, list] of Object.entries(COLUMNS)) {
      const columns = list.split(' ').map((column) => column.split(':'));
      const definitions = columns.map(
        ([name, type = 'integer']) =>
          `"${name}" ${type} ${name === 'id' ? 'primary key' : 'not null'}`,
      );
      database.run(`create table ${table} (${definitions.join()})`);
      const statement = database.prepare(
        `insert into ${table} values (${columns.map(() => '?').join()})`,
      );
      this.inserts.set(table, { statement, columns });
    }
    database.run('begin');
  }

  /** Columns that are left out are zero or empty. */
  insert(table: Table, row: Record<string, SqlValue>): void {
    const { statement, columns } = this.inserts.get(table)!;
    statement.run(columns.map(([name, type]) => row[name] ?? (type === 'text' ? '' : 0)));
  }

  finish(
    noteTypes: { id: number }[],
    decks: { id: number; name: string; desc: string }[],
    nowMs: number,
  ): Uint8Array {
    const byId = (records: { id: number }[]): string =>
      JSON.stringify(Object.fromEntries(records.map((record) => [record.id, record])));
    this.insert('col', {
      id: 1,
      crt: ((FIRST_DAY + 0.5) * DAY_MS) / 1000,
      mod: nowMs,
      scm: nowMs,
      ver: 11,
      conf: JSON.stringify(SETTINGS),
      models: byId(noteTypes),
      decks: byId(
        [{ id: 1, name: 'Default', desc: '' }, ...decks].map((deck) => ({
          ...DECK_DEFAULTS,
          ...deck,
        })),
      ),
      dconf: byId([DEFAULT_OPTIONS]),
      tags: '{}',
    });
    this.database.run('commit');
    return this.database.export();
  }
}

const DECK_DEFAULTS = {
  mod: 0,
  usn: 0,
  dyn: 0,
  conf: 1,
  collapsed: false,
  newToday: [0, 0],
  revToday: [0, 0],
  lrnToday: [0, 0],
  timeToday: [0, 0],
};

const DEFAULT_OPTIONS = {
  id: 1,
  name: 'Default',
  mod: 0,
  usn: 0,
  maxTaken: 60,
  autoplay: true,
  timer: 0,
  replayq: true,
  new: { delays: [1, 10], ints: [1, 4, 0], initialFactor: 2500, order: 1, perDay: 20 },
  rev: { perDay: 200, ease4: 1.3, ivlFct: 1, maxIvl: 36_500, hardFactor: 1.2 },
  lapse: { delays: [10], mult: 0, minInt: 1, leechFails: 8, leechAction: 1 },
};

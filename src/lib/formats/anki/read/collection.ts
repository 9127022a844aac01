import * as v from 'valibot';
import { DAY_MS, MINUTE_MS, type StudyDay } from '../../../scheduling/study-day';
import { readMessage } from '../container/protobuf';
import {
  blob,
  forgetCollation,
  integer,
  plainTables,
  rows,
  text,
  type Database,
  parseJson,
} from '../container/sqlite';
import { damagedPackage } from '../container/zip';

export interface Template {
  name: string;
  front: string;
  back: string;
}

export interface NoteType {
  name: string;
  isCloze: boolean;
  css: string;
  fields: string[];
  templates: Template[];
}

export interface DeckInfo {
  /** With `::` between levels. */
  name: string;
  description: string;
}

/** What a collection holds besides its notes, cards and reviews. */
export interface Collection {
  noteTypes: Map<number, NoteType>;
  decks: Map<number, DeckInfo>;
  /** The day from which due dates count. */
  firstDay: StudyDay;
  /** The first scheduler had three buttons while learning. */
  isOldScheduler: boolean;
}

type Contents = Pick<Collection, 'noteTypes' | 'decks'> & { settings: Record<string, unknown> };

const optionalText = v.fallback(v.string(), '');
const ord = v.fallback(v.number(), 0);
const modelsSchema = v.record(
  v.string(),
  v.object({
    name: optionalText,
    type: v.optional(v.unknown()),
    css: optionalText,
    flds: v.array(v.object({ name: v.string(), ord })),
    tmpls: v.array(v.object({ name: optionalText, ord, qfmt: optionalText, afmt: optionalText })),
  }),
);
const decksSchema = v.record(v.string(), v.object({ name: optionalText, desc: optionalText }));
const settingsSchema = v.fallback(v.record(v.string(), v.unknown()), {});

export function readCollection(database: Database): Collection {
  const tables = plainTables(database);
  const missing = ['col', 'notes', 'cards', 'revlog'].find((table) => !tables.has(table));
  if (missing) throw damagedPackage(`its collection has no table "${missing}"`);
  const [col] = [...rows(database, 'select crt, models, decks, conf from col limit 1')];
  if (!col) throw damagedPackage('its collection has no settings');
  const hasOwnTables = ['notetypes', 'fields', 'templates', 'decks', 'config'].every((table) =>
    tables.has(table),
  );
  const { settings, ...contents } = hasOwnTables
    ? fromTables(database)
    : fromJson(col.slice(1).map((column) => parseJson(text(column))));

  const createdMs = Math.min(Math.max(integer(col[0]), 0), 2 ** 32) * 1000;
  const { creationOffset, schedVer } = settings;
  const minutesWest =
    typeof creationOffset === 'number' && Math.abs(creationOffset) <= 24 * 60
      ? creationOffset
      : new Date(createdMs).getTimezoneOffset();
  const firstDay = Math.floor((createdMs - minutesWest * MINUTE_MS) / DAY_MS);
  return { ...contents, firstDay, isOldScheduler: (schedVer ?? 1) === 1 };
}

/** Schema 11. */
function fromJson([modelsJson, decksJson, settingsJson]: unknown[]): Contents {
  const models = v.safeParse(modelsSchema, modelsJson);
  const decks = v.safeParse(decksSchema, decksJson);
  if (!models.success) throw damagedPackage('its note types cannot be read');
  if (!decks.success) throw damagedPackage('its list of decks cannot be read');
  const inOrder = <T extends { ord: number }>(items: T[]): T[] =>
    items.sort((a, b) => a.ord - b.ord);
  const noteTypes = Object.entries(models.output).map(([id, model]): [number, NoteType] => [
    Number(id),
    {
      name: model.name,
      isCloze: Number(model.type) === 1,
      css: model.css,
      fields: inOrder(model.flds).map(({ name }) => name),
      templates: inOrder(model.tmpls).map(({ name, qfmt, afmt }) => ({
        name,
        front: qfmt,
        back: afmt,
      })),
    },
  ]);
  return {
    noteTypes: new Map(noteTypes),
    decks: new Map(
      Object.entries(decks.output).map(([id, { name, desc }]) => [
        Number(id),
        { name, description: desc },
      ]),
    ),
    settings: v.parse(settingsSchema, settingsJson),
  };
}

/** Schema 18. */
function fromTables(database: Database): Contents {
  forgetCollation(database, 'unicase');
  const scan = (columns: string, table: string): ReturnType<typeof rows> =>
    rows(database, `select ${columns} from ${table} not indexed`);
  const noteTypes = new Map<number, NoteType>();
  for (const [id, name, bytes] of scan('id, name, config', 'notetypes')) {
    const config = readMessage(blob(bytes));
    const [isCloze, css] = [config.number(1) === 1, config.text(3)];
    noteTypes.set(integer(id), { name: text(name), isCloze, css, fields: [], templates: [] });
  }
  // Both tables are stored in the order of note type and position.
  for (const [id, name] of scan('ntid, name, config', 'fields'))
    noteTypes.get(integer(id))?.fields.push(text(name));
  for (const [id, name, bytes] of scan('ntid, name, config', 'templates')) {
    const config = readMessage(blob(bytes));
    const template = { name: text(name), front: config.text(1), back: config.text(2) };
    noteTypes.get(integer(id))?.templates.push(template);
  }
  const decks = Array.from(
    scan('id, name, kind', 'decks'),
    ([id, name, kind]): [number, DeckInfo] => {
      const description = readMessage(blob(kind)).messages(1)[0]?.text(4) ?? '';
      return [integer(id), { name: text(name).replaceAll('\x1f', '::'), description }];
    },
  );
  const settings = [...scan('key, val', 'config')];
  return {
    noteTypes,
    decks: new Map(decks),
    settings: Object.fromEntries(settings.map(([key, json]) => [text(key), parseJson(text(json))])),
  };
}

import * as v from 'valibot';
import type { Settings } from '../../scheduling/settings';
import { ALL_DECKS } from '../../scheduling/load';
import { FIRST_OWN_DECK_ORDER } from '../../scheduling/queued-card';
import type { MediaFile } from '../contents';
import { cardSchema, proseSchema } from './card-schema';
import { entrySchema, instantSchema, MAX_DAY } from './entry-schema';
import { BACKUP_FORMAT, BACKUP_VERSION } from './envelope';

// The schemas check rows and never rebuild them, so a field that they do not name still travels.

const FSRS_6_WEIGHTS = 21;

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const stamps = { changedAtMs: instantSchema, earliestAtMs: v.optional(instantSchema) };

export const headSchema = v.object({
  format: v.literal(BACKUP_FORMAT),
  version: v.pipe(count, v.minValue(1), v.maxValue(BACKUP_VERSION)),
  madeAtMs: instantSchema,
  appVersion: v.string(),
});

const SETTING_SCHEMAS: { [Name in keyof Settings]: v.GenericSchema<Settings[Name]> } = {
  minutesPerDay: v.nullable(v.pipe(count, v.minValue(1))),
  newPerDay: count,
  reviewsPerDay: count,
  retention: v.pipe(v.number(), v.gtValue(0), v.ltValue(1)),
  rolloverHour: v.pipe(count, v.maxValue(23)),
  weights: v.nullable(v.pipe(v.array(v.pipe(v.number(), v.finite())), v.length(FSRS_6_WEIGHTS))),
};

const selfTestSchema = v.object({
  day: v.pipe(count, v.maxValue(MAX_DAY)),
  questions: v.pipe(
    v.array(v.object({ cardKey: v.string(), programId: v.string() })),
    v.nonEmpty(),
  ),
  right: v.array(v.boolean()),
});

const levelSchema = v.nullable(
  v.object({
    start: v.string(),
    skipped: v.array(v.string()),
    day: v.pipe(count, v.maxValue(MAX_DAY)),
  }),
);

function isPossibleValue(name: string, value: unknown): boolean {
  if (name === 'level') return v.is(levelSchema, value);
  if (Object.hasOwn(SETTING_SCHEMAS, name))
    return v.is(SETTING_SCHEMAS[name as keyof Settings], value);
  if (name.startsWith('self-test:')) return v.is(selfTestSchema, value);
  return !/^(deck-off|lesson-read):/.test(name) || typeof value === 'boolean';
}

export const ROW_SCHEMAS = {
  decks: v.object({
    id: v.pipe(v.string(), v.regex(/^[^/]+$/), v.notValue(ALL_DECKS)),
    title: v.string(),
    description: v.string(),
    lesson: v.nullable(proseSchema),
    crates: v.array(v.string()),
    style: v.optional(v.string()),
    order: v.pipe(count, v.minValue(FIRST_OWN_DECK_ORDER)),
    deleted: v.boolean(),
    removed: v.optional(v.object({ mediaIds: v.array(v.string()) })),
    edited: v.optional(v.boolean()),
    ...stamps,
  }),
  cards: v.object({
    key: v.string(),
    position: v.pipe(v.number(), v.finite(), v.minValue(0)),
    retired: v.boolean(),
    card: cardSchema,
    moved: v.optional(v.boolean()),
    edited: v.optional(v.boolean()),
    ...stamps,
  }),
  preferences: v.pipe(
    v.object({ name: v.string(), value: v.unknown(), ...stamps }),
    v.check(({ name, value }) => isPossibleValue(name, value)),
  ),
  log: entrySchema,
  /** The bytes are an entry of their own, `files/ID`. */
  media: v.object({ id: v.string(), type: v.string() }),
};

export type TableName = keyof typeof ROW_SCHEMAS;
export type Row<Name extends TableName> = v.InferOutput<(typeof ROW_SCHEMAS)[Name]>;

/** All that a learner has made or done. Built-in decks are left out; progress in them is not. */
export interface Backup {
  madeAtMs: number;
  decks: Row<'decks'>[];
  cards: Row<'cards'>[];
  preferences: Row<'preferences'>[];
  log: Row<'log'>[];
  media: MediaFile[];
}

import * as v from 'valibot';
import { GRADES } from '../../cards/answer';
import type { LogEntry } from '../../scheduling/log';

/** As far as a `Date` reaches. */
const MAX_INSTANT_MS = 8.64e15;
export const MAX_DAY = 1e8;

export const instantSchema = v.pipe(
  v.number(),
  v.minValue(-MAX_INSTANT_MS),
  v.maxValue(MAX_INSTANT_MS),
);
const day = v.pipe(v.number(), v.integer(), v.minValue(-MAX_DAY), v.maxValue(MAX_DAY));
const amount = v.pipe(v.number(), v.finite(), v.minValue(0));
const codes = v.array(v.string());

const answer = v.object({
  kind: v.picklist(['compiles', 'fix', 'basic', 'cloze', 'choice']),
  right: v.nullable(v.boolean()),
  programs: v.optional(
    v.array(
      v.object({
        id: v.string(),
        compiles: v.boolean(),
        codes,
        guess: v.nullable(v.boolean()),
        right: v.boolean(),
        firstSight: v.boolean(),
      }),
    ),
  ),
  codes: v.optional(codes),
  alsoSeen: v.optional(v.array(v.string())),
});

const cardKey = v.pipe(v.string(), v.regex(/^(?!\*\/)[^/]+\/./s));

const base = {
  id: v.pipe(v.string(), v.nonEmpty()),
  cardKey,
  order: v.pipe(instantSchema, v.gtValue(0)),
  atMs: instantSchema,
  utcOffsetMinutes: v.pipe(v.number(), v.finite()),
  day,
  leastDay: v.optional(day),
};

export const entrySchema: v.GenericSchema<LogEntry> = v.variant('type', [
  v.object({
    ...base,
    type: v.literal('review'),
    grade: v.picklist(GRADES),
    tookMs: amount,
    interval: v.union([v.strictObject({ days: day }), v.strictObject({ minutes: amount })]),
    phase: v.picklist(['new', 'learning', 'review', 'relearning']),
    answer: v.optional(answer),
  }),
  v.object({
    ...base,
    type: v.literal('reschedule'),
    phase: v.picklist(['learning', 'review', 'relearning']),
    due: v.union([v.strictObject({ day }), v.strictObject({ atMs: instantSchema })]),
    memory: v.object({ stability: amount, difficulty: amount }),
    replacesMemory: v.optional(v.literal(true)),
  }),
  v.object({ ...base, type: v.literal('undo'), target: v.string() }),
  v.object({ ...base, type: v.literal('link'), to: cardKey }),
  v.object({ ...base, type: v.literal('seen'), programs: v.array(v.string()) }),
  v.object({ ...base, type: v.literal('clock'), ahead: v.array(v.string()) }),
  v.object({ ...base, type: v.literal('reset') }),
  v.object({ ...base, type: v.literal('suspend'), on: v.boolean() }),
  v.object({ ...base, type: v.literal('flag'), on: v.boolean() }),
  v.object({ ...base, type: v.literal('skip'), untilDay: day }),
]);

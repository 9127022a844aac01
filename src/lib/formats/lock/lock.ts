import * as v from 'valibot';
import { VARIANTS } from '../../cards/card';
import { MAX_BORROWS, NEEDS, USES } from '../../cards/pictures';
import { FormatError } from '../format-error';

export const LOCK_FORMAT = 'outlives-lock';
/** Version 1 is the same without pictures. */
export const LOCK_VERSION = 2;

/** In one program. */
const MAX_ERRORS = 500;
const MAX_LINES = 10_000;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const spans = v.array(
  v.object({
    line: count,
    column: count,
    endLine: v.pipe(count, v.maxValue(MAX_LINES)),
    endColumn: count,
    label: v.string(),
    primary: v.boolean(),
  }),
);

export const diagnosticSchema = v.object({
  code: v.nullable(v.pipe(v.string(), v.regex(/^[\w:]+$/))),
  message: v.string(),
  spans,
  notes: v.array(v.object({ level: v.string(), message: v.string(), spans })),
  rendered: v.string(),
});

const line = v.pipe(count, v.maxValue(MAX_LINES));
const use = v.optional(v.object({ line, does: v.picklist(USES) }));
const borrow = v.object({
  of: v.string(),
  mutable: v.boolean(),
  from: line,
  to: line,
  gaps: v.optional(v.array(line)),
  made: v.optional(line),
  isPart: v.optional(v.boolean()),
  by: v.optional(v.string()),
  neededBy: v.optional(v.picklist(NEEDS)),
  meanwhile: use,
  next: use,
});

export const pictureEntries = {
  borrows: v.optional(v.pipe(v.array(borrow), v.maxLength(MAX_BORROWS))),
  spelling: v.optional(v.array(v.tuple([count, count, v.string()]))),
};

export const outcomeSchema = v.object({
  errors: v.pipe(v.array(count), v.maxLength(MAX_ERRORS)),
  flippedBy: v.optional(v.array(v.picklist(VARIANTS))),
  ...pictureEntries,
});

const lockSchema = v.object({
  format: v.literal(LOCK_FORMAT),
  version: v.picklist([1, LOCK_VERSION]),
  rustc: v.pipe(v.string(), v.nonEmpty()),
  fileName: v.string(),
  sourceHash: v.string(),
  source: v.string(),
  cards: v.array(
    v.object({
      id: v.string(),
      outcomes: v.array(outcomeSchema),
      errors: v.array(diagnosticSchema),
    }),
  ),
});

/** A deck's source with rustc's answer to each program, in the order of `programsOf`. */
export type Lock = v.InferOutput<typeof lockSchema>;
export type LockedCard = Lock['cards'][number];

export function parseLock(text: string): Lock {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new FormatError('The lock is cut short or damaged: it is not valid JSON.');
  }
  if (v.is(v.object({ version: v.number() }), json) && json.version > LOCK_VERSION) {
    throw new FormatError(
      `The lock has format version ${json.version}, from a newer Outlives. Update Outlives to read it.`,
    );
  }
  const result = v.safeParse(lockSchema, json, { abortEarly: true });
  if (result.success) return result.output;
  throw new FormatError(`The lock is damaged at "${v.getDotPath(result.issues[0]) ?? 'the top'}".`);
}

/** One error a line: compact, and a change still shows as a small diff. */
export function printLock({ cards, ...head }: Lock): string {
  const printCard = ({ errors, ...rest }: LockedCard): string =>
    `${JSON.stringify(rest).slice(0, -1)},"errors":[\n${errors.map((error) => JSON.stringify(error)).join(',\n')}]}`;
  return `${JSON.stringify(head, null, 1).slice(0, -2)},\n "cards": [\n${cards.map(printCard).join(',\n')}\n]}\n`;
}

export function lockPathOf(deckPath: string): string {
  return `${deckPath.replace(/\.(md|markdown)$/i, '')}.lock.json`;
}

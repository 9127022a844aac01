import * as v from 'valibot';
import type { RawDiagnostic } from './diagnostics';

// The parts of Compiler Explorer's API that the app speaks and `outlives serve --compiler` answers.

export const EXPLORER_FILE = '<source>';
const MAX_ERRORS = 20;

export function compilerId(version: string): string {
  return `r${version.replace(/-.*/, '').replaceAll('.', '')}`;
}

export function versionOf(id: string): string | undefined {
  return /^r(1)(\d{2,3})(\d)$/.exec(id)?.slice(1).join('.');
}

type RawSpan = RawDiagnostic['spans'][number];

const offset = v.pipe(v.number(), v.integer(), v.minValue(0));
const position = v.pipe(offset, v.minValue(1));
const spanSchema: v.GenericSchema<unknown, RawSpan> = v.object({
  file_name: v.string(),
  byte_start: offset,
  byte_end: offset,
  line_start: position,
  line_end: position,
  column_start: position,
  column_end: position,
  is_primary: v.boolean(),
  label: v.nullish(v.string(), null),
  expansion: v.nullish(
    v.object({ span: v.lazy(() => spanSchema), macro_decl_name: v.string() }),
    null,
  ),
});
const diagnosticSchema: v.GenericSchema<unknown, RawDiagnostic> = v.object({
  level: v.string(),
  message: v.string(),
  code: v.nullish(v.object({ code: v.string() }), null),
  spans: v.array(spanSchema),
  children: v.array(v.lazy(() => diagnosticSchema)),
  rendered: v.nullish(v.string(), null),
});
const replySchema = v.object({
  code: v.number(),
  timedOut: v.optional(v.boolean()),
  stderr: v.optional(v.array(v.object({ text: v.string() })), []),
});

/** rustc's errors, none if the program compiles, or why the reply holds no verdict. */
export function errorsInReply(reply: unknown): RawDiagnostic[] | string {
  const read = v.safeParse(replySchema, reply);
  if (!read.success) return "The compiler's reply could not be read.";
  const { code, timedOut, stderr } = read.output;
  if (timedOut) return 'The compiler ran out of time.';
  const errors = stderr.flatMap(({ text }) => errorIn(text) ?? []).slice(0, MAX_ERRORS);
  if (code === (errors.length > 0 ? 1 : 0)) return errors;
  const said = stderr.find(({ text }) => !text.startsWith('{'))?.text.slice(0, 300);
  return `The compiler gave no verdict${said ? `: ${said}` : ''}.`;
}

function errorIn(line: string): RawDiagnostic | undefined {
  try {
    const error = v.parse(diagnosticSchema, JSON.parse(line));
    if (error.level === 'error' && !error.message.startsWith('aborting due to')) return error;
  } catch {
    // The service adds lines of its own.
  }
}

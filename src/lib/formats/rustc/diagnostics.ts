import type { Diagnostic, Span } from '../../cards/diagnostic';

interface RawSpan {
  file_name: string;
  byte_start: number;
  byte_end: number;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label: string | null;
  expansion: { span: RawSpan; macro_decl_name: string } | null;
}

/** The parts of rustc's JSON diagnostic that are read here. */
export interface RawDiagnostic {
  level: string;
  message: string;
  code: { code: string } | null;
  spans: RawSpan[];
  children: RawDiagnostic[];
  rendered: string | null;
}

/** A span, then the call of each macro that produced it, from the inside out. */
function expansionChain(span: RawSpan): RawSpan[] {
  return span.expansion ? [span, ...expansionChain(span.expansion.span)] : [span];
}

export function filesOf(raw: RawDiagnostic): string[] {
  return raw.spans.flatMap(expansionChain).map((span) => span.file_name);
}

export function toDiagnostic(
  raw: RawDiagnostic,
  program: { file: string; text: string; rename: (text: string) => string },
): Diagnostic {
  const clean = (text: string): string => withoutMachinePaths(program.rename(text));
  const lines = program.text.split('\n');
  const spansOf = ({ spans }: RawDiagnostic): Span[] =>
    spans.flatMap((span) =>
      placeSpan({ ...span, label: clean(span.label ?? '') }, program.file, lines),
    );
  const code = raw.code?.code;
  return {
    // A lint that denies by default puts its name here.
    code: code && /^E\d{4}$/.test(code) ? code : null,
    message: clean(raw.message),
    spans: spansOf(raw),
    notes: raw.children
      .filter((child) => !LONG_TYPE_NOTE.test(child.message))
      .map((child) => ({
        level: child.level,
        message: clean(child.message),
        // A note about no place at all is given the very start of the crate.
        spans: spansOf(child).filter((span) => span.endLine > 1 || span.endColumn > 0),
      })),
    rendered: clean(raw.rendered ?? '')
      .split('\n')
      .filter((line) => !LONG_TYPE_NOTE.test(line))
      .join('\n')
      .trimEnd(),
  };
}

// These name a scratch file, and a flag that the learner cannot pass.
const LONG_TYPE_NOTE = /type has been written to|consider using `--verbose`/;

export function withoutMachinePaths(text: string): string {
  const path = String.raw`(?:(?<=(?:-->|:::) )[^\n]*?|(?:[A-Z]:)?[\\/][^\s\`'"@]*?)`;
  const roots = String.raw`[\\/](?:registry[\\/]src[\\/][^\\/]+|rustlib[\\/]src[\\/]rust)[\\/]`;
  return text.replace(/\/rustc\/[0-9a-f]{40}\//g, '').replace(new RegExp(path + roots, 'g'), '');
}

/** As rustc draws it: a span inside another crate's macro moves to the call in the program. */
function placeSpan(raw: RawSpan, file: string, lines: string[]): Span[] {
  const own = expansionChain(raw).filter((span) => span.file_name === file);
  if (own.length === 0) return [];
  const [inner, call] = [own[0], own[own.length - 1]];
  const spans = [{ ...position(inner, lines), label: raw.label ?? '', primary: raw.is_primary }];
  const isInDefinition = inner.byte_end <= call.byte_start || inner.byte_start >= call.byte_end;
  if (
    raw.is_primary &&
    call !== inner &&
    isInDefinition &&
    inner.expansion?.macro_decl_name.endsWith('!')
  ) {
    spans.push({ ...position(call, lines), label: 'in this macro invocation', primary: false });
  }
  return spans;
}

function position(span: RawSpan, lines: string[]): Omit<Span, 'label' | 'primary'> {
  // rustc counts characters from 1, and may point just past the last line.
  const offset = (line: number, column: number): number =>
    line > lines.length
      ? lines[lines.length - 1].length
      : [...lines[line - 1]].slice(0, column - 1).join('').length;
  return {
    line: Math.min(span.line_start, lines.length),
    column: offset(span.line_start, span.column_start),
    endLine: Math.min(span.line_end, lines.length),
    endColumn: offset(span.line_end, span.column_end),
  };
}

/** A stretch of a program. Lines count from 1; columns are UTF-16 offsets from 0, end excluded. */
export interface Span {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  label: string;
  primary: boolean;
}

export interface Note {
  level: string;
  message: string;
  spans: Span[];
}

/** One error, as rustc reported it. */
export interface Diagnostic {
  code: string | null;
  message: string;
  spans: Span[];
  notes: Note[];
  rendered: string;
}

export function errorCodes(errors: Diagnostic[]): string[] {
  return [...new Set(errors.flatMap((error) => error.code ?? []))].sort();
}

/** Every line that rustc points at. Suggested edits do not count: they mark a cure, not the fault. */
export function markedLines(errors: Pick<Diagnostic, 'spans' | 'notes'>[]): number[] {
  const spans = errors.flatMap((error) => [
    ...error.spans,
    ...error.notes.filter((note) => note.level === 'note').flatMap((note) => note.spans),
  ]);
  const lines = spans.flatMap((span) =>
    Array.from({ length: span.endLine - span.line + 1 }, (_, offset) => span.line + offset),
  );
  return [...new Set(lines)].sort((a, b) => a - b);
}

/** An error's own spans, and those in its notes, which say the note if they have no label. */
export function drawnSpans({ spans, notes }: Diagnostic): Span[] {
  const noted = notes
    .filter(({ level }) => level === 'note')
    .flatMap(({ message, spans }) =>
      spans
        .filter(({ label }) => !/^in this (function|method)$/.test(label))
        .map((span) => ({
          ...span,
          // A note may point at a whole item, of which the first line is enough.
          ...(span.endLine > span.line && { endLine: span.line, endColumn: Infinity }),
          label: span.label || (span.primary ? message.split('\n')[0] : ''),
          primary: false,
        })),
    );
  const isSame = (a: Span, b: Span): boolean => a.line === b.line && a.label === b.label;
  return [
    ...spans,
    ...noted.filter(
      (span, at) => ![...spans, ...noted.slice(0, at)].some((one) => isSame(one, span)),
    ),
  ];
}

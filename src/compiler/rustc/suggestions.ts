import type { RawDiagnostic } from '../../lib/formats/rustc/diagnostics';

/** Offsets are in UTF-16 units of the program's text, end excluded. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A change that rustc proposes. It may not cure the error. */
export interface Suggestion {
  /** The position of the error among the program's. */
  error: number;
  message: string;
  /** rustc's word for how sure it is, such as `MachineApplicable` or `HasPlaceholders`. */
  applicability: string;
  /** To be made together. They are in order, and do not overlap. */
  edits: Edit[];
}

interface Replacing {
  suggested_replacement?: string | null;
  suggestion_applicability?: string | null;
}

export function suggestionsOf(
  raw: RawDiagnostic,
  error: number,
  program: { file: string; text: string; rename: (text: string) => string },
): Suggestion[] {
  const offset = (byte: number): number =>
    Buffer.from(program.text).subarray(0, byte).toString().length;
  return raw.children.flatMap(({ message, spans }) => {
    const parts = (spans as ((typeof spans)[number] & Replacing)[]).filter(
      (span) => typeof span.suggested_replacement === 'string',
    );
    if (parts.length === 0 || parts.some((span) => span.file_name !== program.file)) return [];
    // rustc lists alternatives one after another; one that returns to a place begins the next.
    const alternatives: Edit[][] = [[]];
    for (const span of parts) {
      const [start, end] = [offset(span.byte_start), offset(span.byte_end)];
      const clashes = (other: Edit): boolean =>
        (other.start === start && other.end === end) || (other.start < end && start < other.end);
      if (alternatives.at(-1)!.some(clashes)) alternatives.push([]);
      alternatives.at(-1)!.push({ start, end, text: program.rename(span.suggested_replacement!) });
    }
    return alternatives.map((edits) => ({
      error,
      message: program.rename(message),
      applicability: parts[0].suggestion_applicability ?? 'Unspecified',
      edits: edits.sort((a, b) => a.start - b.start || a.end - b.end),
    }));
  });
}

/** The edits must be in order. */
export function withEdits(text: string, edits: Edit[]): string {
  return edits.reduceRight(
    (edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end),
    text,
  );
}

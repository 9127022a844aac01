import type { Code } from '../../cards/card';
import type { Span } from '../../cards/diagnostic';

export type Underline = 'primary' | 'secondary' | null;

export interface Run {
  text: string;
  colour: string;
  underline: Underline;
}

/** Part of a line: fixed code, or the choice in a slot. */
export interface Chunk {
  slot: number | null;
  runs: Run[];
}

export interface Label {
  text: string;
  primary: boolean;
  /** In character cells, as drawn. */
  column: number;
  width: number;
}

export interface CodeLine {
  number: number;
  text: string;
  chunks: Chunk[];
  labels: Label[];
}

export type Piece = Code & { slot?: number };

/** How many cells an empty slot takes, so that it can be tapped. */
export const EMPTY_SLOT_WIDTH = 4;
const DOUBLE_WIDTH =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u;

/** Cuts a program into lines and coloured runs, with rustc's spans underlined and labelled. */
export function codeLines(pieces: Piece[], spans: Span[] = []): CodeLine[] {
  return splitLines(pieces).map((parts, at) => {
    const number = at + 1;
    const text = parts.map((part) => part.text).join('');
    const here = spans
      .filter((span) => span.line <= number && number <= span.endLine)
      .map((span) => ({ span, ...stretchOn(span, number, text) }));
    const underlineAt = (column: number): Underline => {
      if (here.length === 0) return null;
      const over = here.filter(({ from, to }) => from <= column && column < to);
      // The narrowest span wins, so that one inside another still shows.
      const [inner] = over.sort(
        (a, b) => a.to - a.from - (b.to - b.from) || +b.span.primary - +a.span.primary,
      );
      return inner ? (inner.span.primary ? 'primary' : 'secondary') : null;
    };

    let offset = 0;
    const emptySlots: number[] = [];
    const chunks = parts.map((part): Chunk => {
      const start = offset;
      offset += part.text.length;
      if (part.slot !== undefined && part.text === '') emptySlots.push(start);
      return {
        slot: part.slot ?? null,
        runs: runsOf(part, (column) => underlineAt(start + column)),
      };
    });
    const labels = here
      .filter(({ span }) => span.endLine === number && span.label !== '')
      .map(({ span, from, to }): Label => ({
        text: span.label,
        primary: span.primary,
        column:
          cells(text.slice(0, from)) +
          EMPTY_SLOT_WIDTH * emptySlots.filter((slot) => slot <= from).length,
        width: Math.max(1, cells(text.slice(from, to))),
      }))
      .sort((a, b) => a.width - b.width || a.column - b.column);
    return { number, text, chunks, labels };
  });
}

function splitLines(pieces: Piece[]): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const { text, colours, slot } of pieces) {
    let offset = 0;
    text.split('\n').forEach((part, at) => {
      if (at > 0) lines.push([]);
      lines[lines.length - 1].push({
        text: part,
        colours: colours.slice(offset, offset + part.length),
        slot,
      });
      offset += part.length + 1;
    });
  }
  return lines;
}

/** A span's share of one line. Indentation is left out, and an empty span gets one character. */
function stretchOn(span: Span, line: number, text: string): { from: number; to: number } {
  const from = line === span.line ? span.column : text.length - text.trimStart().length;
  const to = Math.min(line === span.endLine ? span.endColumn : Infinity, text.length);
  if (to > from) return { from, to };
  const last = Math.max(0, Math.min(from, text.length - 1));
  return { from: last, to: last + 1 };
}

function runsOf({ text, colours }: Code, underlineAt: (column: number) => Underline): Run[] {
  const runs: Run[] = [];
  let column = 0;
  for (const character of text) {
    const [colour, underline] = [colours[column], underlineAt(column)];
    const last = runs[runs.length - 1];
    // A space has no colour to show, and fewer runs are quicker to draw.
    if (last?.underline === underline && (last.colour === colour || character === ' '))
      last.text += character;
    else runs.push({ text: character, colour, underline });
    column += character.length;
  }
  return runs;
}

function cells(text: string): number {
  let count = 0;
  for (const character of text) {
    if (character === '\t') count += 4 - (count % 4);
    // Fallback faces draw wide characters one em across, and a cell is 0.6 em.
    else if (DOUBLE_WIDTH.test(character)) count += 1 / 0.6;
    else if (!/\p{M}/u.test(character)) count += 1;
  }
  return count;
}

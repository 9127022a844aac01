import { markerReader } from '../hashcards/markers';
import { isObsidianNote } from '../obsidian/recognise';
import { ANKI_HEADER } from '../table/directives';
import { guessSeparator } from '../table/guess-separator';
import { readRows } from '../table/rows';
import { SEPARATORS } from '../read-options';
import { fencedLines } from './fenced-lines';

export type TextFormat = 'lock' | 'quiz' | 'markdown' | 'hashcards' | 'obsidian' | 'table';

const SAMPLE_LENGTH = 200_000;

/** Tells a text's format from the text. Whatever is nothing else is taken for a table. */
export function textFormat(text: string): TextFormat {
  const sample = text.trimStart().slice(0, SAMPLE_LENGTH);
  const isJson = /^(?:(?:\/\/|#).*\n)?\{\s*"/.test(sample);
  if (isJson && text.includes('"outlives-lock"')) return 'lock';
  const allLines = sample.split('\n');
  const firstContent = allLines.find((line) => /^\s*[^\s#]/.test(line)) ?? '';
  const isToml = /^\s*(?:\[\[?[\w" .-]+\]\]?\s*(?:#.*)?$|["$\w.-]+ *=)/.test(firstContent);
  if (isToml && /^[ \t]*(?:\[\[ *"?questions"? *\]\]|questions *= *\[)/m.test(sample))
    return 'quiz';
  if (ANKI_HEADER.test(allLines[0]) && !allLines[0].startsWith('# ')) return 'table';

  // What stands inside a quoted cell or a code fence says nothing about the file.
  const separator = guessSeparator(sample)?.separator;
  const rows =
    separator && [...readRows(sample, separator)].map(({ raw }) => raw.join(SEPARATORS[separator]));
  const candidates = rows && !sample.startsWith('---') ? rows : allLines;
  const fenced = fencedLines(candidates);
  const lines = candidates.filter((line, at) => !fenced[at] && line.trim() !== '');

  const headings = lines.filter((line) => /^ {0,3}##[ \t]/.test(line));
  if (headings.some((line) => /\{[#.][^{}]*\}\s*$/.test(line))) return 'markdown';
  const markers = lines.map(markerReader(lines));
  const has = (kind: string): boolean => markers.some((marker) => marker?.kind === kind);
  const hasGap = markers.some(
    (marker, at) => marker?.kind === 'C' && /\[/.test(lines.slice(at, at + 9).join()),
  );
  const isTabbed = separator === 'tab';
  if ((has('Q') && (has('A') || (!isTabbed && markers[0]?.kind === 'Q'))) || (hasGap && !isTabbed))
    return 'hashcards';
  if (isObsidianNote(lines, separator !== undefined)) return 'obsidian';
  if (/^---\s*$/.test(allLines[0]) && /^\w+:/.test(allLines[1] ?? '')) return 'markdown';
  const isSectionedTable = (isTabbed || separator === 'pipe') && headings.length * 4 < lines.length;
  return headings.length > 0 && !isSectionedTable ? 'markdown' : 'table';
}

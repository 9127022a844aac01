import { fencedLines } from '../text/fenced-lines';
import { markerReader, type Marker } from './markers';

/** A marker with the text that follows it, or text that belongs to no card. */
export interface Entry {
  kind: Marker['kind'] | 'stray';
  line: number;
  text: string;
}

const NO_CONTENT = /^\s*$|^#{1,6} /;

/** Cuts a hashcards file at its markers and `---` rules. Comments, and headings between cards, are left out. */
export function readEntries(lines: string[], firstLine: number): Entry[] {
  const fenced = fencedLines(lines);
  const markerOf = markerReader(lines.filter((_, at) => !fenced[at]));
  const lastCommentEnd = lines.findLastIndex((line) => line.includes('-->'));
  const groups: (Omit<Entry, 'text'> & { lines: string[] })[] = [];
  let current: (typeof groups)[number] | undefined;
  for (let at = firstLine; at < lines.length; at++) {
    const line = lines[at];
    const marker = fenced[at] ? null : markerOf(line);
    if (!fenced[at] && line.startsWith('<!--') && at <= lastCommentEnd) {
      while (!lines[at].includes('-->')) at++;
      current?.lines.push(lines[at].slice(lines[at].indexOf('-->') + '-->'.length));
    } else if (!fenced[at] && line.trim() === '---') {
      current = undefined;
    } else if (marker && !(marker.kind === 'A' && current?.kind === 'A')) {
      groups.push((current = { kind: marker.kind, line: at + 1, lines: [marker.text] }));
    } else if (current) {
      current.lines.push(line);
    } else if (!NO_CONTENT.test(line)) {
      groups.push((current = { kind: 'stray', line: at + 1, lines: [line] }));
    }
  }
  return groups.map(({ lines: written, ...entry }) => {
    const last = written.findLastIndex((line) => !NO_CONTENT.test(line));
    return { ...entry, text: written.slice(0, last < 0 ? undefined : last + 1).join('\n') };
  });
}

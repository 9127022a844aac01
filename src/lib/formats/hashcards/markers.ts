export interface Marker {
  kind: 'Q' | 'A' | 'C';
  /** The rest of the line. */
  text: string;
}

const STRICT = /^([QAC]):(?![\\:])/;
const LOOSE =
  /^ {0,3}(?:[-*] |\d{1,5}[.)] |#{1,4} )?(?:\*\*)?(q|a|c|question|answer|cloze) ?\d{0,5}(?:\*\*)? ?[:：](?![\\:])(?:\*\*(?= |$))?/i;

/**
 * Reads the `Q:`, `A:` or `C:` that starts a line. Spellings such as `**Question:**` count only in
 * a file that does without the exact ones: elsewhere a line like `a: u8` is part of a card.
 */
export function markerReader(lines: string[]): (line: string) => Marker | null {
  const starts = (kind: string): boolean => lines.some((line) => STRICT.exec(line)?.[1] === kind);
  const pattern = (starts('Q') ? starts('A') : starts('C')) ? STRICT : LOOSE;
  return (line) => {
    const match = pattern.exec(line);
    if (!match) return null;
    const kind = match[1][0].toUpperCase() as Marker['kind'];
    return { kind, text: line.slice(match[0].length).trim() };
  };
}

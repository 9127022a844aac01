import { SEPARATORS, type Separator } from '../read-options';

// PapaParse leaves the marks on a field with a space before its quote, lets one stray quote
// swallow the rows after it, and tells neither a row's line nor whether a field was quoted.

export interface Row {
  line: number;
  cells: string[];
  /** The cells as they stood in the file. */
  raw: string[];
  /** A field opens a quote that nothing closes, and was read as it stands. */
  hasOpenQuote: boolean;
  /** The front as CSV's rules cut it, where that differs. Ids come from it, so they hold either way. */
  csvFront?: string;
}

const CELL_ENDS: Record<Separator, RegExp> = {
  tab: /[\t\n]/g,
  comma: /[,\n]/g,
  semicolon: /[;\n]/g,
  pipe: /[|\n]/g,
  colon: /(?<!:):(?!:)|\n/g,
  space: /[ \n]/g,
  dash: / [-–—] |\n/g,
};

/** The rows of a table that hold anything. `firstLine` is the line of the file where `text` starts. */
export function* readRows(text: string, separator: Separator, firstLine = 1): Generator<Row> {
  const cellEnd = new RegExp(CELL_ENDS[separator]);
  const endAfter = (from: number): { at: number; mark: string } => {
    cellEnd.lastIndex = from;
    const match = cellEnd.exec(text);
    return { at: match?.index ?? text.length, mark: match?.[0] ?? '\n' };
  };
  let line = firstLine;
  for (let at = 0; at < text.length; line++) {
    const row: Row = { line, cells: [], raw: [], hasOpenQuote: false };
    for (let mark = ''; mark !== '\n';) {
      let end = endAfter(at);
      let cell = unpadded(text.slice(at, end.at), separator);
      if (cell.startsWith('"')) {
        const open = text.indexOf('"', at);
        const close = closingQuote(text, open);
        const after = close < 0 ? null : endAfter(close + 1);
        if (after && text.slice(close + 1, after.at).trim() === '') {
          cell = text.slice(open + 1, close).replaceAll('""', '"');
          line += cell.split('\n').length - 1;
          cell = (cell.includes('\n') ? cell : cell.replace(/^\s(?!\s)/, '')).trimEnd();
          end = after;
        } else row.hasOpenQuote ||= close < 0;
      }
      row.cells.push(cell);
      row.raw.push(text.slice(at, end.at));
      ({ mark } = end);
      at = end.at + mark.length;
    }
    if (row.cells.some(Boolean)) yield row;
  }
}

export function filledCount({ cells }: Row): number {
  return cells.reduce((count, cell) => (cell ? count + 1 : count), 0);
}

/** Joins what a separator inside brackets has cut apart, as in an unquoted `Foo<'a, T>`. */
export function rejoined(row: Row, width: number, separator: Separator): Row {
  if (row.cells.length <= width) return row;
  const raw: string[] = [];
  const cells: string[] = [];
  let depth = 0;
  row.raw.forEach((piece, at) => {
    const isSpare = raw.length + row.raw.length - at > width;
    if (depth > 0 && isSpare) {
      raw[raw.length - 1] += SEPARATORS[separator] + piece;
      cells[cells.length - 1] = raw[raw.length - 1].trim();
    } else {
      raw.push(piece);
      cells.push(row.cells[at]);
      depth = 0;
    }
    if (piece.trimStart().startsWith('"')) return;
    depth += piece.match(/[([{]|\w<(?=[\w'&([])/g)?.length ?? 0;
    depth -= piece.match(/[)\]}]|(?<![-= ])>/g)?.length ?? 0;
  });
  return depth > 0 ? row : { ...row, raw, cells };
}

/** Spaces around a separator are padding, but code after a tab may be indented. */
function unpadded(raw: string, separator: Separator): string {
  const isIndented = separator === 'tab' && /^ {2,}[^\s"]/.test(raw) && !raw.endsWith(' ');
  return isIndented ? raw : raw.trim();
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

import { checkCardCount } from '../limits';
import { SEPARATORS, type Separator } from '../read-options';
import { standsAlone, type Marks } from './quizlet-marks';
import { readRows, rejoined, type Row } from './rows';

export function separatorOf(mark: string): Separator | undefined {
  return (Object.keys(SEPARATORS) as Separator[]).find((name) => SEPARATORS[name] === mark);
}

/** A list as Quizlet writes it. Nothing is quoted, so a piece without two sides belongs to the back before it. */
export function quizletRows(text: string, { sides, cards }: Marks, firstLine: number): Row[] {
  const separator = separatorOf(sides);
  const pieces = text.split(cards);
  const rows: Row[] = [];
  let line = firstLine;
  pieces.forEach((piece, at) => {
    const cut = sidesEnd(piece, sides);
    const last = rows.at(-1);
    const isApart =
      cards === '\n' &&
      standsAlone(piece, pieces[at - 1]?.trim() === '', pieces[at + 1]?.includes(sides));
    if (cut < 0 && last?.raw.length === 2 && !isApart) {
      last.raw[1] += cards + piece;
    } else if (piece.replaceAll(sides, '').trim()) {
      const raw = cut < 0 ? [piece] : [piece.slice(0, cut), piece.slice(cut + sides.length)];
      const [csv] = separator && cards === '\n' ? readRows(piece, separator) : [];
      const csvFront = csv && separator && rejoined(csv, 2, separator).cells[0];
      checkCardCount(rows.push({ line, raw, cells: [], hasOpenQuote: false, csvFront }));
    }
    line += (piece + cards).split('\n').length - 1;
  });
  for (const row of rows) row.cells = row.raw.map((side) => withoutEnding(side, cards).trim());
  return rows;
}

/** In prose a space follows a comma, and Quizlet puts none after its own. */
function sidesEnd(piece: string, mark: string): number {
  if (mark !== ',' && mark !== ';') return piece.indexOf(mark);
  const tight = piece.search(mark === ',' ? /,(?!\s)/ : /;(?!\s)/);
  return tight >= 0 && piece.slice(tight + 1).trim() ? tight : piece.indexOf(mark);
}

/** The last card is followed by the mark too. */
function withoutEnding(side: string, mark: string): string {
  const trimmed = side.trimEnd();
  const ending = mark.trimEnd();
  return ending && trimmed.endsWith(ending) ? trimmed.slice(0, -ending.length) : side;
}

import type { Row } from './rows';

/** What stands between a card's sides, and between two cards. Quizlet lets one choose any text. */
export interface Marks {
  sides: string;
  cards: string;
}

const SAMPLE_LENGTH = 100_000;
const USUAL_SIDES = [',', ' - ', ';'];
/** What people type as a separator of their own: `###`, `=>`, ` = `. */
const OWN_MARK = /\n[-=*_#]{3,}\n|[#|~@%^*=/;:+<>_$-]{2,6}| [=~/>→] |[→§¦]/g;
/** These are Rust, HTML or Markdown far more often. */
const NO_MARK = /^(?:\*\*|\/\/|\$\$|__|>[^>]*|[^<]+<|.*(?:::|<\/|\/>).*)$/;
const QUOTED_CELL = /(?:^|[\t,;])"[^"]*[\n,;"][^"]*"(?:$|[\t,;])/m;
const CANDIDATES = 4;

/** Marks that no table has: cards that do not each have a line, or a separator of the learner's own. */
export function unusualMarks(text: string, tableMark: string | undefined): Marks | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH).trim();
  const lines = sample.split('\n').filter((line) => line.trim());
  if (lines.length > 1 && QUOTED_CELL.test(sample)) return undefined;
  const isTable =
    tableMark === '\t' || (tableMark && lines.every((line) => line.includes(tableMark)));
  const own = ownMarks(sample);
  const sideMarks = sample.includes('\t')
    ? ['\t']
    : isTable && lines.length > 1
      ? USUAL_SIDES
      : [...own, ...USUAL_SIDES];
  for (const cards of [...own, ';', '\n\n'])
    for (const sides of sideMarks)
      if (
        !cards.includes(sides) &&
        !sides.includes(cards) &&
        dividesCards(sample, lines, { sides, cards })
      )
        return { sides, cards };
  const sides = own.find(
    (mark) => lines.length > 1 && shareWithSides(lines, mark) >= (tableMark ? 1 : 0.6),
  );
  return sides && !isTable ? { sides, cards: '\n' } : undefined;
}

/** The commonest first. */
function ownMarks(sample: string): string[] {
  const counts = new Map<string, number>();
  for (const [mark] of sample.matchAll(OWN_MARK)) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  return [...counts]
    .filter(([mark]) => !NO_MARK.test(mark))
    .sort((a, b) => b[1] - a[1])
    .slice(0, CANDIDATES)
    .map(([mark]) => mark);
}

function dividesCards(sample: string, lines: string[], { sides, cards }: Marks): boolean {
  const pieces = sample.split(cards).filter((piece) => piece.trim());
  if (pieces.length < 2 || !hasSides(pieces[0], sides)) return false;
  const share = shareWithSides(
    pieces.map((piece) => piece.trim().split('\n')[0]),
    sides,
  );
  if (cards.includes('\n')) {
    // Blocks whose later lines are no cards. A tab needs no blocks to tell that.
    const later = pieces.flatMap((piece) => piece.trim().split('\n').slice(1));
    if (share < 1 || shareWithSides(later, sides) > (sides === '\t' ? 0 : 0.5)) return false;
    return cards !== '\n\n' || (sides !== '\t' && pieces.length > 2 && later.length > 1);
  }
  const found = Math.round(share * pieces.length);
  const cardLines = lines.filter((line) => line.includes(sides)).length;
  // Lines that each hold a mark equally often are a table's rows.
  const isEven = (mark: string): boolean =>
    new Set(lines.map((line) => line.split(mark).length)).size === 1;
  if (lines.length > 1 && (isEven(cards) || isEven(sides))) return false;
  // Only punctuation is also prose. Any other mark must each time be that of a card.
  const isProse = USUAL_SIDES.includes(sides);
  if (!isProse && (found !== sample.split(sides).length - 1 || (sides !== '\t' && share < 1)))
    return false;
  if (!isProse) return found > cardLines || (sides !== '\t' && cards !== ';' && found > 2);
  return share >= 0.75 && found >= 2 * cardLines && (found > 2 || sample.endsWith(cards));
}

function hasSides(piece: string, mark: string): boolean {
  const at = piece.trim().indexOf(mark);
  return at > 0 && at + mark.length < piece.trim().length;
}

function shareWithSides(pieces: string[], mark: string): number {
  return pieces.filter((piece) => hasSides(piece, mark)).length / pieces.length;
}

/** Why rows that were read as CSV, with no header, may be a list without quoting instead. */
export function signOfList(
  rows: Row[],
  mark: string,
): { why: string; isLikely: boolean } | undefined {
  const quoted = rows.filter(({ raw, cells }) =>
    raw.some((cell, at) => /^\s*"/.test(cell) && cell.trim() !== cells[at]),
  );
  const needsQuotes = ({ cells }: Row): boolean => cells.some((cell) => /[\t\n",;]/.test(cell));
  // A quote that opens in one card and closes in another takes in a whole line, with its tab.
  const swallows = ({ cells }: Row): boolean =>
    cells.some((cell) => cell.split('\n').filter((line) => /\S\t/.test(line)).length > 1);
  if (quoted.length * 2 >= rows.length && !quoted.some(swallows)) return undefined;
  if (quoted.some((row) => needsQuotes(row) && !swallows(row))) return undefined;

  const first = rows.findIndex(({ cells }) => cells.length > 1);
  if (first < 0) return undefined;
  const wide = rows.filter(({ cells }) => cells.findLastIndex(Boolean) > 1);
  const isProse = ({ raw }: Row): boolean =>
    raw.slice(1).filter((cell) => cell && !/^\s/.test(cell)).length === 1;
  if (wide.length > 0) {
    const isLikely = /^[,;]$/.test(mark) && wide.filter(isProse).length * 2 > wide.length;
    return isLikely
      ? { why: `Line ${wide[0].line} has the separator more than once`, isLikely }
      : undefined;
  }
  const lone = rows.filter(
    (row, at) =>
      at > first &&
      row.raw.length === 1 &&
      !standsAlone(row.raw[0], row.line > rows[at - 1].line + 1, rows[at + 1]?.cells.length > 1),
  );
  if (lone.length > 0)
    return {
      why: `Line ${lone[0].line} has no separator`,
      isLikely: mark === '\t' || lone.length > 1,
    };
  return quoted.length > 0 && mark === '\t'
    ? { why: `Line ${quoted[0].line} has quotes that it does not need`, isLikely: true }
    : undefined;
}

/** A comment, a cloze text or the title of a section continues no back. */
export function standsAlone(line: string, followsBlank: boolean, leadsCard: boolean): boolean {
  const isTitle = followsBlank && leadsCard && line.length <= 40 && !/[.;)}]$/.test(line.trim());
  return isTitle || /^#+ |\{\{c\d+::/.test(line);
}

import type { Separator } from '../read-options';
import { columnName } from './column-names';
import { filledCount, readRows, type Row } from './rows';

/** How readily each is believed when several fit. Prose and code hold few tabs and many colons. */
const TRUST: [Separator, number][] = [
  ['tab', 0.4],
  ['comma', 0.04],
  ['semicolon', 0.05],
  ['pipe', 0.06],
  ['dash', 0.02],
  ['colon', -0.2],
];
const SAMPLE_LENGTH = 100_000;
const SAMPLE_ROWS = 300;
const CLOSE = 0.15;

export interface SeparatorGuess {
  separator: Separator;
  /** Another that fits about as well. */
  rival?: Separator;
}

/** Chooses the separator that gives most rows the same number of columns. Null if none makes a table. */
export function guessSeparator(text: string): SeparatorGuess | null {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const [best, second] = TRUST.map(([separator, trust]) => {
    const rows: Row[] = [];
    for (const row of readRows(sample, separator)) if (rows.push(row) === SAMPLE_ROWS) break;
    return { separator, score: fit(rows, separator) + trust };
  })
    .filter(({ score }) => Number.isFinite(score))
    .sort((a, b) => b.score - a.score);
  if (!best) return /\{\{c\d+::/.test(sample) ? { separator: 'tab' } : null;
  const isClose = second && best.score - second.score < CLOSE;
  return { separator: best.separator, rival: isClose ? second.separator : undefined };
}

export function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

function fit(allRows: Row[], separator: Separator): number {
  const rows = allRows.filter((row) => filledCount(row) > 1 || !row.raw[0].startsWith('#'));
  const share = (test: (row: Row) => boolean): number => rows.filter(test).length / rows.length;
  // In a list of cloze texts, commas are prose unless every row has them.
  const hasGap = (row: Row): boolean => /\{\{c\d+::/.test(row.raw.join());
  const isCard = (row: Row): boolean =>
    filledCount(row) > 1 || (hasGap(row) && (row.cells.length > 1 || separator === 'tab'));
  const width = commonest(rows.filter(isCard).map(({ cells }) => cells.length));
  const hasHeader = rows
    .slice(0, 5)
    .some((row) => filledCount(row) > 1 && row.cells.every((cell) => !cell || columnName(cell)));
  // Backs of several lines may outnumber their cards, but nothing else puts a tab inside many lines.
  const isTabbed = ({ cells }: Row): boolean => cells.length === 2 && cells.every(Boolean);
  const isList = separator === 'tab' && rows.filter(isTabbed).length > 1 && isTabbed(rows[0]);
  const cards = isList ? Math.max(share(isCard), 0.8) : share(isCard);
  if (!(cards >= 0.5) && !hasHeader) return -Infinity;

  const even = share((row) => isCard(row) && row.cells.length === width);
  const strayQuotes = share(({ cells }) => cells.some((cell) => /^"|"$|",|";/.test(cell)));
  const quoted = share(({ cells, raw }) =>
    raw.some((cell, at) => /^\s*"/.test(cell) && cells[at][0] !== '"'),
  );
  const isPunctuation = separator === 'comma' || separator === 'semicolon';
  const spaced = share(
    ({ raw }) => isPunctuation && raw.slice(1).some((cell) => /^ [^"]/.test(cell)),
  );
  const cutsBrackets = share(({ cells }) =>
    cells.some((cell) => /[(<[{][^()<>[\]{}]*$/.test(cell)),
  );
  const doubts = 0.3 * strayQuotes + 0.2 * spaced + 0.1 * cutsBrackets;
  return 0.6 * cards + 0.4 * even + 0.2 * quoted + (hasHeader ? 0.6 : 0) - doubts;
}

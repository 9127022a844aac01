import type { ColumnRole } from '../read-options';
import { columnName, optionLabel } from './column-names';
import { filledCount, type Row } from './rows';

const ROWS_ABOVE_HEADER = 6;
const SAMPLE_ROWS = 500;
/** Scores, dates and flags that another app kept beside its cards. */
const BOOKKEEPING = /^(?:[-+]?\d[\d.,:/TZ +%-]*|true|false)$/i;
const NEVER_A_SIDE =
  /^(?:tags?|labels|deck ?(?:name)?|(?:gu|uu|card ?|note ?)?id|note ?type|outlives)$/i;
const TIMESTAMP = /^\d{4}-\d\d-\d\d[T ]\d\d:[\d:.Z+-]+$/;

export interface HeaderGuess {
  /** The position of the header among the rows, or -1. */
  at: number;
  isSure: boolean;
}

export function guessHeader(rows: Row[]): HeaderGuess {
  const known = ({ cells }: Row): number => cells.filter(columnName).length;
  const namesBothSides = ({ cells }: Row): boolean => {
    const names = cells.map(columnName);
    return names.includes('front') && names.includes('back');
  };
  const first = rows.findIndex((row) => filledCount(row) > 1);
  if (first < 0) return { at: rows.length > 1 && known(rows[0]) === 1 ? 0 : -1, isSure: true };
  const row = rows[first];
  if (known(row) === filledCount(row) || namesBothSides(row) || /^q,a$/i.test(row.cells.join()))
    return { at: first, isSure: true };
  const later = rows.slice(0, ROWS_ABOVE_HEADER).findIndex(namesBothSides);
  if (later >= 0) return { at: later, isSure: false };

  const below = rows.slice(first + 1, SAMPLE_ROWS);
  // A cell that comes again further down is data, however much it looks like a name.
  const repeats = row.cells.some(
    (cell, at) => cell && below.some(({ cells }) => cells[at] === cell),
  );
  const isShort = row.cells.every((cell) => cell.length <= 40 && !/[?!]$/.test(cell));
  if (repeats || !isShort || below.length === 0) return { at: -1, isSure: true };
  const topsNumbers =
    below.length > 2 &&
    row.cells.some((cell, at) => /^\D+$/.test(cell) && isBookkeeping(values(below, at)));
  const looksNamed = known(row) * 2 >= filledCount(row) || known(row) > 1 || topsNumbers;
  return looksNamed ? { at: first, isSure: false } : { at: -1, isSure: known(row) === 0 };
}

/** Gives each column a role: as `fixed` says, else by its name, else by its place and content. */
export function guessRoles(
  width: number,
  names: string[],
  allRows: Row[],
  fixed: Map<number, ColumnRole>,
  isAnki: boolean,
): ColumnRole[] {
  const rows = allRows.slice(0, SAMPLE_ROWS);
  const columns = Array.from({ length: width }, (_, at) => ({
    at,
    name: columnName(names[at] ?? ''),
    cells: values(rows, at),
    role: fixed.get(at),
  }));
  for (const column of columns.filter(({ role }) => !role)) {
    const { name, cells, at } = column;
    const isSecondFront = name === 'front' && columns.some(({ role }) => role === 'front');
    if (name && name !== 'word' && name !== 'extra' && !isSecondFront) column.role = name;
    // Row numbers shift when a row is added, so they would hand one card's progress to another.
    if (at === 0 && !name && !isAnki && width > 2 && isCounting(cells)) column.role = 'ignore';
    if (name === 'id' && isCounting(cells)) column.role = 'ignore';
  }

  const has = (side: ColumnRole): boolean => columns.some(({ role }) => role === side);
  if (has('front') && has('back') && !isAnki) {
    const texts = columns.map(({ at }) => rows.map(({ cells }) => cells[at] ?? '').join('\0'));
    for (const column of columns.filter(({ at }) => !fixed.has(at))) {
      const { at, name } = column;
      // Options belong to the question. On the back they would pass for answers.
      if (optionLabel(names[at] ?? '') !== undefined) column.role = 'front';
      const first = columns[texts.indexOf(texts[at])];
      if (first !== column && name && first.name === name) column.role = 'ignore';
    }
  }
  for (const side of ['front', 'back'] as const) {
    if (has(side)) continue;
    const free = columns.filter(({ role, cells }) => !role && (isAnki || cells.length > 0));
    const backs = columns.filter(({ role, at }) => role === 'back' && !fixed.has(at));
    const backAt = backs[0]?.at ?? -1;
    const named = columns.filter(
      ({ role, at }) =>
        role !== 'front' &&
        role !== 'back' &&
        !fixed.has(at) &&
        !NEVER_A_SIDE.test(names[at] ?? '') &&
        (side === 'back' || backAt < 0 || at < backAt),
    );
    const column =
      free.find(({ name }) => side === 'front' && name === 'word' && free[0].name) ??
      free[0] ??
      // "Topic" and "Meaning" alone are a front and a back, whatever their names suggest.
      named.find(({ role }) => role === 'tags') ??
      named.find(({ role }) => role !== undefined) ??
      // Two columns that both name an answer, such as "Definition" and "Translation".
      (side === 'front' && backs.length > 1 ? backs[0] : undefined);
    if (column) column.role = side;
  }
  return columns.map(({ role, cells, at }) => {
    if (role) return role;
    const isConstant = names.length > 0 && cells.length > 2 && new Set(cells).size === 1;
    if (!isAnki && (isBookkeeping(cells) || isConstant)) return 'ignore';
    const isLastUnnamed = names.length === 0 && at === width - 1 && !has('tags');
    return isLastUnnamed && cells.length * 2 > rows.length && looksLikeTags(cells)
      ? 'tags'
      : 'back';
  });
}

function values(rows: Row[], column: number): string[] {
  return rows.flatMap(({ cells }) => cells[column] || []);
}

function isBookkeeping(cells: string[]): boolean {
  if (cells.length > 2) return cells.every((cell) => BOOKKEEPING.test(cell));
  return cells.length > 0 && cells.every((cell) => TIMESTAMP.test(cell));
}

function isCounting(cells: string[]): boolean {
  return cells.length > 1 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at);
}

function looksLikeTags(cells: string[]): boolean {
  const words = cells.flatMap((cell) => cell.split(' '));
  const areWords = cells.every((cell) => /^[\p{L}\p{N}_:. -]{1,200}$/u.test(cell));
  return areWords && new Set(words).size * 2 <= words.length;
}

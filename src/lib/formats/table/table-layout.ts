import { SEPARATORS, type Choices, type Separator, type TableLayout } from '../read-options';
import type { Ambiguity } from '../reading';
import { hasMarkup } from './cell-html';
import { columnName } from './column-names';
import type { Directives } from './directives';
import { guessHeader, guessRoles } from './guess-columns';
import { commonest } from './guess-separator';
import { filledCount, readRows, rejoined, type Row } from './rows';

export interface Table {
  layout: TableLayout;
  /** Rows above the header row that are more than a title. */
  above: Row[];
  names: string[];
  rows: Row[];
  ambiguities: Ambiguity[];
}

/** Finds the header and the columns' roles. `separator` is the one that cut rows which may be mended. */
export function layOutRows(
  all: Row[],
  directives: Directives,
  choices: Choices,
  separator?: Separator,
): Table {
  const { isAnki } = directives;
  const ambiguities: Ambiguity[] = [];
  const guessed = isAnki && !namesSides(all[0]) ? { at: -1, isSure: true } : guessHeader(all);
  const firstWide = Math.max(
    0,
    all.findIndex((row) => filledCount(row) > 1),
  );
  const header = (choices.header ?? guessed.at >= 0) && all.length > 0;
  const headerAt = header ? (guessed.at >= 0 ? guessed.at : firstWide) : -1;
  if (choices.header === undefined && !guessed.isSure) {
    const { line, cells } = all[header ? headerAt : firstWide];
    const reading = header
      ? 'the names of the columns, not a card'
      : 'a card, but may name the columns';
    ambiguities.push({
      choice: 'header',
      why: `Line ${line} (${cells.filter(Boolean).join(', ')}) was read as ${reading}.`,
    });
  }
  const [listed] = readRows(directives.columns ?? '', separator ?? 'tab');
  const names = all[headerAt]?.cells ?? listed?.cells ?? [];

  const below = all.slice(headerAt + 1);
  const usual =
    names.length || commonest(below.map(({ cells }) => cells.length).filter((n) => n > 1));
  // Typed lists have two sides, and any later dash or colon belongs to the back.
  const isTyped =
    !isAnki && names.length === 0 && ['dash', 'colon', 'space'].includes(separator ?? '');
  const rows = below.map((row) => {
    if (!separator) return row;
    if (isTyped) return inTwo(row, separator);
    return separator === 'tab' || isAnki ? row : rejoined(row, usual, separator);
  });
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean) + 1),
    names.findLastIndex(Boolean) + 1,
  );
  const columns = choices.columns ?? guessRoles(width, names, rows, directives.roles, isAnki);
  if (!choices.columns && !isAnki && names.length === 0 && width > 2) {
    const why = `The file has ${width} columns and does not name them. Check what each is used for.`;
    ambiguities.push({ choice: 'columns', why });
  }

  const frontName = columnName(names[columns.indexOf('front')] ?? '');
  if (
    !choices.columns &&
    names.some((name) => columnName(name) === 'back') &&
    frontName &&
    !/front|word/.test(frontName)
  ) {
    const why = `The header names no front, so the column "${names[columns.indexOf('front')]}" was used.`;
    ambiguities.push({ choice: 'columns', why });
  }
  const unknown = names.filter((name, at) => name && !columnName(name) && columns[at] === 'ignore');
  if (!choices.columns && unknown.length > 0) {
    const why = `These columns look like another app's records, and were left out: ${unknown.join(', ')}.`;
    ambiguities.push({ choice: 'columns', why });
  }

  const stated = choices.html ?? directives.html;
  const marked = stated === undefined ? rows.filter(({ cells }) => cells.some(hasMarkup)) : [];
  if (marked.length > 0 && marked.length < rows.length) {
    const why = `Some rows hold HTML (the first is at line ${marked[0].line}). It was read as formatting, not as text to show.`;
    ambiguities.push({ choice: 'html', why });
  }
  const above = all.slice(0, Math.max(0, headerAt)).filter((row) => filledCount(row) > 1);
  const layout = { separator, header, columns, html: stated ?? marked.length > 0 };
  return { layout, above, names, rows, ambiguities };
}

/** Anki's files have no header row, but people who write them by hand add one. */
function namesSides(row: Row | undefined): boolean {
  return /^(front\0back|question\0answer)(\0|$)/i.test(row?.cells.join('\0') ?? '');
}

function inTwo(row: Row, separator: Separator): Row {
  if (row.cells.length <= 2) return row;
  return { ...row, cells: [row.cells[0], row.raw.slice(1).join(SEPARATORS[separator]).trim()] };
}

import type { Card } from '../../cards/card';
import { hasBracketMaths } from '../../rendering/bracket-maths';
import { DeckList } from '../deck-list';
import { derivedId } from '../derived-id';
import { LIMITS, tooLong } from '../limits';
import type { ColumnRole, ReadOptions } from '../read-options';
import { readingOf, type Reading, type Skipped, type TablePreview } from '../reading';
import { fileStem } from '../slug';
import { columnName, optionLabel } from './column-names';
import { readDirectives, type Directives } from './directives';
import { noteCards } from './note-cards';
import { exportedCard, SOURCE_COLUMN, unguarded } from './own-export';
import type { Row } from './rows';
import type { Table } from './table-layout';
import { layOutText } from './text-layout';

const PREVIEW_ROWS = 5;
/** A formula with a command or a power, which no price or macro looks like. */
const PLAINLY_TEX =
  /\$(?!\s)[^$`\n]{0,200}?(?:\\[a-zA-Z]{2}|\w\^[\w{])[^$`\n]{0,200}(?<![\s(])\$(?!\w)/;
const NAMES_MEDIA = /\[sound:|<(?:img|audio|video)\b[^<>]*\bsrc=(?!["']?data:)/i;

/** Reads CSV, TSV, pasted lists and Anki's text exports. */
export function readTable(text: string, fileName: string, options: ReadOptions): Reading {
  // As in Anki: macOS writes an accent apart from its letter, where a search would not find it.
  const directives = readDirectives(text.normalize('NFC'));
  const table = layOutText(directives, options);
  const decks = new DeckList();
  const skipped = addCards(table, directives, fileStem(fileName), decks, options);
  const { separator, betweenSides } = table.layout;
  const format = directives.isAnki
    ? 'Anki text export'
    : `Text separated by ${separator ?? JSON.stringify(betweenSides)}`;
  return {
    ...readingOf(format, decks.all(), skipped),
    namesDecks: table.layout.columns.includes('deck') || directives.deck !== undefined,
    table: previewOf(table),
    ambiguities: table.ambiguities,
  };
}

/** Adds a table's cards to `decks`, and gives what it left out. */
export function addCards(
  { layout, above, names, rows }: Table,
  directives: Directives,
  deckName: string,
  decks: DeckList,
  options: ReadOptions,
): Skipped[] {
  const { isAnki } = directives;
  const sourceAt = names.indexOf(SOURCE_COLUMN);
  if (sourceAt >= 0) layout.html = options.html ?? false;
  const holds = (test: (cell: string) => boolean): boolean =>
    sourceAt < 0 && rows.some(({ cells }) => cells.some(test));
  const maths = {
    dollars: holds((cell) => PLAINLY_TEX.test(cell)),
    brackets: holds(hasBracketMaths),
  };
  const skipped: Skipped[] = [];
  const skip = ({ line }: Row, why: string): number => skipped.push({ where: `line ${line}`, why });
  for (const row of above) skip(row, 'the row is above the header row');

  const cardsOf = (row: Row, field: (role: ColumnRole) => string[]): Card[] | string => {
    if (row.cells.some((cell) => cell.length > LIMITS.fieldLength)) return tooLong('a field');
    if ((isAnki ? /^#(?!!?\[)/ : /^#+ /).test(row.raw[0])) return 'the line is a comment';
    if (layout.header && row.cells.join() === names.join()) return 'the header row is repeated';
    if (row.hasOpenQuote && row === rows.at(-1) && row.raw.some((cell) => /^"[^"]*$/.test(cell)))
      return 'a quote is never closed, so the file may be cut short';
    const [front, back] = [field('front'), field('back')];
    const id = field('id')[0] || derivedId(row.csvFront || front.join('\n'));
    const exported =
      sourceAt >= 0 && exportedCard(unguarded(row.cells[sourceAt] ?? ''), front, back);
    if (exported) return [{ ...exported, id, tags: undefined }];
    const notetype = field('notetype')[0] || (directives.notetype ?? '');
    return noteCards({ id, front, back, notetype }, { html: layout.html, isAnki, maths });
  };

  const answerAt = names.findIndex((name) => columnName(name) === 'back');
  const labels = names.map((name, at) =>
    answerAt >= 0 && !isAnki && layout.columns[at] === 'front' ? optionLabel(name) : undefined,
  );
  rows.forEach((row, at) => {
    const cells = sourceAt < 0 ? row.cells : row.cells.map(unguarded);
    // The answer leads the back, whatever columns stand before it.
    const columns = [...cells.keys()].sort(
      (a, b) => Number(b === answerAt) - Number(a === answerAt),
    );
    const field = (role: ColumnRole): string[] =>
      columns
        .filter((column) => (layout.columns[column] ?? 'back') === role)
        .map(
          (column) =>
            (labels[column] && cells[column] ? `${labels[column]}: ` : '') + cells[column],
        );
    const cards = cardsOf(row, field);
    if (typeof cards === 'string') return skip(row, cards);
    const written = field('tags').flatMap(
      (cell) => cell.match(isAnki || sourceAt >= 0 ? /\S+/g : /[^\s,;]+/g) ?? [],
    );
    const tags = [...new Set([...directives.tags, ...written])];
    const deck = field('deck')[0] || (directives.deck ?? deckName);
    for (const card of cards) decks.add(deck, tags.length > 0 ? { ...card, tags } : card);
    if (at % 1000 === 0) options.onProgress?.(at / rows.length);
  });

  const withMedia =
    layout.html && rows.find(({ cells }) => cells.some((cell) => NAMES_MEDIA.test(cell)));
  if (withMedia)
    skip(
      withMedia,
      'pictures and sounds, here and below: a text file only names them, so import the deck as an .apkg to get them',
    );
  return skipped;
}

export function previewOf({ layout, names, rows }: Table): TablePreview {
  const firstRows = [
    ...(layout.header ? [names] : []),
    ...rows.slice(0, PREVIEW_ROWS).map(({ cells }) => cells),
  ];
  return {
    ...layout,
    firstRows: firstRows.map((cells) => layout.columns.map((_, at) => cells[at] ?? '')),
  };
}

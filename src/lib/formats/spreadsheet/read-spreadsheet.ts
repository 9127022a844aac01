import { readXlsx, type Sheet } from 'hucre';
import { openZip } from '../anki/container/zip';
import { DeckList } from '../deck-list';
import { FormatError } from '../format-error';
import { checkCardCount, checkSize, LIMITS } from '../limits';
import type { ReadOptions } from '../read-options';
import { readingOf, type Reading, type Skipped } from '../reading';
import { fileStem } from '../slug';
import { readDirectives } from '../table/directives';
import { addCards, previewOf } from '../table/read-table';
import type { Row } from '../table/rows';
import { layOutRows } from '../table/table-layout';
import { shownCell } from './shown-cell';

/** What a spreadsheet calls a sheet that nobody has named. */
const UNNAMED =
  /^(?:sheet|tabelle(?:nblatt)?|feuille?|hoja|foglio|planilha|folha|blad|ark(?:usz)?|list|лист|工作表|シート|시트) ?\d*$/i;

/** Reads an .xlsx file. Each sheet is a deck, laid out as the same table in CSV would be. */
export async function readSpreadsheet(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions,
): Promise<Reading> {
  const skipped: Skipped[] = [];
  const none = readDirectives('');
  const sheets = (await openSheets(bytes)).flatMap((sheet) => {
    const [rows, where] = [rowsOf(sheet), `sheet "${sheet.name}"`];
    if (rows.length === 0) return [];
    if (sheet.hidden || sheet.veryHidden) {
      skipped.push({ where, why: 'the sheet is hidden' });
      return [];
    }
    if (sheet.images?.length) skipped.push({ where, why: 'its pictures; the cards are kept' });
    return {
      name: sheet.name,
      where,
      rows,
      detected: layOutRows(rows, none, { html: options.html }),
    };
  });
  // The preview shows one sheet, and what is chosen there holds for all that look like it.
  const shown =
    sheets.find(({ detected }) => detected.ambiguities.some(({ choice }) => choice !== 'html')) ??
    sheets[0];
  const decks = new DeckList();
  const reading = { ...readingOf('Spreadsheet', [], skipped), namesDecks: true };
  const stem = fileStem(fileName);
  for (const sheet of sheets) {
    const { name, where, rows, detected } = sheet;
    const isAlike = detected.layout.columns.join() === shown.detected.layout.columns.join();
    const table = isAlike ? layOutRows(rows, none, options) : detected;
    const title = !UNNAMED.test(name) ? name : sheets.length > 1 ? `${stem}::${name}` : stem;
    for (const { where: line, why } of addCards(table, none, title, decks, options))
      skipped.push({ where: `${where}, ${line.replace('line', 'row')}`, why });
    if (sheet === shown) reading.table = previewOf(table);
    reading.ambiguities = (reading.ambiguities ?? []).concat(
      table.ambiguities.map(({ choice, why }) => ({ choice, why: `Sheet "${name}": ${why}` })),
    );
  }
  return { ...reading, decks: decks.all() };
}

async function openSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const orDamaged = async <Result>(work: () => Result): Promise<Awaited<Result>> => {
    try {
      return await work();
    } catch {
      throw new FormatError(
        'The spreadsheet cannot be read: it is damaged, or its cells lie too far apart. Save it again as .xlsx, or as CSV.',
      );
    }
  };
  const entries = await orDamaged(() => [...openZip(bytes).values()]);
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  checkSize('The spreadsheet, unpacked,', size, LIMITS.spreadsheetBytes);
  return orDamaged(async () => {
    // The library would unpack gigabytes from an entry that lies about its size.
    for (const entry of entries) entry.read();
    return (await readXlsx(bytes, { readStyles: true })).sheets;
  });
}

function rowsOf({ name, rows, cells: details }: Sheet): Row[] {
  const { locale } = new Intl.NumberFormat().resolvedOptions();
  const filled = rows.flatMap((values, at) => {
    const width = values.findLastIndex((value) => value !== null && value !== '') + 1;
    if (width > LIMITS.columns)
      throw new FormatError(
        `The sheet "${name}" has too many columns: the limit is ${LIMITS.columns}.`,
      );
    const cells = values.slice(0, width).map((value, column) => {
      const text = shownCell(value, details?.get(`${at},${column}`)?.style?.numFmt, locale);
      return text.includes('\n') ? text : text.trim();
    });
    return cells.some(Boolean) ? { line: at + 1, cells, raw: cells, hasOpenQuote: false } : [];
  });
  checkCardCount(filled.length - 1);
  return filled;
}

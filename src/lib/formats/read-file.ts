import { isAnkiFile } from './anki/container/recognise';
import { isBackup } from './backup/envelope';
import { hasDerivedId } from './derived-id';
import { FormatError } from './format-error';
import { checkSize, LIMITS } from './limits';
import { setsLayout, setsSeparators, type ReadOptions } from './read-options';
import type { Reading } from './reading';
import { isSpreadsheet } from './spreadsheet/recognise';
import { LayoutError } from './table/layout-error';
import { decodeText } from './text/decode';
import { withoutOuterFence } from './text/fenced-lines';
import { textFormat, type TextFormat } from './text/text-format';
import { refuseWrongFile, refuseWrongText } from './wrong-file';

export type Reader<Content> = (
  content: Content,
  fileName: string,
  options: ReadOptions,
) => Reading | Promise<Reading>;

interface Format<Content> {
  /** A quick look. The first format that matches reads the file. */
  matches: (content: Content) => boolean;
  load: () => Promise<Reader<Content>>;
}

const BINARY_FORMATS: Format<Uint8Array>[] = [
  // Before other zip files.
  { matches: isBackup, load: async () => (await import('./backup/read-backup')).readBackup },
  { matches: isAnkiFile, load: async () => (await import('./anki/read/read-package')).readPackage },
  {
    matches: isSpreadsheet,
    load: async () => (await import('./spreadsheet/read-spreadsheet')).readSpreadsheet,
  },
];

/** These are given decoded text with "\n" line ends. */
const TEXT_READERS: Record<TextFormat, () => Promise<Reader<string>>> = {
  lock: async () => (await import('./lock/locked-deck')).readLock,
  markdown: async () => (await import('./markdown-deck/parse-deck')).readMarkdownDeck,
  hashcards: async () => (await import('./hashcards/read-hashcards')).readHashcards,
  obsidian: async () => (await import('./obsidian/read-obsidian')).readObsidian,
  quiz: async () => (await import('./quiz/read-quiz')).readQuiz,
  table: async () => (await import('./table/read-table')).readTable,
};

/**
 * Reads any importable file, telling its format from its bytes. The name only names the deck.
 * Throws a `FormatError` with the cause if nothing can be read.
 */
export async function readFile(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions = {},
): Promise<Reading> {
  checkSize('The file', bytes.length, LIMITS.fileBytes);
  refuseWrongFile(bytes);
  const binary = BINARY_FORMATS.find((format) => format.matches(bytes));
  const reading = binary
    ? await (
        await binary.load()
      )(bytes, fileName, options)
    : await readText(bytes, fileName, options);
  // A table whose columns the learner has just set stays on screen, so that they can be set again.
  const mayBeEmpty = reading.table
    ? setsLayout(options)
    : binary && binary.matches !== isSpreadsheet;
  if (!mayBeEmpty) refuseNoCards(reading);
  return reading;
}

async function readText(
  bytes: Uint8Array,
  fileName: string,
  options: ReadOptions,
): Promise<Reading> {
  checkSize('The file', bytes.length, LIMITS.textFileBytes);
  const { encoding, idEncoding, ambiguities, ...decoded } = decodeText(bytes, options.encoding);
  const text = withoutOuterFence(decoded.text);
  const format = textFormat(text);
  if (format !== 'lock') refuseWrongText(text);
  const read =
    await TEXT_READERS[setsSeparators(options) && format !== 'lock' ? 'table' : format]();
  const reading = await read(text, fileName, options);
  if (idEncoding && reading.table) {
    const misread = readText(bytes, fileName, { ...options, encoding: idEncoding });
    takeIds(reading, await misread.catch(() => reading));
  }
  return { ...reading, encoding, ambiguities: [...ambiguities, ...(reading.ambiguities ?? [])] };
}

/** A card that was once imported with garbled letters keeps its progress. */
function takeIds(reading: Reading, misread: Reading): void {
  const [cards, others] = [reading, misread].map(({ decks }) =>
    decks.flatMap((deck) => deck.cards),
  );
  if (cards.length !== others.length) return;
  cards.forEach((card, at) => {
    if (hasDerivedId(card)) card.id = others[at].id;
  });
}

export function refuseNoCards({ decks, skipped: [first], table }: Reading): void {
  if (decks.some(({ cards }) => cards.length > 0)) return;
  const message = `The file has no cards${first ? ` that can be read (${first.where}: ${first.why})` : ''}.`;
  if (!table || !first) throw new FormatError(message);
  const lacking = (['front', 'back'] as const).find((side) => !table.columns.includes(side));
  throw new LayoutError(
    lacking && table.header
      ? `The header row (${table.firstRows[0].join(', ')}) names no ${lacking}. Add a column named "${lacking}", or choose which column it is.`
      : message,
    table,
  );
}

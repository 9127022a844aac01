import { isAnkiFile } from './anki/container/recognise';
import { isBackup } from './backup/envelope';
import { FormatError } from './format-error';
import { checkSize, LIMITS } from './limits';
import type { ReadOptions } from './read-options';
import type { Reading } from './reading';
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
];

/** These are given decoded text with "\n" line ends. */
const TEXT_READERS: Record<TextFormat, () => Promise<Reader<string>>> = {
  lock: async () => (await import('./lock/locked-deck')).readLock,
  markdown: async () => (await import('./markdown-deck/parse-deck')).readMarkdownDeck,
  hashcards: async () => (await import('./hashcards/read-hashcards')).readHashcards,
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
  if (binary) return (await binary.load())(bytes, fileName, options);

  checkSize('The file', bytes.length, LIMITS.textFileBytes);
  const { encoding, ambiguities, ...decoded } = decodeText(bytes, options.encoding);
  const text = withoutOuterFence(decoded.text);
  const format = textFormat(text);
  if (format !== 'lock') refuseWrongText(text);
  const read = await TEXT_READERS[options.separator && format !== 'lock' ? 'table' : format]();
  const reading = await read(text, fileName, options);
  // A table whose columns the learner has just set stays on screen, so that they can be set again.
  const isBeingLaidOut =
    reading.table && (options.columns ?? options.separator ?? options.header) !== undefined;
  if (!isBeingLaidOut) refuseNoCards(reading);
  return { ...reading, encoding, ambiguities: [...ambiguities, ...(reading.ambiguities ?? [])] };
}

export function refuseNoCards({ decks, skipped: [first] }: Reading): void {
  if (decks.some(({ cards }) => cards.length > 0)) return;
  throw new FormatError(
    `The file has no cards${first ? ` that can be read (${first.where}: ${first.why})` : ''}.`,
  );
}

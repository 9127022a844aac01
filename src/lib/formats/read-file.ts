import { isAnkiFile } from './anki/recognise';
import { isBackup } from './backup/envelope';
import { checkSize, LIMITS } from './limits';
import type { ReadOptions } from './read-options';
import type { Reading } from './reading';
import { decodeText } from './text/decode';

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
  { matches: isAnkiFile, load: async () => (await import('./anki/read-package')).readPackage },
];

/** These are given decoded text with "\n" line ends. */
const TEXT_FORMATS: Format<string>[] = [
  {
    matches: (text) => text.trimStart().startsWith('{') && text.includes('"outlives-lock"'),
    load: async () => (await import('./lock/read-lock')).readLock,
  },
];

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
  const binary = BINARY_FORMATS.find((format) => format.matches(bytes));
  if (binary) return (await binary.load())(bytes, fileName, options);

  checkSize('The file', bytes.length, LIMITS.textFileBytes);
  const { text, encoding, ambiguities } = decodeText(bytes, options.encoding);
  const format = TEXT_FORMATS.find(({ matches }) => matches(text));
  const read = format
    ? await format.load()
    : (await import('./markdown-deck/read-deck')).readMarkdownDeck;
  const reading = await read(text, fileName, options);
  return { ...reading, encoding, ambiguities: [...ambiguities, ...(reading.ambiguities ?? [])] };
}

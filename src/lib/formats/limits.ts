import { FormatError } from './format-error';

const MB = 1024 * 1024;

/** Well above real use, and low enough that a phone refuses before it runs out of memory. */
export const LIMITS = {
  fileBytes: 500 * MB,
  textFileBytes: 50 * MB,
  /** Unpacked. */
  spreadsheetBytes: 100 * MB,
  /** Of everything in a package together. */
  unpackedBytes: 1024 * MB,
  /** Of the parts of an Anki package, unpacked. */
  collectionBytes: 500 * MB,
  mediaFileBytes: 200 * MB,
  mediaListBytes: 20 * MB,
  cards: 200_000,
  reviews: 3_000_000,
  /** Characters that Anki's templates make: on one side of a card, and on all cards together. */
  sideLength: 2_000_000,
  totalLength: 250_000_000,
  /** Characters in one field, or in one card of a text file. */
  fieldLength: 500_000,
  columns: 200,
  /** Conditionals within conditionals, and gaps within gaps. */
  templateNesting: 50,
  /** Gaps in one text. Each makes a card that repeats the whole text. */
  gaps: 500,
  /** A program with slots is put together once for each combination. */
  fixProgramLength: 5_000,
  slots: 20,
  /** In one card, and the programs that one scene of a compiles card may give. */
  scenes: 30,
  sceneCombinations: 128,
} as const;

export function checkSize(what: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  throw new FormatError(
    `${what} is too large: ${Math.ceil(bytes / MB)} MB, and the limit is ${limit / MB} MB. Split it into smaller files.`,
  );
}

export function checkCardCount(count: number): void {
  if (count <= LIMITS.cards) return;
  throw new FormatError(
    `The file has too many cards: the limit is ${LIMITS.cards.toLocaleString('en')}. Split it into smaller files.`,
  );
}

export function tooLong(what: string): string {
  return `${what} is too long: the limit is ${LIMITS.fieldLength.toLocaleString('en')} characters`;
}

/** Why a text makes too much: each of its gaps makes a card that repeats all of it. */
export function gapsFault(text: string, gaps: number): string | null {
  if (gaps > LIMITS.gaps) return `the text has ${gaps} gaps, and the limit is ${LIMITS.gaps}`;
  return gaps * text.length > 2 * LIMITS.fieldLength
    ? `the text is too long for ${gaps} gaps`
    : null;
}

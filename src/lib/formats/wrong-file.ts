/* eslint-disable no-control-regex -- signatures are binary */
import { FormatError } from './format-error';

const SPREADSHEET =
  'This is a spreadsheet file. Save it as .xlsx without a password, or as CSV, and import that: in Excel and LibreOffice with File > Save As, and in Numbers with File > Export To.';
const DOCUMENT = 'Copy the cards out of it and paste them, one on each line.';
const MOCHI =
  'This is a Mochi export, which Outlives does not read. In Mochi, export the deck as CSV and import that.';
const REMNOTE =
  'This is a RemNote export, which Outlives does not read. In RemNote, export the flashcards as an Anki package (.apkg) and import that.';

/** By how a file starts. */
const SIGNATURES: [RegExp, string][] = [
  [/^PK.{28}mimetypeapplication\/vnd\.oasis\.opendocument\.spreadsheet/s, SPREADSHEET],
  [/^PK.{28}mimetypeapplication\/(?:vnd\.oasis|epub)/s, `This is a document. ${DOCUMENT}`],
  [
    /^\xd0\xcf\x11\xe0/,
    SPREADSHEET.replace('a spreadsheet file', 'an old Office file, such as an .xls spreadsheet'),
  ],
  [/^%PDF-/, `This is a PDF. ${DOCUMENT}`],
  [/^\{\\rtf/, 'This is rich text (RTF). Save it as plain text and import that.'],
  [
    /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|[^\w]{4}ftyp(?:hei|avi|mif))/s,
    'This is an image, not a deck.',
  ],
  [
    /^(?:ID3[^ -~]|OggS\0|fLaC\0|RIFF.{4}(?:WAVE|AVI )|\0.{3}ftyp)/s,
    'This is a sound or a video, not a deck.',
  ],
  [
    /^(?:\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY)/,
    'This is a compressed file. Unpack it and import what is inside.',
  ],
];

/** By the names in a zip file's index, which is at its end. */
const ZIP_ENTRIES: [RegExp, string][] = [
  [/xl\/workbook\.bin|Index\/(?:Document|Tables\/\w+)\.iwa/, SPREADSHEET],
  [/word\/document\.xml|ppt\/presentation\.xml/, `This is a document. ${DOCUMENT}`],
  [/\0data\.(?:edn|json)/, MOCHI],
  [/[\0/]rem\.json/, REMNOTE],
];

const TEXT_STARTS: [RegExp, string][] = [
  [/^(?:\{\s*|\[\s*"\^ ",\s*)(?:"~)?:(?:version|decks|cards|templates)\b/, MOCHI],
  [/^\{[^]*"(?:knowledgebaseId|documentRemToExportId)"/, REMNOTE],
  [/^<\?xml[^]*(?:office:spreadsheet|opendocument\.spreadsheet)/, SPREADSHEET],
  [
    /^(?:<!--[^>]*>\s*)?<(?:!doctype html|html[\s>]|head>)/i,
    'This is a web page, not a deck. If it came from a link to a file, download the file itself ("Raw" or "Download") and import that.',
  ],
  [
    /^<(?:\?xml |svg[\s>])/,
    'This is an XML file, which Outlives does not read. Export the cards as CSV.',
  ],
  [
    /^version https:\/\/git-lfs/,
    'This is a Git LFS pointer, not the file itself. Download the file and import that.',
  ],
];

/** Throws if the bytes are of a well-known format that holds no cards we can read. */
export function refuseWrongFile(bytes: Uint8Array): void {
  const asText = (part: Uint8Array): string =>
    Array.from(part, (byte) => String.fromCharCode(byte)).join('');
  const head = asText(bytes.subarray(0, 128));
  refuse(SIGNATURES, head);
  if (!head.startsWith('PK')) return;
  const index = asText(bytes.subarray(-65536));
  if (!(head + index).includes('collection.anki')) refuse(ZIP_ENTRIES, index);
}

export function refuseWrongText(text: string): void {
  const start = text.trimStart().slice(0, 4096);
  if (start === '') throw new FormatError('The file is empty.');
  refuse(TEXT_STARTS, start);
  if (/^(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(start) || (/^[[{]/.test(start) && isJson(text)))
    throw new FormatError(
      'This JSON file is not an Outlives lock. Export the cards as CSV and import that.',
    );
}

function refuse(kinds: [RegExp, string][], text: string): void {
  const [, message] = kinds.find(([pattern]) => pattern.test(text)) ?? [];
  if (message) throw new FormatError(message);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

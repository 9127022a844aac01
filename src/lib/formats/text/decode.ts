import { FormatError } from '../format-error';
import { ENCODINGS, type Encoding } from '../read-options';
import type { Ambiguity } from '../reading';
import { guessCodePage, type CodePageGuess } from './code-page';

export interface DecodedText extends CodePageGuess {
  /** Without a byte-order mark, and with "\n" line ends. */
  text: string;
  ambiguities: Ambiguity[];
}

const SAMPLE_BYTES = 8192;

export function decodeText(bytes: Uint8Array, chosen?: Encoding): DecodedText {
  const start = bytes.subarray(0, 4).join();
  if (start === '255,254,0,0' || start === '0,0,254,255')
    throw new FormatError('The file is in UTF-32, which cannot be read. Save it as UTF-8.');
  const marked = chosen ?? utf16Order(bytes);
  let encoding = marked ?? 'utf-8';
  let idEncoding: Encoding | undefined;
  let text = decode(bytes, encoding);
  const ambiguities: Ambiguity[] = [];
  if (!marked && text.includes('\uFFFD') && !isUtf8(bytes)) {
    const lineOf = (at: number): number => text.slice(0, at).split(/\r\n?|\n/).length;
    const line = lineOf(text.indexOf('\uFFFD'));
    const [damaged, sound] = [/\uFFFD/g, /[^\0-\x7f\uFFFD]/g].map(
      (pattern) => text.slice(0, 1_000_000).match(pattern)?.length ?? 0,
    );
    let why = `Line ${line} has bytes that are not UTF-8. They are shown as \uFFFD.`;
    if (sound < damaged * 3 && !start.startsWith('239,187,191')) {
      ({ encoding, idEncoding } = guessCodePage(bytes));
      text = decode(bytes, encoding);
      why = `Line ${line} is not UTF-8, so the file was read as ${ENCODINGS[encoding]}. If letters look wrong, choose another encoding.`;
    }
    ambiguities.push({ choice: 'encoding', why });
  }
  if (isBinary(text)) {
    throw new FormatError(
      'This is neither text nor an Anki package. Outlives reads Markdown, CSV, plain text, quiz TOML, .apkg and .colpkg.',
    );
  }
  // Files that were joined hold a byte-order mark at each seam, and DOS ended a file with Ctrl-Z.
  text = text
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replace(/^\uFEFF+|\0/gm, '')
    .replaceAll('\x1a', '');
  return { text, encoding, idEncoding, ambiguities };
}

function decode(bytes: Uint8Array, encoding: Encoding): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses its quotes and dashes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** By the byte-order mark, or by the zero byte beside each ASCII character. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (even + odd < Math.max(2, sample.length / 50)) return undefined;
  return odd > even * 3 ? 'utf-16le' : even > odd * 3 ? 'utf-16be' : undefined;
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/(?![\t\n\r\f\v\x80-\x9f])\p{Cc}/gu)?.length ?? 0;
  return controls > 1 + sample.length / 25;
}

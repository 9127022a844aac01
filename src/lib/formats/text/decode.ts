import type { Encoding } from '../read-options';
import type { Ambiguity } from '../reading';

export interface DecodedText {
  /** Without a byte-order mark, and with "\n" line ends. */
  text: string;
  encoding: Encoding;
  ambiguities: Ambiguity[];
}

export function decodeText(bytes: Uint8Array, encoding: Encoding = 'utf-8'): DecodedText {
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  return { text, encoding, ambiguities: [] };
}

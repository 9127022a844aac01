import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

const encoder = new TextEncoder();
const scratch = new Uint8Array(1024);

/** An import hashes a short text for each card, and a new buffer costs more than the hash. */
function utf8Of(text: string): Uint8Array {
  const { read, written } = encoder.encodeInto(text, scratch);
  return read === text.length ? scratch.subarray(0, written) : encoder.encode(text);
}

/** SHA-256 in hex. `crypto.subtle` is absent on plain HTTP, so it is not used. */
export function contentHash(content: string | Uint8Array): string {
  return bytesToHex(sha256(typeof content === 'string' ? utf8Of(content) : content));
}

import { Decompress } from 'fzstd';
import { FormatError } from '../../format-error';
import { checkSize } from '../../limits';
import { damagedPackage } from './zip';

const MAGIC = 0xfd2fb528;
const MAX_BLOCK_BYTES = 128 * 1024;
/** Anki uses 2 MB. The decoder moves the whole window after every block. */
const MAX_WINDOW_BYTES = 16 * 1024 * 1024;
const [RUN_BLOCK, COMPRESSED_BLOCK] = [1, 2];

/** Refuses from the block headers alone, before any memory is spent. */
export function unzstd(what: string, bytes: Uint8Array, limit: number): Uint8Array {
  try {
    const largest = largestSize(bytes);
    checkSize(`Unpacked, ${what}`, largest, limit);
    // Streamed into place: fzstd's own `decompress` holds the content twice.
    const content = new Uint8Array(largest);
    let length = 0;
    const stream = new Decompress((chunk) => {
      content.set(chunk, length);
      length += chunk.length;
    });
    if (bytes.length > 0) stream.push(bytes, true);
    return content.subarray(0, length);
  } catch (error) {
    throw error instanceof FormatError ? error : damagedPackage(`${what} cannot be unpacked`);
  }
}

/** Anki's frames declare no size, so each compressed block counts as a full one (RFC 8878). */
function largestSize(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const take = (count: number): number => {
    let value = 0;
    for (let byte = 0; byte < count; byte++) value += view.getUint8(at++) * 256 ** byte;
    return value;
  };
  let total = 0;
  while (at < bytes.length) {
    if (take(4) !== MAGIC) throw new RangeError('Not a zstd frame');
    const flags = take(1);
    const isOneSegment = (flags >> 5) & 1;
    const window = isOneSegment ? 0 : 2 ** (10 + (take(1) >> 3));
    if (window > MAX_WINDOW_BYTES) throw new RangeError('The window is too large');
    take([0, 1, 2, 4][flags & 3]);
    const declared = take([isOneSegment, 2, 4, 8][flags >> 6]);
    let blocks = 0;
    for (let isLast = 0; !isLast;) {
      const header = take(3);
      const [type, size] = [(header >> 1) & 3, header >> 3];
      isLast = header & 1;
      blocks += type === COMPRESSED_BLOCK ? MAX_BLOCK_BYTES : size;
      at += type === RUN_BLOCK ? 1 : size;
    }
    if (flags & 4) take(4);
    total += Math.max(declared, blocks, window);
  }
  return total;
}

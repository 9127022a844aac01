import { Inflate } from 'fflate';
import { FormatError } from '../../format-error';

// fflate's own reader copies stored entries, checks no CRC, and inflates past a false size.

export interface ZipEntry {
  size: number;
  read: () => Uint8Array;
}

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
/** Deflate expands a thousandfold at most, so one step overshoots by 16 MB at most. */
const INFLATE_STEP = 16 * 1024;

export function damagedPackage(detail: string): FormatError {
  return new FormatError(`The package is damaged: ${detail}. Export or download it again.`);
}

/** Lists a zip file's entries by name. Nothing is unpacked until it is read. */
export function openZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  let end = bytes.length - 22;
  const earliestEnd = Math.max(0, end - 0xffff);
  while (end >= earliestEnd && u32(end) !== END) end--;
  if (end < earliestEnd) {
    throw new FormatError('The file is cut short: its zip index is missing. Download it again.');
  }

  const entries = new Map<string, ZipEntry>();
  try {
    const isZip64 = end >= 20 && u32(end - 20) === END_64_LOCATOR;
    let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16);
    for (; u32(at) === DIRECTORY_ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
      let extra = at + 46 + u16(at + 28);
      const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
      const [size, packedSize, header] = [24, 20, 42].map((field, count, fields) => {
        if (u32(at + field) !== SEE_ZIP_64) return u32(at + field);
        while (u16(extra) !== 1) extra += 4 + u16(extra + 2);
        const earlier = fields.slice(0, count).filter((other) => u32(at + other) === SEE_ZIP_64);
        return u64(extra + 4 + 8 * earlier.length);
      });
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      const packed = bytes.subarray(start, start + packedSize);
      const [isLocked, method, crc] = [u16(at + 8) & 1, u16(at + 10), u32(at + 16)];
      const read = (): Uint8Array => {
        if (isLocked)
          throw new FormatError('The zip file has a password. Export it from Anki again.');
        const content = method === 0 ? packed : inflate(packed, size);
        if (content?.length === size && crc32(content) === crc) return content;
        throw damagedPackage(`its entry "${name}" cannot be unpacked`);
      };
      entries.set(name, { size, read });
    }
  } catch (error) {
    throw error instanceof RangeError ? damagedPackage('its zip index is wrong') : error;
  }
  if (entries.size === 0) throw damagedPackage('its zip index lists nothing');
  return entries;
}

function inflate(packed: Uint8Array, size: number): Uint8Array | null {
  const content = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    // Throws as soon as the entry outgrows the size that it declared.
    content.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP)
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  } catch {
    return null;
  }
  return content.subarray(0, length);
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

import { PbfReader } from 'pbf';
import { damagedPackage } from './zip';

/** A message's values by field number. Zero values are absent, and repeated ones are in order. */
export interface Message {
  number: (field: number) => number;
  text: (field: number) => string;
  messages: (field: number) => Message[];
}

const [VARINT, LENGTH_DELIMITED] = [0, 2];
const utf8 = new TextDecoder();

export function readMessage(bytes: Uint8Array): Message {
  const numbers = new Map<number, number>();
  const parts: { field: number; bytes: Uint8Array }[] = [];
  try {
    new PbfReader(bytes).readFields((field, _, reader) => {
      if (reader.type === VARINT) numbers.set(field, reader.readVarint());
      else if (reader.type === LENGTH_DELIMITED) parts.push({ field, bytes: reader.readBytes() });
    }, null);
  } catch {
    throw damagedPackage('one of its records cannot be read');
  }
  return {
    number: (field) => numbers.get(field) ?? 0,
    text: (field) => utf8.decode(parts.find((part) => part.field === field)?.bytes),
    messages: (field) =>
      parts.filter((part) => part.field === field).map((part) => readMessage(part.bytes)),
  };
}

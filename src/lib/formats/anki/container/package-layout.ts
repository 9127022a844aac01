import { FormatError } from '../../format-error';
import { checkSize, LIMITS } from '../../limits';
import { readMessage } from './protobuf';
import { isDatabase } from './recognise';
import { parseJson } from './sqlite';
import { damagedPackage, openZip, type ZipEntry } from './zip';
import { unzstd } from './zstd';

export interface PackedMedia {
  name: string;
  bytes: Uint8Array;
}

export interface AnkiPackage {
  readCollection: () => Uint8Array;
  readMedia: () => PackedMedia[];
}

/** By the package's version. The later ones also hold a dummy under the first name. */
const COLLECTION_NAMES = ['collection.anki2', 'collection.anki21', 'collection.anki21b'];
const ZSTD_VERSION = 3;

export function openPackage(bytes: Uint8Array): AnkiPackage {
  if (isDatabase(bytes)) return { readCollection: () => bytes, readMedia: () => [] };
  const entries = besideCollection(openZip(bytes));
  const unpacked = [...entries.values()].reduce((sum, { size }) => sum + size, 0);
  const version = versionOf(entries);
  checkSize('Unpacked, the package', unpacked, LIMITS.unpackedBytes);
  const collection = entries.get(COLLECTION_NAMES[version - 1]);
  if (!collection) throw damagedPackage(`it has no ${COLLECTION_NAMES[version - 1]}`);
  checkSize('Unpacked, the collection', collection.size, LIMITS.collectionBytes);
  checkSize('The list of media', entries.get('media')?.size ?? 0, LIMITS.mediaListBytes);
  if (version !== ZSTD_VERSION)
    return { readCollection: collection.read, readMedia: () => plainMedia(entries) };
  return {
    readCollection: () => unzstd('the collection', collection.read(), LIMITS.collectionBytes),
    readMedia: () => compressedMedia(entries),
  };
}

/** A package that was unzipped and zipped again has everything in a folder. */
function besideCollection(entries: Map<string, ZipEntry>): Map<string, ZipEntry> {
  const path = [...entries.keys()].find((name) => /(^|\/)collection\.anki2(1b?)?$/.test(name));
  const folder = path?.slice(0, path.lastIndexOf('/') + 1) ?? '';
  const inside = [...entries].filter(([name]) => name.startsWith(folder));
  return new Map(inside.map(([name, entry]) => [name.slice(folder.length), entry]));
}

function versionOf(entries: Map<string, ZipEntry>): number {
  const newest = COLLECTION_NAMES.findLastIndex((name) => entries.has(name)) + 1;
  const meta = entries.get('meta');
  const version = (meta && meta.size < 1024 && readMessage(meta.read()).number(1)) || newest;
  if (version > COLLECTION_NAMES.length) {
    throw new FormatError(
      'The package is from a newer Anki. Export it again with "Support older Anki versions" ticked.',
    );
  }
  if (version > 0) return version;
  const inner = [...entries.keys()].find((name) => /\.(apkg|colpkg)$/i.test(name));
  throw new FormatError(
    `This zip file is not an Anki package. Unzip it and import ${inner ? `"${inner}"` : 'the files inside'}.`,
  );
}

function plainMedia(entries: Map<string, ZipEntry>): PackedMedia[] {
  const list = new TextDecoder().decode(entries.get('media')?.read());
  const names = parseJson(list.trim() || '{}');
  if (typeof names !== 'object') throw damagedPackage('its list of media cannot be read');
  return Object.entries(names ?? {}).flatMap(([number, name]) => {
    const entry = entries.get(number);
    return entry && typeof name === 'string' ? { name, bytes: entry.read() } : [];
  });
}

function compressedMedia(entries: Map<string, ZipEntry>): PackedMedia[] {
  const packedList = entries.get('media')?.read() ?? new Uint8Array();
  const list = readMessage(unzstd('the list of media', packedList, LIMITS.mediaListBytes));
  const files = list.messages(1).map((file) => ({ name: file.text(1), size: file.number(2) }));
  const total = files.reduce((sum, { size }) => sum + size, 0);
  checkSize('Unpacked, the media', total, LIMITS.unpackedBytes);
  return files.flatMap(({ name, size }, number) => {
    const entry = entries.get(String(number));
    if (!entry) return [];
    const bytes = unzstd(`the file "${name}"`, entry.read(), LIMITS.mediaFileBytes);
    if (bytes.length !== size) throw damagedPackage(`the file "${name}" has the wrong size`);
    return { name, bytes };
  });
}

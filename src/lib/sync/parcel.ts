import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { deflateSync, inflateSync } from 'fflate';
import * as v from 'valibot';
import { cardKey, deckIdOf, isBuiltIn } from '../cards/deck';
import { ROW_SCHEMAS } from '../formats/backup/backup';
import { BACKUP_VERSION } from '../formats/backup/envelope';
import { SYNCED_TABLES, type SyncedTable } from '../storage/database/outbox';
import type { Contents } from '../storage/sync/known-files';
import { keyOf, type AnyRow, type Rows } from '../storage/sync/outbox-rows';

// What a file holds before it is sealed: a byte with the backup format's version, the length of the
// head in four bytes, the head as deflated JSON, and then the bytes of each media file.

export interface Parcel {
  rows: Rows;
  /** Files whose rows are all in this one, or in those written just before it. */
  replaces: string[];
  /** A mark that is new to the reader says that the archive has changed. */
  archiveMarks: string[];
}

const HEAD_AT = 5;
/** Media does not compress, and text does. */
const MEDIA_WEIGHT = 4;

const names = v.array(v.string());
const list = v.array(v.unknown());
const headSchema = v.object({
  rows: v.object({
    preferences: list,
    log: list,
    decks: list,
    cards: list,
    media: v.array(v.object({ ...ROW_SCHEMAS.media.entries, size: v.number() })),
  }),
  replaces: names,
  archiveMarks: names,
});

export function packParcel({ rows, ...rest }: Parcel): Uint8Array {
  const media = rows.media.map(({ id, type, bytes }) => ({ id, type, size: bytes.length }));
  const head = deflateSync(utf8ToBytes(JSON.stringify({ rows: { ...rows, media }, ...rest })));
  const start = Uint8Array.of(BACKUP_VERSION, 0, 0, 0, 0);
  new DataView(start.buffer).setUint32(1, head.length);
  return concatBytes(start, head, ...rows.media.map(({ bytes }) => bytes));
}

/** Rows that no backup could hold are left out, and the parcel is then not whole. It throws on nonsense. */
export function unpackParcel(bytes: Uint8Array): { parcel: Parcel; isWhole: boolean } | 'newer' {
  if (bytes[0] > BACKUP_VERSION) return 'newer';
  let at = HEAD_AT + new DataView(bytes.buffer, bytes.byteOffset).getUint32(1);
  const json = new TextDecoder().decode(inflateSync(bytes.subarray(HEAD_AT, at)));
  const head = v.parse(headSchema, JSON.parse(json));
  const valid = <Name extends Exclude<SyncedTable, 'media'>>(table: Name): Rows[Name] =>
    head.rows[table].filter((row) => v.is(ROW_SCHEMAS[table], row)) as Rows[Name];

  // The HTML of built-in decks is shown unsanitised, so no file may supply it.
  const decks = valid('decks').filter(({ id }) => !isBuiltIn(id));
  const deckIds = new Set(decks.map(({ id }) => id));
  const rows: Rows = {
    preferences: valid('preferences'),
    log: valid('log'),
    decks,
    cards: valid('cards').filter(
      ({ key, card }) => deckIds.has(deckIdOf(key)) && key === cardKey(deckIdOf(key), card.id),
    ),
    media: head.rows.media.map(({ id, type, size }) => ({
      id,
      type,
      bytes: bytes.subarray(at, (at += size)),
    })),
  };
  const isWhole = SYNCED_TABLES.every((table) => rows[table].length === head.rows[table].length);
  return { parcel: { ...head, rows }, isWhole };
}

/** `fingerprint` tells this version of the row from all others. */
export function measure(row: AnyRow): { fingerprint: number; weight: number } {
  // A media file's id is a hash of its bytes.
  const text = 'bytes' in row ? row.id : JSON.stringify(row);
  const hash = new DataView(sha256(utf8ToBytes(text)).buffer);
  return {
    fingerprint: hash.getUint32(0) * 2 ** 21 + (hash.getUint32(4) >>> 11),
    weight: text.length + ('bytes' in row ? MEDIA_WEIGHT * row.bytes.length : 0),
  };
}

export function describeRows(rows: Rows): { contents: Contents; weight: number } {
  const measures = SYNCED_TABLES.flatMap((table) => rows[table].map(measure));
  const keys = Object.fromEntries(
    SYNCED_TABLES.map((table) => [table, rows[table].map((row) => keyOf(table, row))]),
  );
  return {
    contents: { keys, fingerprints: Float64Array.from(measures, ({ fingerprint }) => fingerprint) },
    weight: measures.reduce((sum, { weight }) => sum + weight, 0),
  };
}

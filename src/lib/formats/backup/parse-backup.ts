import { unzipSync, type UnzipFileInfo } from 'fflate';
import * as v from 'valibot';
import { cardKey, deckIdOf, isBuiltIn } from '../../cards/deck';
import { FormatError } from '../format-error';
import { contentHash } from '../hash';
import { checkSize, LIMITS } from '../limits';
import { headSchema, ROW_SCHEMAS, type Backup, type Row, type TableName } from './backup';
import { BACKUP_VERSION, CHECKSUM_LENGTH, HEAD_ENTRY } from './envelope';

type Entries = Map<string, Uint8Array>;

/** The whole backup, checked, or a `FormatError` with the cause. Progress runs from 0 to 1. */
export function parseBackup(bytes: Uint8Array, onProgress?: (done: number) => void): Backup {
  checkChecksum(bytes);
  const entries = unpack(bytes);
  const entryCount = entries.size;
  const { madeAtMs } = readHead(entries);

  function readTable<Name extends TableName>(table: Name, key: keyof Row<Name>): Row<Name>[] {
    const batches = [...entries.keys()].filter((name) => name.startsWith(`${table}/`));
    const rows = batches.flatMap((name) => {
      onProgress?.(1 - entries.size / entryCount);
      return checked(v.array(ROW_SCHEMAS[table]), readJson(entries, name), name) as Row<Name>[];
    });
    if (new Set(rows.map((row) => row[key])).size < rows.length)
      throw damaged(`a row of "${table}" is there twice`);
    return rows;
  }

  const backup: Backup = {
    madeAtMs,
    decks: readTable('decks', 'id'),
    cards: readTable('cards', 'key'),
    preferences: readTable('preferences', 'name'),
    log: readTable('log', 'id'),
    media: readTable('media', 'id').map(({ id, type }) => ({
      id,
      type,
      bytes: takeEntry(entries, `files/${id}`),
    })),
  };
  checkDecks(backup);
  return backup;
}

function damaged(detail: string): FormatError {
  return new FormatError(
    `The backup is damaged: ${detail}. Nothing was changed. Copy it again, or use another backup.`,
  );
}

function checkChecksum(bytes: Uint8Array): void {
  const stated = String.fromCharCode(...bytes.subarray(-CHECKSUM_LENGTH));
  if (!/^[0-9a-f]+$/.test(stated)) throw damaged('it is cut short, or its end was altered');
  if (contentHash(bytes.subarray(0, -CHECKSUM_LENGTH)) !== stated)
    throw damaged('its content does not match its checksum');
}

function unpack(bytes: Uint8Array): Entries {
  let total = 0;
  const filter = ({ size, originalSize }: UnzipFileInfo): boolean => {
    total += Math.max(size, originalSize);
    checkSize('The backup, unpacked,', total, LIMITS.unpackedBytes);
    return true;
  };
  try {
    return new Map(Object.entries(unzipSync(bytes, { filter })));
  } catch (error) {
    throw error instanceof FormatError ? error : damaged('it cannot be unpacked');
  }
}

function readHead(entries: Entries): v.InferOutput<typeof headSchema> {
  const head = readJson(entries, HEAD_ENTRY);
  if (v.is(v.object({ version: v.number() }), head) && head.version > BACKUP_VERSION) {
    throw new FormatError(
      `The backup has format version ${head.version}, from a newer Outlives. Nothing was changed. Update Outlives, then import it again.`,
    );
  }
  return checked(headSchema, head, HEAD_ENTRY);
}

/** An entry is read once, and its memory is then free. */
function takeEntry(entries: Entries, name: string): Uint8Array {
  const entry = entries.get(name);
  if (!entry) throw damaged(`"${name}" is missing`);
  entries.delete(name);
  return entry;
}

function readJson(entries: Entries, name: string): unknown {
  const text = new TextDecoder().decode(takeEntry(entries, name));
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(`"${name}" is not valid JSON`);
  }
}

function checked<T>(schema: v.GenericSchema<T>, json: unknown, name: string): T {
  const { issues } = v.safeParse(schema, json, { abortEarly: true });
  if (!issues) return json as T;
  throw damaged(`"${name}" has an impossible value at ${v.getDotPath(issues[0]) ?? 'the top'}`);
}

function checkDecks({ decks, cards }: Backup): void {
  // The HTML of built-in decks is shown unsanitised, so no file may supply it.
  const builtIn = [...decks.map(({ id }) => id), ...cards.map(({ key }) => key)].find(isBuiltIn);
  if (builtIn !== undefined) {
    throw new FormatError(
      `The backup tries to replace built-in content ("${builtIn}"), which no backup made by Outlives does. Nothing was changed.`,
    );
  }
  const deckIds = new Set(decks.map(({ id }) => id));
  for (const { key, card } of cards) {
    const deckId = deckIdOf(key);
    if (!deckIds.has(deckId) || key !== cardKey(deckId, card.id))
      throw damaged(`the card "${key}" belongs to none of its decks`);
  }
}

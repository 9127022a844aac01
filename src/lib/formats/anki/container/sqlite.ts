import type { Database, SqlValue } from 'sql.js';
import startSqlite from 'sql.js/dist/sql-wasm-inline.js';
import { isDatabase } from './recognise';
import { damagedPackage } from './zip';

// This build holds its WebAssembly, so the worker and the command need no way to find a file.

export type { Database, SqlValue };

export async function newDatabase(bytes?: Uint8Array): Promise<Database> {
  return new (await startSqlite()).Database(bytes);
}

/** Opens a database from a stranger. */
export async function openDatabase(bytes: Uint8Array): Promise<Database> {
  if (!isDatabase(bytes)) throw damagedPackage('its collection is not a database');
  // As a plain array, since sql.js would write into a Node buffer rather than copy it.
  const database = await newDatabase(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  // Anki leaves the write-ahead flag set, and such a file opens in memory only in this mode.
  database.run('pragma locking_mode = exclusive');
  return database;
}

/** sql.js cannot add a collation, and SQLite refuses tables that name one it lacks. Their indexes are then wrong. */
export function forgetCollation(database: Database, name: string): void {
  try {
    database.run(`pragma writable_schema = on;
      update sqlite_master set sql = replace(sql, 'COLLATE ${name}', '');
      pragma writable_schema = reset`);
  } catch (error) {
    throw unreadable(error);
  }
}

/** The tables that hold plain rows. A view or a computed column could run without end. */
export function plainTables(database: Database): Set<string> {
  const tables = [...rows(database, "select name, sql from sqlite_master where type = 'table'")];
  const isPlain = (sql: string): boolean => !/^create\s+virtual|\bas\s*\(/i.test(sql);
  return new Set(tables.flatMap(([name, sql]) => (isPlain(text(sql)) ? text(name) : [])));
}

export function* rows(database: Database, query: string): Generator<SqlValue[]> {
  try {
    const statement = database.prepare(query);
    while (statement.step()) yield statement.get();
    statement.free();
  } catch (error) {
    throw unreadable(error);
  }
}

function unreadable(error: unknown): Error {
  const cause = error instanceof Error ? error.message : String(error);
  return damagedPackage(`its collection cannot be read (${cause})`);
}

// SQLite lets any column hold any type, and the tools that write packages make use of that.

export function text(value: SqlValue): string {
  return value instanceof Uint8Array ? new TextDecoder().decode(value) : String(value ?? '');
}

export function integer(value: SqlValue): number {
  const number = Math.trunc(Number(value));
  return Number.isFinite(number) ? number : 0;
}

export function blob(value: SqlValue): Uint8Array {
  return value instanceof Uint8Array ? value : new Uint8Array();
}

/** Undefined where the text is not JSON, as Anki's own columns may not be. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

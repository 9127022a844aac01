import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

// LevelDB's log: blocks of records, each with a checksum, a length and a type ahead of its bytes.
const BLOCK_BYTES = 32_768;
const HEADER_BYTES = 7;
const [WHOLE, LAST_PART] = [1, 4];

/** The newest journal of the profile's one site. None where Chromium does not use LevelDB. */
export function findJournal(profile: string) {
  const folder = `${profile}/Default/IndexedDB`;
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const newest = names
    .filter((name) => /\.leveldb.\d+\.log$/.test(name))
    .sort()
    .at(-1);
  return newest && `${folder}/${newest}`;
}

export function isTorn(journal: string) {
  const bytes = readFileSync(journal);
  let [at, type] = [0, WHOLE];
  while (at + HEADER_BYTES <= bytes.length) {
    const room = BLOCK_BYTES - (at % BLOCK_BYTES);
    if (room >= HEADER_BYTES) type = bytes[at + 6];
    at += room < HEADER_BYTES ? room : HEADER_BYTES + bytes.readUInt16LE(at + 4);
  }
  return at !== bytes.length || (type !== WHOLE && type !== LAST_PART);
}

export const expectRetired = (journal: string) =>
  expect.poll(() => existsSync(journal), 'the torn journal is still in use').toBe(false);

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isCheckpoint } from '../../src/lib/cards/compiles/checkpoint';
import { BUILT_IN_PREFIX, type Deck } from '../../src/lib/cards/deck';
import { contentHash } from '../../src/lib/formats/hash';
import { lockPathOf, parseLock } from '../../src/lib/formats/lock/lock';
import { lockedDeck } from '../../src/lib/formats/lock/locked-deck';
import { parseDeck } from '../../src/lib/formats/markdown-deck/parse-deck';

const OUTPUT = resolve('.cache/course');

/** The built-in decks in teaching order, rendered and highlighted. It throws on a stale lock. */
export function readCourse(folder: string = process.env.DECKS_DIR ?? 'decks'): Deck[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.md'));
  return names.sort().map((name) => {
    const path = join(folder, name);
    const lock = parseLock(readFileSync(lockPathOf(path), 'utf8'));
    if (lock.source !== parseDeck(readFileSync(path, 'utf8'), name).source) {
      throw new Error(`${path}: the lock is stale; run "outlives build ${path}"`);
    }
    const deck = lockedDeck(lock);
    return { ...deck, id: BUILT_IN_PREFIX + deck.id };
  });
}

/** Each deck becomes a file with its hash in its name, so an update fetches only changed decks. */
export function writeCourse(): void {
  mkdirSync(OUTPUT, { recursive: true });
  writeFileSync(join(OUTPUT, 'course.js'), courseModule());
}

function courseModule(): string {
  const decks = readCourse().map((deck) => {
    const json = JSON.stringify({
      ...deck,
      cards: deck.cards.filter((card) => !isCheckpoint(card)),
    });
    const file = join(OUTPUT, `${deck.id.slice(BUILT_IN_PREFIX.length)}.json`);
    writeFileSync(file, json);
    return { id: deck.id, version: contentHash(json).slice(0, 12), file };
  });
  const imports = decks.map(
    ({ file }, at) => `import url${at} from ${JSON.stringify(`${file}?url`)};`,
  );
  const entries = decks.map(
    ({ id, version }, at) => `{ id: ${JSON.stringify(id)}, version: "${version}", url: url${at} }`,
  );
  const version = contentHash(decks.map((deck) => deck.version).join()).slice(0, 12);
  return `${imports.join('\n')}\nexport default { version: "${version}", decks: [${entries.join(', ')}] };`;
}

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { isCheckpoint } from '../../src/lib/cards/compiles/checkpoint';
import { BUILT_IN_PREFIX, type Deck } from '../../src/lib/cards/deck';
import { lockPathOf, parseLock } from '../../src/lib/formats/lock/lock';
import { lockedDeck } from '../../src/lib/formats/lock/locked-deck';
import { deckSource } from '../../src/lib/formats/markdown-deck/parse-deck';
import { filesBelow, hashOfFiles } from './files';

const ROOT = resolve(import.meta.dirname, '../..');
const OUTPUT = resolve('.cache/course');
const RENDERED = join(ROOT, '.cache/rendered-decks');
/** All that decides how a lock is rendered. */
const RENDERER = [
  'cards',
  'rendering',
  'formats/markdown-deck',
  'formats/lock',
  'formats/program.ts',
];

/**
 * The built-in decks in teaching order, rendered and highlighted, without their checkpoints.
 * It throws on a stale lock.
 */
export function readCourse(folder?: string): Deck[] {
  return readWholeDecks(folder).map((deck) => withCards(deck, false));
}

/** The same decks, with only their checkpoints. */
export function readCheckpoints(folder?: string): Deck[] {
  return readWholeDecks(folder).map((deck) => withCards(deck, true));
}

function withCards(deck: Deck, checkpoints: boolean): Deck {
  return { ...deck, cards: deck.cards.filter((card) => isCheckpoint(card) === checkpoints) };
}

/** Rendering takes seconds, and builds and tests ask again and again, so it is kept. */
function readWholeDecks(folder: string = process.env.DECKS_DIR ?? 'decks'): Deck[] {
  const renderer = RENDERER.map((name) => join(ROOT, 'src/lib', name)).flatMap((path) =>
    path.endsWith('.ts') ? path : filesBelow(path).map((file) => join(path, file)),
  );
  const rendererHash = hashOfFiles([...renderer, join(ROOT, 'package-lock.json')]);
  mkdirSync(RENDERED, { recursive: true });
  const names = readdirSync(folder).filter((name) => name.endsWith('.md'));
  return names.sort().map((name) => {
    const path = join(folder, name);
    const hash = hashOfFiles([path, lockPathOf(path)], rendererHash);
    const kept = join(RENDERED, `${name}.json`);
    const earlier = existsSync(kept) && JSON.parse(readFileSync(kept, 'utf8'));
    if (earlier?.hash === hash) return earlier.deck;
    const deck = renderDeck(path);
    // Tests run side by side, and none may read half a file.
    writeFileSync(`${kept}.${process.pid}`, JSON.stringify({ hash, deck }));
    renameSync(`${kept}.${process.pid}`, kept);
    return deck;
  });
}

function renderDeck(path: string): Deck {
  const lock = parseLock(readFileSync(lockPathOf(path), 'utf8'));
  if (lock.source !== deckSource(readFileSync(path, 'utf8')))
    throw new Error(`${path}: the lock is stale; run "outlives build ${path}"`);
  const deck = lockedDeck(lock);
  return { ...deck, id: BUILT_IN_PREFIX + deck.id };
}

/** Each deck becomes a file with its hash in its name, so an update fetches only changed decks. */
export function writeCourse(): void {
  mkdirSync(OUTPUT, { recursive: true });
  const decks = readWholeDecks();
  writeListing(
    'course',
    '',
    decks.map((deck) => withCards(deck, false)),
  );
  writeListing(
    'checkpoints',
    '-checkpoints',
    decks.map((deck) => ({ ...withCards(deck, true), lesson: null })),
  );
}

/** Writes the decks, and a module that gives them as a `Course`. */
function writeListing(name: string, suffix: string, contents: Deck[]): void {
  const decks = contents.map((deck) => {
    const file = join(OUTPUT, `${deck.id.slice(BUILT_IN_PREFIX.length)}${suffix}.json`);
    writeFileSync(file, JSON.stringify(deck));
    return { id: deck.id, version: hashOfFiles([file]), file };
  });
  const imports = decks.map(
    ({ file }, at) => `import url${at} from ${JSON.stringify(`${file}?url`)};`,
  );
  const entries = decks.map(
    ({ id, version }, at) => `{ id: ${JSON.stringify(id)}, version: "${version}", url: url${at} }`,
  );
  const version = hashOfFiles(decks.map(({ file }) => file));
  writeFileSync(
    join(OUTPUT, `${name}.js`),
    `${imports.join('\n')}\nexport default { version: "${version}", decks: [${entries.join(', ')}] };`,
  );
}

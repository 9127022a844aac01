import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { lockPathOf, printLock } from '../lib/formats/lock/lock';
import { parseDeck } from '../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../lib/formats/markdown-deck/problem';
import { decodeText } from '../lib/formats/text/decode';
import { checkDecks, type CheckedDeck } from '../compiler/checking/check-deck';
import { ProgressLine } from './progress-line';
import { staleLockProblems } from '../compiler/checking/stale-lock';
import {
  repeatedPrograms,
  samenessProblems,
  styleProblems,
  type SeenPrograms,
} from '../compiler/checking/strict-rules';
import { transcript } from '../compiler/checking/kinds/table';
import { findToolchain } from '../compiler/rustc/toolchain';
import { counted, printable } from './terminal';
import { readUserFile, writeUserFile } from './user-files';

export interface CheckOptions {
  strict?: boolean;
  varied?: boolean;
  verbose?: boolean;
  timeLimit: number;
  toolchain?: string;
  cache: boolean;
  writeLocks: boolean;
}

/**
 * `outlives check` and `outlives build`. Returns whether every deck passed. A deck outside `only`
 * is still compared with the others, but is mentioned only for its problems.
 */
export async function check(
  files: string[],
  options: CheckOptions,
  only: Set<string> = new Set(files),
): Promise<boolean> {
  const decks = await compileDecks(
    [...new Map(files.map((file) => [resolve(file), file])).values()],
    options,
  );
  const seen: SeenPrograms = new Map();
  let problemCount = 0;
  for (const deck of decks) {
    const { file, parsed, lock, cards } = deck;
    const problems = [...deck.problems, ...sharedId(deck, decks)];
    if (!options.writeLocks && problems.length === 0)
      problems.push(...staleLockProblems(file, parsed, lock));
    for (const { answered, claimed, lines } of cards) {
      if (options.verbose && only.has(file))
        console.log(printable(transcript(answered).join('\n')));
      if (options.varied) problems.push(...samenessProblems(answered, lines));
      if (!options.strict) continue;
      problems.push(
        ...styleProblems(answered, claimed, lines),
        ...repeatedPrograms(answered, lines, file, seen),
      );
    }
    problems.sort((a, b) => a.line - b.line);
    for (const { line, message } of problems)
      console.error(printable(`${file}:${line}: ${message}`));
    problemCount += problems.length;
    if (problems.length > 0 || (!only.has(file) && isWritten(deck))) continue;

    if (options.writeLocks) writeUserFile(lockPathOf(file), printLock(lock));
    if (deck.lacksBorrows) {
      console.error(
        `${file}: built without pictures of borrows: the dump that rustc ${lock.rustc} makes of them could not be read`,
      );
    }
    const programs = lock.cards.reduce((sum, card) => sum + card.outcomes.length, 0);
    const wrote = options.writeLocks ? `; wrote ${lockPathOf(file)}` : '';
    console.log(
      `${file}: ${parsed.deck.cards.length} cards, ${programs} programs, checked by rustc ${lock.rustc}${wrote}`,
    );
  }
  if (problemCount > 0) console.error(counted(problemCount, 'problem'));
  return problemCount === 0;
}

async function compileDecks(files: string[], options: CheckOptions): Promise<CheckedDeck[]> {
  const decks = files.map((file) => ({
    file,
    parsed: parseDeck(decodeText(readUserFile(file)).text, file),
  }));
  const progress = new ProgressLine(process.stderr);
  const checked = await checkDecks(decks, {
    toolchain: findToolchain(options.toolchain),
    timeLimitSeconds: options.timeLimit,
    cache: options.cache ? undefined : null,
    pictures: options.writeLocks,
    progress,
  });
  progress.finish();
  return checked;
}

function isWritten({ file, lock }: CheckedDeck): boolean {
  const path = lockPathOf(file);
  return existsSync(path) && readFileSync(path, 'utf8') === printLock(lock);
}

function sharedId(deck: CheckedDeck, decks: CheckedDeck[]): Problem[] {
  const { id } = deck.parsed.deck;
  const first = decks.find((other) => other.parsed.deck.id === id) ?? deck;
  return first === deck
    ? []
    : [{ line: 1, message: `duplicate deck id "${id}": ${first.file} has it too` }];
}

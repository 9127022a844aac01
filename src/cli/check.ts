import { resolve } from 'node:path';
import { lockPathOf, printLock } from '../lib/formats/lock/lock';
import { parseDeck } from '../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../lib/formats/markdown-deck/problem';
import { decodeText } from '../lib/formats/text/decode';
import { checkDecks, type CheckedDeck, type DeckFile } from '../compiler/checking/check-deck';
import { transcript } from '../compiler/checking/kinds/table';
import { PassedDecks, type Pass } from '../compiler/checking/passed-decks';
import { staleLockProblems } from '../compiler/checking/stale-lock';
import {
  repeatedPrograms,
  samenessProblems,
  styleProblems,
  type SeenPrograms,
} from '../compiler/checking/strict-rules';
import { findToolchain } from '../compiler/rustc/toolchain';
import { ProgressLine } from './progress-line';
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
 * `outlives check` and `outlives build`. Returns whether every deck passed. A deck outside
 * `announced` is mentioned only for its problems.
 */
export async function check(
  paths: string[],
  options: CheckOptions,
  announced: Set<string> = new Set(paths),
): Promise<boolean> {
  const files = [...new Map(paths.map((file) => [resolve(file), file])).values()];
  const texts = new Map(files.map((file) => [file, decodeText(readUserFile(file)).text]));
  const progress = new ProgressLine(process.stderr);
  const rustc = {
    toolchain: findToolchain(options.toolchain),
    timeLimitSeconds: options.timeLimit,
    cache: options.cache ? undefined : null,
  };
  const passed = new PassedDecks(options.verbose ? { ...rustc, cache: null } : rustc, options);
  const { passes, toCheck } = sortOut(texts, passed);
  const decks = await checkDecks(toCheck, {
    ...rustc,
    pictures: options.writeLocks,
    progress,
  });
  progress.finish();

  const seen: SeenPrograms = new Map();
  let problemCount = 0;
  for (const [file, text] of texts) {
    const say = (words: string): void => void (announced.has(file) && console.log(words));
    const deck = decks.find((deck) => deck.file === file);
    if (!deck) {
      say(passes.get(file)!.summary);
      continue;
    }
    if (options.verbose)
      for (const { answered } of deck.cards) say(printable(transcript(answered).join('\n')));
    const problems = problemsOf(deck, decks, seen, options);
    for (const { line, message } of problems)
      console.error(printable(`${file}:${line}: ${message}`));
    problemCount += problems.length;
    if (problems.length > 0) continue;

    if (options.writeLocks) writeUserFile(lockPathOf(file), printLock(deck.lock));
    const summary = summaryOf(deck, options);
    if (!deck.lacksBorrows) passed.set(deck, text, summary);
    else {
      console.error(
        `${file}: built without pictures of borrows: the dump that rustc ${deck.lock.rustc} makes of them could not be read`,
      );
    }
    say(summary);
  }
  if (problemCount > 0) console.error(counted(problemCount, 'problem'));
  return problemCount === 0;
}

/** Decks that passed before are set aside, unless something stands in two decks. */
function sortOut(
  texts: Map<string, string>,
  passed: PassedDecks,
): { passes: Map<string, Pass>; toCheck: DeckFile[] } {
  const passes = new Map<string, Pass>();
  const toCheck: DeckFile[] = [];
  const read = ([file, text]: [string, string]): DeckFile => ({
    file,
    parsed: parseDeck(text, file),
  });
  for (const [file, text] of texts) {
    const pass = passed.get(file, text);
    if (pass) passes.set(file, pass);
    else toCheck.push(read([file, text]));
  }
  if (passes.size === 0) return { passes, toCheck };
  const marks = [
    ...[...passes.values()].flatMap(({ marks }) => marks),
    ...toCheck.flatMap((deck) => passed.marksOf(deck)),
  ];
  const isShared = new Set(marks).size < marks.length;
  return isShared ? { passes: new Map(), toCheck: [...texts].map(read) } : { passes, toCheck };
}

function problemsOf(
  deck: CheckedDeck,
  decks: CheckedDeck[],
  seen: SeenPrograms,
  { writeLocks, varied, strict }: CheckOptions,
): Problem[] {
  const { file, parsed, lock, cards } = deck;
  const problems = [...deck.problems, ...sharedId(deck, decks)];
  if (!writeLocks && problems.length === 0) problems.push(...staleLockProblems(file, parsed, lock));
  for (const { answered, claimed, lines } of cards) {
    if (varied) problems.push(...samenessProblems(answered, lines));
    if (!strict) continue;
    problems.push(
      ...styleProblems(answered, claimed, lines),
      ...repeatedPrograms(answered, lines, file, seen),
    );
  }
  return problems.sort((a, b) => a.line - b.line);
}

function sharedId(deck: CheckedDeck, decks: CheckedDeck[]): Problem[] {
  const { id } = deck.parsed.deck;
  const first = decks.find((other) => other.parsed.deck.id === id) ?? deck;
  return first === deck
    ? []
    : [{ line: 1, message: `duplicate deck id "${id}": ${first.file} has it too` }];
}

function summaryOf({ file, parsed, lock }: CheckedDeck, { writeLocks }: CheckOptions): string {
  const programs = lock.cards.reduce((sum, card) => sum + card.outcomes.length, 0);
  const wrote = writeLocks ? `; wrote ${lockPathOf(file)}` : '';
  return `${file}: ${parsed.deck.cards.length} cards, ${programs} programs, checked by rustc ${lock.rustc}${wrote}`;
}

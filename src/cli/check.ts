import { resolve } from 'node:path';
import { lockPathOf, printLock } from '../lib/formats/lock/lock';
import { parseDeck, type ParsedDeck } from '../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../lib/formats/markdown-deck/problem';
import { decodeText } from '../lib/formats/text/decode';
import { checkDeck, type CheckedDeck } from '../compiler/checking/check-deck';
import { ProgressLine } from './progress-line';
import { staleLockProblems } from '../compiler/checking/stale-lock';
import {
  repeatedPrograms,
  samenessProblems,
  styleProblems,
  type SeenPrograms,
} from '../compiler/checking/strict-rules';
import { transcript } from '../compiler/checking/kinds/table';
import { buildCrates, crateFlags } from '../compiler/rustc/crates';
import { findToolchain } from '../compiler/rustc/toolchain';
import { counted, printable } from './terminal';
import { readUserFile, writeUserFile } from './user-files';

export interface CheckOptions {
  strict?: boolean;
  varied?: boolean;
  verbose?: boolean;
  timeLimit: number;
  writeLocks: boolean;
}

type DeckFile = { file: string; parsed: ParsedDeck } & CheckedDeck;

/** `outlives check` and `outlives build`. Returns whether every deck passed. */
export async function check(files: string[], options: CheckOptions): Promise<boolean> {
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
      if (options.verbose) console.log(printable(transcript(answered).join('\n')));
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
    if (problems.length > 0) continue;

    if (options.writeLocks) writeUserFile(lockPathOf(file), printLock(lock));
    const programs = lock.cards.reduce((sum, card) => sum + card.outcomes.length, 0);
    const wrote = options.writeLocks ? `; wrote ${lockPathOf(file)}` : '';
    console.log(
      `${file}: ${parsed.deck.cards.length} cards, ${programs} programs, checked by rustc ${lock.rustc}${wrote}`,
    );
  }
  if (problemCount > 0) console.error(counted(problemCount, 'problem'));
  return problemCount === 0;
}

async function compileDecks(files: string[], options: CheckOptions): Promise<DeckFile[]> {
  const decks = files.map((file) => ({
    file,
    parsed: parseDeck(decodeText(readUserFile(file)).text, file),
  }));
  const toolchain = findToolchain();
  const needsCrates = decks.some(({ parsed }) => parsed.deck.crates.length > 0);
  const libraries = needsCrates ? await buildCrates(toolchain) : new Map<string, string>();
  const progress = new ProgressLine(process.stderr);
  const checked = await Promise.all(
    decks.map(async ({ file, parsed }) => {
      const rustc = {
        toolchain,
        crateFlags: crateFlags(parsed.deck.crates, libraries),
        timeLimitSeconds: options.timeLimit,
      };
      return { file, parsed, ...(await checkDeck(file, parsed, rustc, progress)) };
    }),
  );
  progress.finish();
  return checked;
}

function sharedId(deck: DeckFile, decks: DeckFile[]): Problem[] {
  const { id } = deck.parsed.deck;
  const first = decks.find((other) => other.parsed.deck.id === id) ?? deck;
  return first === deck
    ? []
    : [{ line: 1, message: `duplicate deck id "${id}": ${first.file} has it too` }];
}

import { existsSync } from 'node:fs';
import { FormatError } from '../lib/formats/format-error';
import { lockPathOf, parseLock } from '../lib/formats/lock/lock';
import { lockedDeck } from '../lib/formats/lock/locked-deck';
import { readFile, refuseNoCards } from '../lib/formats/read-file';
import type { Choices } from '../lib/formats/read-options';
import type { Reading } from '../lib/formats/reading';
import { decodeText } from '../lib/formats/text/decode';
import { CommandError } from '../compiler/command-error';
import { printable } from './terminal';
import { readUserFile } from './user-files';

/** Reads a file as the app does, but gives a Markdown deck the answers in its lock if that is current. */
export async function readDecks(path: string, choices: Choices): Promise<Reading> {
  const bytes = readUserFile(path);
  try {
    const reading = await readFile(bytes, path, choices);
    if (reading.table) refuseNoCards(reading);
    if (reading.format !== 'Outlives deck' || !existsSync(lockPathOf(path))) return reading;
    return withLock(reading, decodeText(bytes, reading.encoding).text, lockPathOf(path));
  } catch (error) {
    throw error instanceof FormatError ? new CommandError(`${path}: ${error.message}`) : error;
  }
}

function withLock(reading: Reading, source: string, lockPath: string): Reading {
  let cause = 'The deck has changed since it was built.';
  try {
    const lock = parseLock(decodeText(readUserFile(lockPath)).text);
    if (lock.source === source)
      return { ...reading, decks: [{ ...reading.decks[0], cards: lockedDeck(lock).cards }] };
  } catch (error) {
    if (!(error instanceof FormatError || error instanceof CommandError)) throw error;
    cause = error.message;
  }
  console.error(`${lockPath} was not used, so verdicts are the author's claims. ${cause}`);
  return reading;
}

/** Guesses go to standard error, each with the option that settles it. */
export function warnOfGuesses({ ambiguities = [], warnings = [] }: Reading): void {
  for (const warning of warnings) console.error(printable(warning));
  for (const { choice, why } of ambiguities) {
    const isSwitch = choice === 'header' || choice === 'html' || choice === 'quizlet';
    console.error(
      printable(`${why} (--${choice}${isSwitch ? ` or --no-${choice}` : ''} settles it)`),
    );
  }
}

import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { CommandError } from '../compiler/command-error';
import { crateErrors } from '../compiler/drafting/cargo/crate-errors';
import { existingDeck, newDeck, type DeckFile } from '../compiler/drafting/deck-file';
import { programsIn, type Found } from '../compiler/drafting/documents';
import { Drafter, type Outcome } from '../compiler/drafting/drafter';
import { findToolchain } from '../compiler/rustc/toolchain';
import type { Edition } from '../lib/cards/card';
import { decodeText } from '../lib/formats/text/decode';
import { counted, printable } from './terminal';
import { readUserFile, writeUserFile } from './user-files';

export interface DraftOptions {
  /** Without it, the deck goes to standard output. */
  out?: string;
  /** A folder, or true for this one. */
  cargo?: string | true;
  edition?: Edition;
  timeLimit: number;
  toolchain?: string;
}

const say = (line: string): void => console.error(printable(line));

/** `outlives draft`. Returns whether there is a card for anything that it was given. */
export async function draft(files: string[], options: DraftOptions): Promise<boolean> {
  const { out, cargo, edition } = options;
  const deck = openDeck(files, options);
  const programs = await readPrograms(files.length > 0 || cargo ? files : ['-']);
  const toolchain = findToolchain(options.toolchain);
  const drafter = new Drafter(deck, { toolchain, timeLimitSeconds: options.timeLimit });

  const jobs = programs.map((found) => ({
    where: found.where,
    run: (): AsyncIterable<Outcome> | Promise<Outcome>[] =>
      drafter.fromProgram({ ...found, edition: found.edition ?? edition }),
  }));
  if (cargo) {
    say("Running cargo check. It runs the crate's build scripts and macros, as cargo always does.");
    const { errors, otherCount } = await crateErrors(
      resolve(cargo === true ? '' : cargo),
      toolchain,
    );
    const others =
      otherCount > 0 ? `, and ${counted(otherCount, 'other error')}, which may hide more` : '';
    say(`It found ${counted(errors.length, 'borrow or lifetime error')}${others}.`);
    jobs.push(
      ...errors.map((error) => ({ where: error.where, run: () => [drafter.fromCrate(error)] })),
    );
  }

  const cards: string[] = [];
  let [knownCount, skippedCount] = [0, 0];
  for (const [at, { where, run }] of jobs.entries()) {
    say(`[${at + 1}/${jobs.length}] ${where}`);
    for await (const outcome of run()) {
      if ('why' in outcome) {
        skippedCount++;
        say(`  skipped: ${outcome.why}`);
      } else if ('knownAs' in outcome) {
        knownCount++;
        say(`  already in the deck, as ${outcome.knownAs}`);
      } else {
        cards.push(outcome.markdown);
        say(`  #${outcome.id}: ${outcome.what}`);
      }
    }
  }

  // It is read again, since its author may have saved it meanwhile.
  if (out && cards.length > 0) writeUserFile(out, openDeck(files, options).withCards(cards));
  else if (cards.length > 0) process.stdout.write(deck.withCards(cards));
  const report = `${counted(cards.length, 'card')} added, ${knownCount} already there, ${skippedCount} skipped`;
  if (!out) say(report);
  else
    console.log(
      printable(`${out}: ${report}${cards.length > 0 ? `. Next: outlives build ${out}` : ''}`),
    );
  return cards.length + knownCount > 0 || skippedCount === 0;
}

function openDeck(files: string[], { out, edition = '2024' }: DraftOptions): DeckFile {
  if (out === undefined) return newDeck('drafts', edition);
  if (!/\.(md|markdown)$/i.test(out)) throw new CommandError(`${out}: a deck's name ends in .md`);
  if (files.some((file) => resolve(file) === resolve(out)))
    throw new CommandError(`${out} cannot be both a source and the deck.`);
  if (!existsSync(dirname(resolve(out))))
    throw new CommandError(`${dirname(out)}: there is no such folder`);
  const bytes = Buffer.from(existsSync(out) ? readUserFile(out) : []);
  if (!isUtf8(bytes)) throw new CommandError(`${out} is not UTF-8, so nothing can be added to it.`);
  const text = bytes.toString();
  return text.trim() ? existingDeck(out, text) : newDeck(out, edition);
}

async function readPrograms(files: string[]): Promise<Found[]> {
  const programs: Found[] = [];
  for (const file of files) {
    if (file === '-' && process.stdin.isTTY) say('Paste a program, then press Ctrl-D.');
    const bytes = file === '-' ? await buffer(process.stdin) : readUserFile(file);
    const name = file === '-' ? 'standard input' : file;
    const found = programsIn(decodeText(bytes).text, name);
    if (found.length === 0) say(`${name}: it holds no Rust program`);
    programs.push(...found);
  }
  if (files.length > 0 && programs.length === 0)
    throw new CommandError('There is nothing to draft.');
  return programs;
}

import { existsSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { Choices } from '../lib/formats/read-options';
import { EXPORT_FORMATS, writeFiles } from '../lib/formats/write-file';
import { CommandError } from '../compiler/command-error';
import { readDecks, warnOfGuesses } from './read-decks';
import { counted, printable } from './terminal';
import { writeUserFile } from './user-files';

export interface ConvertOptions extends Choices {
  force?: boolean;
}

/** `outlives convert`. Where a format holds one deck and there are several, each goes to `OUT-DECK.EXT`. */
export async function convert(
  input: string,
  output: string,
  { force, ...choices }: ConvertOptions,
): Promise<void> {
  const extension = extname(output).slice(1).toLowerCase();
  if (!Object.hasOwn(EXPORT_FORMATS, extension)) {
    const known = Object.keys(EXPORT_FORMATS).map((known) => `.${known}`);
    throw new CommandError(`${output}: the name must end in one of ${known.join(', ')}`);
  }
  if (!statSync(dirname(output), { throwIfNoEntry: false })?.isDirectory())
    throw new CommandError(`${output}: there is no folder ${dirname(output)}`);

  const reading = await readDecks(input, choices);
  const decks = reading.decks.filter(({ cards }) => cards.length > 0);
  if (decks.length === 0) throw new CommandError(`${input}: there are no cards to convert`);
  warnOfGuesses(reading);
  for (const { where, why } of reading.skipped)
    console.error(printable(`Skipped ${where}: ${why}`));

  const log = [...reading.history, ...reading.suspensions];
  const files = await writeFiles(extension, { decks, media: reading.media, log });
  const stem = output.slice(0, -extension.length - 1);
  const paths = files.map(({ fileName }) => (files.length === 1 ? output : `${stem}-${fileName}`));
  for (const path of paths) {
    if (resolve(path) === resolve(input))
      throw new CommandError(`${path}: that is the file being read`);
    if (existsSync(path) && !force)
      throw new CommandError(`${path}: the file exists; --force replaces it`);
  }
  files.forEach(({ bytes }, at) => writeUserFile(paths[at], bytes));
  const total = decks.reduce((sum, { cards }) => sum + cards.length, 0);
  console.log(`Wrote ${counted(total, 'card')} to ${paths.join(', ')}`);
}

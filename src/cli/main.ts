import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { EDITIONS } from '../lib/cards/card';
import { FormatError } from '../lib/formats/format-error';
import type { CheckOptions } from './check';
import { CommandError } from '../compiler/command-error';
import type { ConvertOptions } from './convert';
import type { DraftOptions } from './draft';
import type { InspectOptions } from './inspect';
import { packageRoot } from '../compiler/package-root';
import { withReadingOptions } from './reading-options';
import type { ServeOptions } from './serve';
import { printable } from './terminal';

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

const program = new Command('outlives')
  .description('Spaced repetition for Rust lifetimes, with rustc as the judge.')
  .version(version)
  .showHelpAfterError('Run "outlives --help" for the commands.');

program
  .command('serve', { isDefault: true })
  .description('serve the built app and print its address')
  .option('--port <number>', 'port to listen on; 0 picks a free one', wholeNumber(0, 65535), 4173)
  .option('--host <address>', 'address to listen on; 0.0.0.0 lets a phone in', '127.0.0.1')
  .option('--compiler', "let the app compile what you type, with this computer's rustc")
  .action(async (options: ServeOptions) => {
    const { serveApp } = await import('./serve');
    const { addresses, compiler } = await serveApp(join(packageRoot, 'build'), options);
    for (const address of addresses) console.log(`Outlives is at ${address}`);
    if (compiler) console.log(`It compiles with rustc ${compiler.version}.`);
    if (compiler?.token) console.log(`The app will ask for this token: ${compiler.token}`);
  });

for (const [name, description] of [
  ['check', 'compile every program and report wrong claims and stale locks'],
  ['build', 'check, then write NAME.lock.json beside each deck'],
]) {
  const command = program
    .command(name)
    .description(description)
    .argument('<decks...>', 'Markdown decks')
    .option('--strict', 'also apply the rules of a good card')
    .option('--varied', 'also require enough scenes that no card can be learnt by sight')
    .option('--verbose', "print each card beside rustc's output")
    .option('--time-limit <seconds>', 'for one run of rustc', wholeNumber(1, 3600), 60)
    .option('--toolchain <name>', 'a toolchain of rustup, in place of your default')
    .option('--no-cache', 'neither use nor keep earlier results')
    .action(async (files: string[], given: CheckOptions & { watch?: boolean }) => {
      const options = { ...given, writeLocks: name === 'build' };
      if (given.watch) (await import('./watch')).watchDecks(files, options);
      else if (!(await (await import('./check')).check(files, options))) process.exitCode = 1;
    });
  if (name === 'build') command.option('--watch', 'build again whenever a deck is saved');
}

program
  .command('draft')
  .description('make cards from your own programs and compile errors')
  .argument(
    '[files...]',
    'Rust files, or Markdown with Rust fences; none or "-" for standard input',
  )
  .option('--out <deck>', 'the Markdown deck to write or add to; without it the deck is printed')
  .option('--cargo [dir]', "take a crate's borrow errors; cargo check runs its build scripts")
  .addOption(
    new Option('--edition <year>', "of the files; the default is the deck's").choices(EDITIONS),
  )
  .option('--time-limit <seconds>', 'for one run of rustc', wholeNumber(1, 3600), 60)
  .option('--toolchain <name>', 'a toolchain of rustup, in place of your default')
  .action(async (files: string[], options: DraftOptions) => {
    if (!(await (await import('./draft')).draft(files, options))) process.exitCode = 1;
  });

withReadingOptions(program.command('inspect'))
  .description('show what the app would import from a file')
  .argument('<file>', 'any importable file')
  .option('--json', 'print every card, as JSON')
  .action(async (file: string, options: InspectOptions) => {
    await (await import('./inspect')).inspect(file, options);
  });

withReadingOptions(program.command('convert'))
  .description('write the cards of a file in another format')
  .argument('<in>', 'any importable file')
  .argument('<out>', 'a name that ends in .md, .csv or .apkg')
  .option('--force', 'replace files that exist')
  .action(async (input: string, output: string, options: ConvertOptions) => {
    await (await import('./convert')).convert(input, output, options);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  const isSystemError = error instanceof Error && 'syscall' in error;
  if (!(error instanceof CommandError || error instanceof FormatError || isSystemError))
    throw error;
  console.error(printable(error.message));
  process.exitCode = 1;
}

import { InvalidArgumentError, type Command } from 'commander';
import { COLUMN_ROLES, ENCODINGS, SEPARATORS, typedMark } from '../lib/formats/read-options';

/** The options that settle what would otherwise be guessed about a text file. */
export function withReadingOptions(command: Command): Command {
  return command
    .option('--encoding <name>', 'of a text file, such as windows-1252', encoding)
    .option('--separator <name>', Object.keys(SEPARATORS).join(', '), separator)
    .option(
      '--columns <roles>',
      `one role a column, such as front,back,tags; also deck, id, notetype, ignore`,
      columns,
    )
    .option('--quizlet', 'two sides, no quoting, and backs of several lines')
    .option('--no-quizlet', 'a table, with the quoting of CSV')
    .option('--between-sides <text>', "any text between a Quizlet card's sides", mark)
    .option('--between-cards <text>', 'any text between Quizlet cards; \\n is a line break', mark)
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is a card')
    .option('--html', 'cells hold HTML')
    .option('--no-html', 'cells hold plain text');
}

function oneOf(known: readonly string[], value: string): string {
  if (known.includes(value)) return value;
  throw new InvalidArgumentError(`It must be one of ${known.join(', ')}.`);
}

function encoding(label: string): string {
  let name = label;
  try {
    // Knows the aliases, such as utf8, latin1 and gbk.
    name = new TextDecoder(label).encoding.replace('gbk', 'gb18030');
  } catch {
    // Refused below.
  }
  return oneOf(Object.keys(ENCODINGS), name);
}

function separator(written: string): string {
  const named = Object.entries(SEPARATORS).find(
    ([, mark]) => mark === written.replace('\\t', '\t'),
  );
  return oneOf(Object.keys(SEPARATORS), named?.[0] ?? written.toLowerCase());
}

function mark(typed: string): string {
  if (typed === '') throw new InvalidArgumentError('It must not be empty.');
  return typedMark(typed);
}

function columns(list: string): string[] {
  return list.split(',').map((role) => oneOf(COLUMN_ROLES, role.trim()));
}

// The first of three guards, and the one that can name the line. A program is then expanded only if
// it parses cleanly, and its result is kept only if rustc lists no file or variable as read.
import type { Edition } from '../../lib/cards/card';
import { closing, lineAt, tokensOf, type Token } from './tokens';

export const READS = 'could make the compiler read files or the environment';

// An assembler has its own directives that include a file.
const FILE_MACROS = ['include', 'include_str', 'include_bytes', 'asm', 'global_asm', 'naked_asm'];
const READING_MACROS = [...FILE_MACROS, 'env', 'option_env'];
const KNOWN_CRATES = ['std', 'core', 'alloc', 'self', 'tokio', 'futures', 'async_trait'];
/** A macro can put a forbidden form together from these. */
const MACRO_PARTS = [...FILE_MACROS, 'option_env', 'mod', 'extern'];

export interface Refusal {
  /** Counted from 1. */
  line: number;
  message: string;
}

/** Why rustc must not be given this program. */
export function findForbidden(text: string, edition: Edition = '2024'): Refusal | null {
  return refusalIn(text, tokensOf(text, edition)) ?? refusalAfterShebang(text, edition);
}

/** rustc may skip such a first line, and with it the start of a string or comment. */
function refusalAfterShebang(text: string, edition: Edition): Refusal | null {
  const rest = text.replace(/^\uFEFF?#![^\n]*/, '');
  return rest === text ? null : refusalIn(rest, tokensOf(rest, edition));
}

function refusalIn(text: string, tokens: Token[]): Refusal | null {
  const definesMacro = tokens.some((token) => token.text === 'macro_rules');
  const ends = { use: -1, attribute: -1, macro: -1 };
  for (const [at, token] of tokens.entries()) {
    const [next, afterNext] = [tokens[at + 1]?.text, tokens[at + 2]?.text];
    const word = token.text;
    if (word === 'use' && next !== '<') ends.use = statementEnd(tokens, at);
    if (word === '#') ends.attribute = Math.max(ends.attribute, groupEnd(tokens, at));
    if (next === '!' && token.kind === 'word')
      ends.macro = Math.max(ends.macro, groupEnd(tokens, word === 'macro_rules' ? at + 2 : at));

    let why: string | null = null;
    if (READING_MACROS.includes(word) && (next === '!' || (next === 'as' && at < ends.use)))
      why = `${word}! ${READS}`;
    else if (at < ends.attribute && word === 'path' && next === '=') why = `#[path] ${READS}`;
    else if (word === 'debugger_visualizer') why = `#[${word}] ${READS}`;
    else if (word === 'mod' && afterNext === ';') why = `a module without a body ${READS}`;
    else if (word === 'extern' && next === 'crate' && !KNOWN_CRATES.includes(afterNext))
      why = '"extern crate" names a crate that a deck cannot use';
    else if (definesMacro && at < ends.macro && MACRO_PARTS.includes(word))
      why = `"${word}" in a macro, in a program that defines one, ${READS}`;
    if (why) return { line: lineAt(text, token.start), message: `not allowed: ${why}` };
  }
  return null;
}

function statementEnd(tokens: Token[], from: number): number {
  let at = from;
  while (at < tokens.length && tokens[at].text !== ';') at++;
  return at;
}

/** The end of the brackets that follow `from`, perhaps after a `!`. */
function groupEnd(tokens: Token[], from: number): number {
  const open = tokens[from + 1]?.text === '!' ? from + 2 : from + 1;
  return open < tokens.length ? closing(tokens, open) : -1;
}

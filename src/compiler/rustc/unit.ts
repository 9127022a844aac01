import type { Source } from '../../lib/cards/card';
import { closing, closingAngle, startsItem, tokensOf, type Token } from './tokens';

/** A program to be judged. */
export interface Submission extends Source {
  /** Those that it may use. */
  crates?: string[];
  /** A guess, which changes the order of the work and never its result. */
  likelyCompiles?: boolean;
}

/** A program, with what decides how it may be compiled. */
export interface Unit extends Source {
  /** Only those that it names, so that no other changes its messages. */
  crates: string[];
  likelyCompiles: boolean;
  tokens: Token[];
  words: Set<string>;
  /** As a module among others it could change their results, or mean something else. */
  needsOwnCrate: boolean;
  hasTests: boolean;
}

const CRATE_WIDE_WORDS = [
  ...['crate', 'super', 'extern', 'macro_export', 'macro_use', 'no_mangle', 'export_name'],
  ...['global_allocator', 'panic_handler', 'module_path', 'type_name', 'cfg', 'cfg_attr'],
];
const DECLARES_TYPE = ['struct', 'enum', 'union'];

export function cratesNamed({ text, crates = [] }: Submission): string[] {
  return crates.filter((crate) => text.includes(crate.replaceAll('-', '_'))).sort();
}

export function unitOf(submission: Submission): Unit {
  const { text, edition, likelyCompiles = false } = submission;
  const tokens = tokensOf(text, edition);
  const words = new Set(tokens.flatMap((token) => (token.kind === 'word' ? token.text : [])));
  const hasTests = words.has('test') && (words.has('macro_rules') || isTestAttributed(tokens));
  const needsOwnCrate =
    hasTests ||
    // Its `use` paths start at the crate's root.
    edition === '2015' ||
    /program_\d|^\uFEFF/.test(text) ||
    CRATE_WIDE_WORDS.some((word) => words.has(word)) ||
    tokens.some(({ text }, at) => ['#', 'file'].includes(text) && tokens[at + 1]?.text === '!') ||
    hasFarReachingImpl(tokens, words);
  const crates = cratesNamed(submission);
  return { text, edition, crates, likelyCompiles, tokens, words, needsOwnCrate, hasTests };
}

function isTestAttributed(tokens: Token[]): boolean {
  return tokens.some(({ text }, at) => {
    if (text !== '#' && text !== 'cfg') return false;
    const open = tokens[at + 1]?.text === '!' ? at + 2 : at + 1;
    return tokens.slice(open, closing(tokens, open)).some((token) => token.text === 'test');
  });
}

/**
 * Impls hold for a whole crate. No other module can name this one's traits or types, and rustc
 * picks no impl for a type that it does not know yet. So an impl is out of the others' reach if
 * its trait, or the outermost name of its type, is declared here. `impl PartialEq<Own> for u8`
 * is not: it changes what they infer.
 */
function hasFarReachingImpl(tokens: Token[], words: Set<string>): boolean {
  if (!words.has('impl')) return false;
  if (words.has('macro_rules')) return true;
  const declared = (keywords: string[]): string[] =>
    tokens.flatMap(({ text, depth }, at) =>
      depth === 0 && keywords.includes(text) ? (tokens[at + 1]?.text ?? []) : [],
    );
  const [traits, types] = [declared(['trait']), declared(DECLARES_TYPE)];
  return tokens.some((token, at) => {
    if (token.text !== 'impl' || !startsItem(tokens, at)) return false;
    const first = tokens[at + 1]?.text === '<' ? closingAngle(tokens, at + 1) + 1 : at + 1;
    let end = first;
    while (end < tokens.length && !['for', 'where', '{'].includes(tokens[end].text))
      end = tokens[end].text === '<' ? closingAngle(tokens, end) + 1 : end + 1;
    const isOwn = (name: number, own: string[]): boolean =>
      own.includes(tokens[name]?.text) && tokens[name + 1]?.text !== '::';
    if (tokens[end]?.text !== 'for') return false;
    // Deeper down, a name may stand for something else.
    return token.depth > 0 || !(isOwn(first, traits) || isOwn(end + 1, types));
  });
}

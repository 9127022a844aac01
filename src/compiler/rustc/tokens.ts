import type { Edition } from '../../lib/cards/card';

export interface Token {
  kind: 'word' | 'lifetime' | 'literal' | 'sign';
  /** A raw word has lost its `r#`. A sign is one character, or `::`, `->`, `=>` or `!=`. */
  text: string;
  start: number;
  end: number;
  /** How many brackets of any shape are open around it. */
  depth: number;
}

const WORD = String.raw`[\p{XID_Start}_]\p{XID_Continue}*`;
const SPACE = /\p{Pattern_White_Space}+|\/\/[^\n]*/uy;

function patterns(rawPrefixes: string): [Token['kind'], RegExp][] {
  const literals = [
    String.raw`${rawPrefixes}?r(#*)"[^]*?"\1`,
    String.raw`"(?:[^"\\]|\\[^])*"`,
    String.raw`'(?:[^'\\]|\\.[^'\n]*)'`,
    String.raw`\d\w*`,
  ];
  return [
    // A suffix belongs to its literal.
    ['literal', new RegExp(`(?:${literals.join('|')})(?:${WORD})?`, 'uy')],
    ['lifetime', new RegExp(`'${WORD}`, 'uy')],
    ['word', new RegExp(`(?:r#)?${WORD}`, 'uy')],
    ['sign', /::|->|=>|!=|[^]/uy],
  ];
}
const BEFORE_C_STRINGS = patterns('b');
const WITH_C_STRINGS = patterns('[bc]');

/** The code of a program, without its comments. It agrees with rustc on whatever rustc can parse. */
export function tokensOf(text: string, edition: Edition): Token[] {
  const kinds = edition < '2021' ? BEFORE_C_STRINGS : WITH_C_STRINGS;
  const tokens: Token[] = [];
  let depth = 0;
  let start = 0;
  const matches = (pattern: RegExp): boolean => {
    pattern.lastIndex = start;
    return pattern.test(text);
  };
  while (start < text.length) {
    if (matches(SPACE)) {
      start = SPACE.lastIndex;
    } else if (text.startsWith('/*', start)) {
      start = commentEnd(text, start);
    } else {
      const [kind, { lastIndex: end }] = kinds.find(([, pattern]) => matches(pattern))!;
      const isRaw = kind === 'word' && text[start + 1] === '#' && end > start + 1;
      const written = text.slice(isRaw ? start + 2 : start, end);
      if (kind === 'sign' && ')]}'.includes(written)) depth--;
      tokens.push({ kind, text: written, start, end, depth });
      if (kind === 'sign' && '([{'.includes(written)) depth++;
      start = end;
    }
  }
  return tokens;
}

function commentEnd(text: string, start: number): number {
  const mark = /\/\*|\*\//g;
  mark.lastIndex = start;
  let open = 0;
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    open += found[0] === '/*' ? 1 : -1;
    if (open === 0) return mark.lastIndex;
  }
  return text.length;
}

/** The position of the bracket that closes the one at `open`, or the end. */
export function closing(tokens: Token[], open: number): number {
  let at = open + 1;
  while (at < tokens.length && tokens[at].depth > tokens[open].depth) at++;
  return at;
}

/** The position of the `>` that closes the `<` at `open`, or the end. */
export function closingAngle(tokens: Token[], open: number): number {
  let unclosed = 0;
  for (let at = open; at < tokens.length; at++) {
    if (tokens[at].depth !== tokens[open].depth) continue;
    if (tokens[at].text === '<') unclosed++;
    if (tokens[at].text === '>' && --unclosed === 0) return at;
  }
  return tokens.length;
}

/** Whether the keyword at `at` begins an item, as `impl` does in a block but not in a type. */
export function startsItem(tokens: Token[], at: number): boolean {
  return at === 0 || ['{', '}', ';', ']', 'unsafe'].includes(tokens[at - 1].text);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

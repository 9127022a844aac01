import { replaceBracketMaths } from './bracket-maths';
import { LOOKS_LIKE_RUST } from './code-html';

const FENCE = /^ {0,3}(`{3,})([^`]*)$/;
const STARTS_CODE =
  /^\s*(?:#!?\[|(?:pub(?:\(\w+\))? |async |unsafe )*(?:fn \w+ ?[(<]|let [^=]{1,80}[=;]|impl[ <].*\{|(?:struct|enum|trait|mod|type|const|static) \w.*[{};]$|use \w+::|macro_rules!))/;
const ENDS_CODE = /[;{}]\s*(?:\/\/.*)?$|^\s*(?:\/\/|#!?\[)/;
const SPECIAL = /[\\`*[$~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w{1,32};)/gu;
const LIFTED = '\ufffe';
/** The entity that `replaceBracketMaths` puts after a formula was escaped with the rest. */
const LIFTED_AND_ENTITY = /\ufffe(?:\\&(?=#))?/g;
const CODE_SPAN = /((?<!`)`[^`\s](?:[^`]*[^`\s])?`(?!`))/;
const CODE_OR_MATHS = new RegExp(
  `${CODE_SPAN.source.slice(0, -1)}|${/\$\$[^$]+\$\$|\$(?!\s)[^$]+(?<![\s(])\$(?!\w)/.source})`,
);

export interface MathsNotations {
  dollars?: boolean;
  /** `\(…\)` and `\[…\]`. */
  brackets?: boolean;
}

/** A fence that `code` cannot close. */
export function fenced(code: string, info: string): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${info}\n${code}\n${fence}`;
}

export function codeSpan(code: string): string {
  const ticks = '`'.repeat(longestBacktickRun(code) + 1);
  const padding = /^`|`$|^ .* $/.test(code) && code.trim() ? ' ' : '';
  return ticks + padding + code + padding + ticks;
}

/**
 * Markdown that shows plain text as it was typed. Only code is picked out: in backticks, or bare Rust.
 * So is TeX, in the notations that `maths` names.
 */
export function textAsMarkdown(text: string, maths: MathsNotations = {}): string {
  const lines = text.split('\n');
  const blocks: string[] = [];
  let from = 0;
  for (let at = 0; at < lines.length; at++) {
    const [, ticks, info] = FENCE.exec(lines[at]) ?? [];
    if (!ticks) continue;
    const start = at++;
    while (at < lines.length && lines[at].trim() !== ticks) at++;
    if (at === lines.length) break;
    blocks.push(
      ...withBareCode(lines.slice(from, start), maths),
      fenced(lines.slice(start + 1, at).join('\n'), info.trim()),
    );
    from = at + 1;
  }
  return [...blocks, ...withBareCode(lines.slice(from), maths)].filter(Boolean).join('\n\n');
}

function withBareCode(lines: string[], maths: MathsNotations): string[] {
  const isShort = (line: string): boolean => line.length < 400;
  const first = lines.findIndex((line) => isShort(line) && STARTS_CODE.test(line));
  const last =
    first < 0 ? -1 : lines.findLastIndex((line) => isShort(line) && ENDS_CODE.test(line));
  const code = lines.slice(first, last + 1).join('\n');
  if (first < 0 || !(LOOKS_LIKE_RUST.test(code) || /^\s*let \w+ = .*;$/m.test(code)))
    return [paragraphs(lines, maths)];
  return [
    paragraphs(lines.slice(0, first), maths),
    fenced(code, 'rust'),
    paragraphs(lines.slice(last + 1), maths),
  ];
}

function paragraphs(lines: string[], maths: MathsNotations): string {
  // A formula may span lines, and must not be escaped: it is lifted out meanwhile.
  const formulas: string[] = [];
  const written = lines.join('\n');
  const text = maths.brackets
    ? replaceBracketMaths(written, (formula) => (formulas.push(formula), LIFTED))
    : written;
  return text
    .split('\n')
    .map((line) => escapedLine(line, Boolean(maths.dollars)))
    .join('\n')
    .trim()
    .replace(/(?<!\n)\n(?!\n)/g, '\\\n')
    .replace(
      LIFTED_AND_ENTITY,
      (whole) => (formulas.shift() ?? '') + (whole.length > 1 ? '&' : ''),
    );
}

function escapedLine(line: string, hasMaths: boolean): string {
  const pieces = line.trimEnd().split(hasMaths ? CODE_OR_MATHS : CODE_SPAN);
  return pieces
    .map((piece, at) => (at % 2 === 1 ? piece : piece.replace(SPECIAL, '\\$&')))
    .join('')
    .replace(/^\s+/, (indent) => '&nbsp;'.repeat(indent.replaceAll('\t', '    ').length))
    .replace(/^[#>+=|:-]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

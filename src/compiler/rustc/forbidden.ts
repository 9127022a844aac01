// These patterns run on the raw text, strings and comments included. A lexer that disagreed with
// rustc's on where a string ends would let code through; a false alarm costs only a rewording.
const GAP = String.raw`[^!-~]*`;
const COMMENT = String.raw`/[/*]`;
const READER = String.raw`\b(include|include_str|include_bytes|env|option_env)\b`;
const READS = 'could make the compiler read files or the environment';

const RULES: { pattern: RegExp; why: (found: string) => string }[] = [
  {
    pattern: new RegExp(String.raw`${READER}${GAP}(!(?!=)|as\b|${COMMENT})`),
    why: (name) => `${name}! ${READS}`,
  },
  { pattern: /#\s*!?\s*\[\s*(path)\b/, why: () => `#[path] ${READS}` },
  { pattern: /\b(debugger_visualizer)\b/, why: (name) => `#[${name}] ${READS}` },
  {
    pattern: new RegExp(String.raw`\b(mod)\b[^{]*?(;|${COMMENT})`),
    why: () => `a module without a body ${READS}`,
  },
  {
    pattern: new RegExp(
      String.raw`\b(extern)\b${GAP}(${COMMENT}|crate\b(?!\s+(std|core|alloc|tokio|futures|async_trait)\b))`,
    ),
    why: () => '"extern crate" names a crate that a deck cannot use',
  },
];

// A macro can put a forbidden form together from words that look harmless apart.
const MACRO_PARTS = new RegExp(String.raw`${READER}|\b(mod|extern)\b`);

/** Why rustc must not be given this program, and the line of the cause, counted from 1. */
export function findForbidden(text: string): { line: number; message: string } | null {
  const at = (match: RegExpExecArray, why: string): { line: number; message: string } => ({
    line: text.slice(0, match.index).split('\n').length,
    message: `not allowed: ${why}`,
  });
  for (const { pattern, why } of RULES) {
    const match = pattern.exec(text);
    if (match) return at(match, why(match[1]));
  }
  const part = /\bmacro_rules\b/.test(text) && MACRO_PARTS.exec(text);
  return part ? at(part, `"${part[0]}" in a program that defines a macro ${READS}`) : null;
}

import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { GAP_END, GAP_START } from './gap-marks';
import { renderMaths } from './maths';

// As in Pandoc, a formula touches both its dollars, so prices stay text.
const FORMULA =
  /\$\$((?:[^$\\]|\\.){1,5000})\$\$|\$(?!\s)((?:[^$\\]|\\.){1,5000})(?<![\s(])\$(?!\w)/sy;
const MACRO_FRAGMENT =
  /\w:(?:expr|ty|ident|tt|pat|block|stmt|item|path|literal|lifetime|meta|vis)\b/;
const MAX_FORMULA_LINES = 200;

/** The length of the formula that starts at `at`, or 0. */
function formulaLength(text: string, at: number): number {
  FORMULA.lastIndex = at;
  const formula = FORMULA.exec(text)?.[0] ?? '';
  return MACRO_FRAGMENT.test(formula) ? 0 : formula.length;
}

/** Teaches markdown-it `$inline$` and `$$display$$` TeX. */
export function dollarMaths(markdown: MarkdownIt): void {
  markdown.inline.ruler.after('escape', 'maths', inlineRule);
  markdown.block.ruler.before('fence', 'maths', blockRule, { alt: ['paragraph'] });
  markdown.renderer.rules.maths = (tokens, at) => {
    const tex = tokens[at].content.replaceAll(GAP_START, '{\\boxed{').replaceAll(GAP_END, '}}');
    return renderMaths(tex.trim(), tokens[at].markup === '$$');
  };
}

function inlineRule(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const length = src[pos] === '$' ? formulaLength(src, pos) : 0;
  if (length === 0 || pos + length > state.posMax) return false;
  if (!silent) {
    const token = state.push('maths', 'math', 0);
    token.markup = src[pos + 1] === '$' ? '$$' : '$';
    token.content = src.slice(pos + token.markup.length, pos + length - token.markup.length);
  }
  state.pos += length;
  return true;
}

/** Between two lines of `$$`, a line such as `- x` or `=` is TeX and not Markdown. */
function blockRule(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  const textOf = (line: number): string =>
    state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trimEnd();
  if (textOf(first) !== '$$') return false;
  for (let last = first + 1; last < Math.min(end, first + MAX_FORMULA_LINES); last++) {
    if (textOf(last).startsWith('## ')) break;
    if (textOf(last) !== '$$') continue;
    if (silent) return true;
    const token = state.push('maths', 'math', 0);
    token.markup = '$$';
    token.content = state.getLines(first + 1, last, state.blkIndent, false);
    token.map = [first, last + 1];
    state.line = last + 1;
    return true;
  }
  return false;
}

import { highlightCodeElement } from './code-html';
import { decodeEntities, splitAtTags } from './html-pieces';
import { renderMaths } from './maths';

const NEEDS_WORK = /<(?:pre|code)\b|\\[([]|\[(?:\$|latex\])/i;
/** Elements in which `\(` is not maths. */
const LITERAL_START = /^<(pre|code|script|style|textarea|math)\b/i;

// A body stops at the next opening mark, so that unclosed marks take linear time.
const TAG_OR_MATHS = new RegExp(
  [
    /<[a-z/!][^<>]*>/,
    /\\\(((?:(?!\\\().)*?)\\\)/,
    /\\\[((?:(?!(?<!\\)\\\[).)*?)\\\]/,
    /\[\$\]((?:(?!\[\$\]).)*?)\[\/\$\]/,
    /\[\$\$\]((?:(?!\[\$\$\]).)*?)\[\/\$\$\]/,
    /\[latex\]((?:(?!\[latex\]).)*?)\[\/latex\]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gis',
);

/** An HTML field as Anki writes it, with its maths as MathML and its Rust in colour. */
export function renderFieldHtml(html: string): string {
  if (!NEEDS_WORK.test(html)) return html;
  const done: string[] = [];
  let pending = '';
  let literal: string | undefined;
  const flush = (): void => {
    if (literal === undefined) done.push(withMaths(pending));
    else
      done.push(literal === 'pre' || literal === 'code' ? highlightCodeElement(pending) : pending);
    pending = '';
  };
  for (const piece of splitAtTags(html)) {
    const opened = literal ? undefined : LITERAL_START.exec(piece)?.[1].toLowerCase();
    if (opened) flush();
    literal ??= opened;
    pending += piece;
    if (literal && piece.toLowerCase() === `</${literal}>`) {
      flush();
      literal = undefined;
    }
  }
  flush();
  return done.join('');
}

function withMaths(html: string): string {
  return html.replace(TAG_OR_MATHS, (whole, inline, display, oldInline, oldDisplay, latex) => {
    if (latex !== undefined) return renderMaths(asMathsMode(texOf(latex)), true);
    const body: string | undefined = inline ?? display ?? oldInline ?? oldDisplay;
    if (body === undefined) return whole;
    return renderMaths(texOf(body), (display ?? oldDisplay) !== undefined);
  });
}

function texOf(html: string): string {
  const texts = splitAtTags(html).map((piece, at) =>
    at % 2 === 0 ? decodeEntities(piece) : /^<(br|div)\b/i.test(piece) ? '\n' : '',
  );
  return texts.join('').replaceAll('\u00a0', ' ').trim();
}

/** The body of `[latex]` starts in text mode. */
function asMathsMode(tex: string): string {
  const wrapped = /^(?:\$\$?([^$]*)\$\$?|\\\[(.*)\\\])$/s.exec(tex);
  if (wrapped) return wrapped[1] ?? wrapped[2];
  return tex.startsWith('\\begin') ? tex : `\\text{${tex}}`;
}

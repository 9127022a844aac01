import { straight } from '$lib/ui/typing/straight';

const FENCE = /^\s*(`{3,}|~{3,})/;
/** A span that is still open counts too, because it is being typed. */
const CODE_SPAN = /(`+).*?(?:(?<!`)\1(?!`)|$)/g;
const CODE_ELEMENT = /<(pre|code)\b.*?(?:<\/\1>|$)/gis;

/**
 * Straightens the curly quotes in a text's code. The result has the same length, so the caret can stay.
 * Lines of `original` are left alone: a curly quote in them is meant.
 */
export function straightenCode(text: string, original: string, isHtml: boolean): string {
  const kept = new Set(original.split('\n'));
  const lines = (isHtml ? text.replace(CODE_ELEMENT, straight) : inMarkdown(text)).split('\n');
  return text
    .split('\n')
    .map((line, at) => (kept.has(line) ? line : lines[at]))
    .join('\n');
}

function inMarkdown(text: string): string {
  let fence = '';
  const lines = text.split('\n').map((line) => {
    const mark = FENCE.exec(line)?.[1];
    if (mark && !fence) fence = mark;
    else if (mark?.startsWith(fence) && line.trim() === mark) fence = '';
    return fence ? straight(line) : line.replace(CODE_SPAN, straight);
  });
  return lines.join('\n');
}

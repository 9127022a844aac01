import { fenced } from '../../rendering/text-markdown';

/**
 * A text that is one fence marked `{=markdown}` or `{=html}` (Pandoc's raw blocks) stands for what
 * is in the fence. That carries HTML, and Markdown whose headings would otherwise start new cards.
 */
export type Quoting = 'markdown' | 'html';

export function quoted(text: string, quoting: Quoting): string {
  return fenced(text, `{=${quoting}}`);
}

/** What the fence holds, or the text itself if it is not such a fence. */
export function unquoted(text: string, quoting: Quoting): string {
  const whole = text.trim();
  const [opening, fence, kind] = /^(`{3,})\{=(\w+)\}\n/.exec(whole) ?? [];
  if (!opening || kind !== quoting) return text;
  const end = whole.indexOf(`\n${fence}`, opening.length - 1);
  return end === whole.length - fence.length - 1 ? whole.slice(opening.length, end) : text;
}

import { Parser } from 'htmlparser2';

const BLOCK = /^(p|div|br|hr|li|tr|pre|h[1-6]|blockquote|ul|ol|table)$/;
const UNSEEN = /^(script|style|template|annotation)$/;

/** What a reader sees of some HTML, for search, `inspect` and text exports. */
export function plainText(html: string): string {
  if (!/[<&]/.test(html)) return html.trim();
  const pieces: string[] = [];
  let unseenDepth = 0;
  let preDepth = 0;
  const atLineStart = (): boolean => pieces.at(-1)?.endsWith('\n') ?? true;
  const crossTag = (name: string, step: 1 | -1): void => {
    if (UNSEEN.test(name)) unseenDepth += step;
    if (name === 'pre') preDepth += step;
    if (name === 'br' ? step === 1 : BLOCK.test(name) && !atLineStart()) pieces.push('\n');
    if ((name === 'td' || name === 'th') && step === -1) pieces.push(' ');
  };
  new Parser({
    onopentagname: (name) => crossTag(name, 1),
    onclosetag: (name) => crossTag(name, -1),
    ontext: (piece) => {
      // A line break after a tag that already broke the line is only the layout of the HTML.
      const text = preDepth === 0 && atLineStart() ? piece.replace(/^[ \t]*\n[ \t\n]*/, '') : piece;
      if (unseenDepth === 0 && text !== '') pieces.push(text);
    },
  }).end(html);
  return pieces
    .join('')
    .replaceAll('\u00a0', ' ')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

import { Parser } from 'htmlparser2';

const BLOCK = /^(p|div|br|hr|li|tr|pre|h[1-6]|blockquote|ul|ol|table)$/;
const UNSEEN = /^(script|style|template|annotation)$/;

/** What a reader sees of some HTML, for search, `inspect` and text exports. */
export function plainText(html: string): string {
  if (!/[<&]/.test(html)) return html.trim();
  let text = '';
  let unseenDepth = 0;
  let preDepth = 0;
  const atLineStart = (): boolean => text === '' || text.endsWith('\n');
  const crossTag = (name: string, step: 1 | -1): void => {
    if (UNSEEN.test(name)) unseenDepth += step;
    if (name === 'pre') preDepth += step;
    if (name === 'br' ? step === 1 : BLOCK.test(name) && !atLineStart()) text += '\n';
    if ((name === 'td' || name === 'th') && step === -1) text += ' ';
  };
  new Parser({
    onopentagname: (name) => crossTag(name, 1),
    onclosetag: (name) => crossTag(name, -1),
    ontext: (piece) => {
      const isLayout = preDepth === 0 && atLineStart() && /^\s*\n\s*$/.test(piece);
      if (unseenDepth === 0 && !isLayout) text += piece;
    },
  }).end(html);
  return text
    .replaceAll('\u00a0', ' ')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

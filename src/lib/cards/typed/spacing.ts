import { isComment, isLiteralText, nodesOf } from './syntax';

const SPACE = /[ \t\r\n]/;
const WORDLIKE = /[\p{XID_Continue}'"#]/u;
/** Pairs of signs that mean something else once a space comes between them. */
const JOINED = /^(::|->|=>|<-|[-+*/%^&|!=<>.]=|&&|\|\||<<|>>|\.\.|\/[/*]|#!|\d\.|\.\d)$/;

export type Part = 'code' | 'literal' | 'comment';

/** What each UTF-16 unit of a program belongs to. */
export function partsOf(text: string): Part[] {
  const parts = new Array<Part>(text.length).fill('code');
  for (const node of nodesOf(text)) {
    if (isComment(node)) parts.fill('comment', node.from, node.to);
    else if (isLiteralText(node)) parts.fill('literal', node.from, node.to);
  }
  return parts;
}

export function isSpace(character: string): boolean {
  return SPACE.test(character);
}

/** Only the spaces that rustc heeds stay, so that texts which come out equal are one program. */
export function withoutSpacing(text: string): string {
  const parts = partsOf(text);
  let kept = '';
  let last = -1;
  for (let at = 0; at < text.length; at++) {
    if (parts[at] === 'code' && isSpace(text[at])) continue;
    if (last >= 0 && last < at - 1) {
      const [before, after] = [text[last], text[at]];
      if (parts[last] === 'comment') kept += '\n';
      else if (JOINED.test(before + after) || (WORDLIKE.test(before) && WORDLIKE.test(after)))
        kept += ' ';
    }
    kept += text[at];
    last = at;
  }
  return kept;
}

/** The first of `programs` that is `text`, spacing aside. */
export function findProgram<Some extends { text: string }>(
  programs: Some[],
  text: string,
): Some | undefined {
  const squeezed = (some: string): string => some.replace(/\s/g, '');
  const [rough, exact] = [squeezed(text), withoutSpacing(text)];
  return programs.find((one) => squeezed(one.text) === rough && withoutSpacing(one.text) === exact);
}

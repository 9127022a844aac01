const NAMES =
  'a|b|i|u|s|p|em|strong|div|span|br|hr|pre|code|tt|kbd|font|sub|sup|small|big|mark|del|ins|strike|center|' +
  'ul|ol|li|dl|dt|dd|table|thead|tbody|tr|td|th|h[1-6]|blockquote|img|audio|video|source|ruby|rb|rt|rp|' +
  'details|summary|figure|figcaption|section|style|script|svg|math|anki-mathjax';
const MARKUP = new RegExp(
  `</(?:${NAMES})>|<[bh]r ?/?>|<(?:img|audio|video|div|span) [\\w-]+=|&(?:nbsp|lt|gt|amp|quot|#\\d+|#x[\\da-f]+);`,
  'i',
);
const KNOWN = new RegExp(`^(?:${NAMES})$`, 'i');

/** Whether a cell holds HTML beyond doubt. `Vec<T>` and `a < b` do not. */
export function hasMarkup(cell: string): boolean {
  return MARKUP.test(cell.replace(/`[^`]*`/g, ''));
}

/** Escapes each `<` that starts no real tag, and each `&` of a borrow, so that Rust among HTML stays. */
export function sparingRust(html: string): string {
  const closed = new Set([...html.matchAll(/<\/([a-z][\w-]*)>/gi)].map((match) => match[1]));
  return html
    .replace(/&(?!#?\w{1,32};)/g, '&amp;')
    .replace(/<(?![/!])(?:([a-z][\w-]*)(?=[\s/>]))?/gi, (opening, name = '', at: number) => {
      const isTag =
        closed.has(name) ||
        /^(?:br|hr|img)$/i.test(name) ||
        (KNOWN.test(name) && name === name.toLowerCase() && name.length > 1) ||
        (name !== '' && /^ [\w-]+="/.test(html.slice(at + opening.length, at + 100)));
      return isTag ? opening : `&lt;${name}`;
    });
}

import type { GappedText } from '../../rendering/gap-card';

const TOKEN = /\\[[\]]|[[\]]|`+/g;
/** A slice, an attribute, a macro or an image. */
const ALWAYS_LITERAL = /(?:&(?:'\w+ )?(?:mut )?|[#!])$/;
const INDEXED = /[\w)\]]$/;

/**
 * Splits a hashcards text at its `[gaps]`. There, every bracket is a gap, even in code. Here,
 * brackets that are plainly Rust (`&[u8]`, `v[0]`, `#[test]`) or a link stay, unless that leaves no gap.
 */
export function bracketGaps(text: string): GappedText {
  const spared = split(text, true);
  return spared.length > 1 ? spared : split(text, false);
}

function split(text: string, sparesRust: boolean): GappedText {
  const pieces: GappedText = [];
  const open: { at: number; inCode: boolean }[] = [];
  const pairs: { from: number; to: number }[] = [];
  let ticks = '';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token[0] === '`') ticks = ticks === '' ? token : ticks === token ? '' : ticks;
    if (token === '[') open.push({ at: index, inCode: ticks !== '' });
    const start = token === ']' ? open.pop() : undefined;
    if (!start || index === start.at + 1) continue;
    const before = text.slice(Math.max(0, start.at - 30), start.at);
    const inside = text.slice(start.at + 1, Math.min(index, start.at + 60));
    const isImageOrLink =
      before.endsWith('!') || /^\(https?:/.test(text.slice(index + 1, index + 8));
    const isRust =
      ALWAYS_LITERAL.test(before) ||
      (INDEXED.test(before) && (start.inCode || /^[\d.]+$/.test(inside))) ||
      (start.inCode && /^\w+; \w+$/.test(inside));
    if (isImageOrLink || (sparesRust && isRust)) continue;
    // Brackets within a gap are part of it.
    while ((pairs.at(-1)?.from ?? -1) > start.at) pairs.pop();
    pairs.push({ from: start.at, to: index });
  }
  const unescaped = (from: number, to?: number): string =>
    text.slice(from, to).replace(/\\([[\]])/g, '$1');
  let end = 0;
  pairs.forEach(({ from, to }, at) => {
    pieces.push(unescaped(end, from), { number: at + 1, text: unescaped(from + 1, to) });
    end = to + 1;
  });
  return [...pieces, unescaped(end)];
}

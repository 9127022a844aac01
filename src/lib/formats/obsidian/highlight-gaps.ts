import type { GappedText } from '../../rendering/gap-card';

// Code comes first, so that `a == b` in it is passed over.
const CODE_OR_GAP =
  /^ {0,3}(`{3,}|~{3,}).*\n[^]*?^ {0,3}\1|`[^`\n]+`|(?<![\w=])==(?![\s=])((?:`[^`\n]+`|[^`\n]){1,2000}?)(?<!\s)==(?:\^\[([^[\]\n]*)\])?(?:\[\^(\d{1,3})\])?/gm;
/** Gaps without a number are each a card, and are numbered from here. */
const UNNUMBERED = 1000;

/** Splits a text at `==gap==`, `==gap==^[hint][^1]` and `==1;;gap;;hint==`. */
export function highlightGaps(text: string): GappedText {
  const pieces: GappedText = [];
  let end = 0;
  for (const { 0: whole, 2: inside, 3: hint, 4: number, index } of text.matchAll(CODE_OR_GAP)) {
    if (inside === undefined) continue;
    const parts = inside.split(';;');
    const leading = parts.length > 1 && /^\d{1,3}$/.test(parts[0]) ? parts.shift() : undefined;
    pieces.push(text.slice(end, index), {
      number: Number(number ?? leading ?? UNNUMBERED + pieces.length / 2),
      text: parts[0],
      hint: hint ?? parts[1],
    });
    end = index + whole.length;
  }
  return [...pieces, text.slice(end)];
}

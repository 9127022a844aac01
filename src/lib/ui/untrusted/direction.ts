const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const BLOCKS = 'p, div, ul, ol, blockquote, table, td, th, details, h1, h2, h3, h4, h5, h6';
const ALWAYS_LEFT_TO_RIGHT = 'pre, code, kbd, math';

/**
 * Gives each block the direction of most of its words, unless its author set one. `dir="auto"`
 * goes by the first letter, which is wrong for an Arabic sentence that starts with `Vec`.
 */
export function setDirections(card: HTMLElement): void {
  if (!RIGHT_TO_LEFT.test(card.textContent)) return;
  const blocks = [card, ...card.querySelectorAll<HTMLElement>(BLOCKS)];
  for (const block of blocks.filter((one) => !one.closest(`[dir], ${ALWAYS_LEFT_TO_RIGHT}`))) {
    const words = proseOf(block).match(/[\p{L}\p{M}]+/gu) ?? [];
    const votes = words.map((word) => (RIGHT_TO_LEFT.test(word) ? 1 : -1));
    const lead = votes.reduce((sum, vote) => sum + vote, 0) || votes[0];
    if (lead) block.dir = lead > 0 ? 'rtl' : 'ltr';
  }
}

function proseOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof Element && node.matches(ALWAYS_LEFT_TO_RIGHT)) return '';
  return Array.from(node.childNodes, proseOf).join(' ');
}

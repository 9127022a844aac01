import type { Card } from '../../cards/card';
import { twoSides } from '../../rendering/kinds';
import { parseCard } from '../markdown-deck/parse-card';
import { plainText } from '../../rendering/plain-text';

/** Holds a card's Markdown where two cells of text cannot give the card back. It also marks a table as ours. */
export const SOURCE_COLUMN = 'outlives';

/** A spreadsheet would run such a cell as a formula, unless an apostrophe comes first. */
export function guarded(cell: string): string {
  return /^'*\s*[=+\-@＝＋－＠]|^'*[\t\r]/.test(cell) ? `'${cell}` : cell;
}

export function unguarded(cell: string): string {
  return guarded(cell.slice(1)) === cell && cell.startsWith("'") && guarded(cell) !== cell
    ? cell.slice(1)
    : cell;
}

export function sideCells(card: Card): [front: string, back: string] {
  const { front, back } = twoSides(card);
  return [plainText(front), plainText(back)];
}

/** The card in a row's Markdown, unless its front or back was edited since: then those count. */
export function exportedCard(source: string, front: string[], back: string[]): Card | undefined {
  const [card] = source ? parseCard(source).cards : [];
  const words = (cells: string[]): string => cells.join('').replace(/\s+/g, '');
  return card && words(sideCells(card)) === words([...front, ...back]) ? card : undefined;
}

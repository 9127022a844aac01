import type { Card } from '../../cards/card';
import { keepChecks } from '../../cards/same-content';
import { parseDeck } from './parse-deck';
import type { Problem } from './problem';

export interface ParsedCard {
  /** One card, or one for each gap number of a cloze text. None if there are problems. */
  cards: Card[];
  /** By line of the text. */
  problems: Problem[];
}

/**
 * Reads one card, from its `## ` heading on. If it is an edit of `earlier`, it stays
 * compiler-checked only while its programs and claims are the same.
 */
export function parseCard(text: string, earlier?: Card): ParsedCard {
  const { deck, lines, problems } = parseDeck(text, 'card');
  const [first, second] = new Set([...lines.values()].map(({ heading }) => heading));
  if (!text.trimStart().startsWith('## ')) {
    const message = 'a card starts with a "## " heading';
    return { cards: [], problems: [{ line: 1, message }] };
  }
  if (first && second)
    problems.push({ line: second, message: 'a "## " heading starts another card: use "### "' });
  if (problems.length > 0) return { cards: [], problems: problems.sort((a, b) => a.line - b.line) };
  return {
    cards: deck.cards.map((card) => (earlier ? keepChecks(card, earlier) : card)),
    problems,
  };
}

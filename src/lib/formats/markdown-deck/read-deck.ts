import { FormatError } from '../format-error';
import { readingOf, type Reading } from '../reading';
import { parseDeck } from './parse-deck';

export function readMarkdownDeck(text: string, fileName: string): Reading {
  const { deck, problems } = parseDeck(text, fileName);
  const skipped = problems.map(({ line, message }) => ({ where: `line ${line}`, why: message }));
  if (deck.cards.length === 0) throw new FormatError(`${skipped[0].where}: ${skipped[0].why}`);
  return readingOf('Outlives deck', [deck], skipped);
}

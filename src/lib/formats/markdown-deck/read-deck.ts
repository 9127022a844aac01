import { readingOf, type Reading } from '../reading';
import { parseDeck } from './parse-deck';

export function readMarkdownDeck(text: string, fileName: string): Reading {
  const { deck, media, problems } = parseDeck(text, fileName);
  const skipped = problems
    .sort((a, b) => a.line - b.line)
    .map(({ line, message }) => ({ where: `line ${line}`, why: message }));
  return { ...readingOf('Outlives deck', [deck], skipped), media };
}

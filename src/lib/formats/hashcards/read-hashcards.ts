import type { Card } from '../../cards/card';
import { derivedId, uniqueIds } from '../derived-id';
import { checkCardCount, gapsFault, LIMITS, tooLong } from '../limits';
import type { ReadOptions } from '../read-options';
import { readingOf, type Reading, type Skipped } from '../reading';
import { replaceBracketMaths } from '../../rendering/bracket-maths';
import { gapCard, gapNumbers } from '../../rendering/gap-card';
import { renderMarkdown } from '../../rendering/markdown';
import { deckSlug, fileStem } from '../slug';
import { bracketGaps } from './bracket-gaps';
import { readEntries, type Entry } from './entries';

export function readHashcards(text: string, fileName: string, options: ReadOptions): Reading {
  const lines = text.split('\n');
  const { name, lineCount } = frontMatter(lines);
  const entries = readEntries(lines, lineCount);
  const cards: Card[] = [];
  const skipped: Skipped[] = [];
  const firstLines = new Map<string, number>();
  const unique = uniqueIds();
  entries.forEach((entry, at) => {
    if (at % 1000 === 0) options.onProgress?.(at / entries.length);
    if (entry.kind === 'A' && entries[at - 1]?.kind === 'Q') return;
    const answer =
      entry.kind === 'Q' && entries[at + 1]?.kind === 'A' ? entries[at + 1] : undefined;
    const whole = `${entry.text.trim()}\0${answer?.text.trim()}`;
    const first = firstLines.get(whole);
    const read = first ? `the same card is at line ${first}` : entryCards(entry, answer?.text);
    const where = `line ${entry.line}`;
    if (typeof read === 'string') return skipped.push({ where, why: read });
    firstLines.set(whole, entry.line);
    for (const card of read) checkCardCount(cards.push({ ...card, id: unique(card.id) }));
    if (/(?<!\w)!\[[^[\]\n]*\]\((?!data:)/.test(whole))
      skipped.push({
        where,
        why: 'a picture or sound, which is not in this file; the card is kept',
      });
  });
  // Several files may share a name, and one must not replace another.
  const stem = fileStem(fileName);
  const deck = {
    id: deckSlug(stem),
    title: name ?? stem,
    description: '',
    lesson: null,
    crates: [],
    cards,
  };
  return readingOf('hashcards', [deck], skipped);
}

/** Its cards, or why it has none. */
function entryCards({ kind, text }: Entry, answer: string | undefined): Card[] | string {
  if (kind === 'stray') return 'the text is outside any card';
  if (kind === 'A') return 'an answer without a "Q:" before it';
  if (text.length + (answer?.length ?? 0) > LIMITS.fieldLength) return tooLong('the card');
  if (kind === 'Q') {
    if (answer === undefined) return 'a question without an "A:" after it';
    const [front, back] = [text, answer].map((side) => renderMarkdown(withDollars(side)));
    if (front.html === '') return 'the question is empty';
    return [{ kind: 'basic', id: derivedId(text.trim()), front, back }];
  }
  const pieces = bracketGaps(withDollars(text).replace(/^\s*\n/, ''));
  const numbers = gapNumbers(pieces);
  if (numbers.length === 0) return 'a "C:" card needs a gap in [square brackets]';
  return (
    gapsFault(text, numbers.length) ??
    numbers.map((number) => gapCard(derivedId(`${text.trim()}\0${number}`), pieces, number))
  );
}

function withDollars(text: string): string {
  return replaceBracketMaths(text, (formula) => formula);
}

/** hashcards writes TOML between the rules, and other tools YAML. Only the name is of use. */
function frontMatter(lines: string[]): { name?: string; lineCount: number } {
  const start = lines.findIndex((line) => line.trim() !== '');
  const isRule = (line: string): boolean => /^(?:---|\+\+\+)$/.test(line.trim());
  const end = lines.findIndex((line, at) => at > start && isRule(line));
  const inside = lines.slice(start + 1, end);
  if (end < 0 || !isRule(lines[start]) || inside.some((line) => /^[QC]:/i.test(line)))
    return { lineCount: 0 };
  const value = inside
    .map((line) => /^(?:name|title) *[=:](.*)/.exec(line.trim())?.[1].trim())
    .find(Boolean);
  const quoted = /^"((?:[^"\\]|\\.)*)"|^'([^']*)'/.exec(value?.slice(0, 1000) ?? '');
  const name = quoted ? (quoted[2] ?? quoted[1].replace(/\\(.)/g, '$1')) : value;
  return { name: name || undefined, lineCount: end + 1 };
}

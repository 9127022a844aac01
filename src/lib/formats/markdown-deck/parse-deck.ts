import type { Card } from '../../cards/card';
import type { Deck } from '../../cards/deck';
import { checkCardCount, LIMITS, tooLong } from '../limits';
import type { MediaFile } from '../contents';
import { readingOf, type Reading } from '../reading';
import { isKind, KINDS } from './kinds/table';
import { hasPrograms } from '../../cards/kinds';
import { takeMedia } from './embedded-media';
import { programFences } from './fence';
import { readFrontMatter } from './front-matter';
import { readHeading, reportLostHeadings, titleIds } from './heading';
import type { Problem, Report } from './problem';
import { splitSections } from './section';

/** Where a card stands in its deck's source. */
export interface CardLines {
  heading: number;
  fences: number[];
}

export interface ParsedDeck {
  /** On its author's claims, without the cards that have problems. */
  deck: Deck;
  source: string;
  lines: Map<string, CardLines>;
  media: MediaFile[];
  problems: Problem[];
}

/** The text with its byte-order mark and line ends made uniform. */
export function deckSource(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

export function parseDeck(text: string, fileName: string): ParsedDeck {
  const source = deckSource(text);
  // A Mac types a no-break space when Option is still held for the "#".
  const sourceLines = source.replace(/^##\u00a0/gm, '## ').split('\n');
  const problems: Problem[] = [];
  const report: Report = (line, message) => problems.push({ line, message });

  const media = takeMedia(sourceLines, report);
  const { edition, lineCount, ...about } = readFrontMatter(sourceLines, fileName, report);
  const { lesson, sections, unclosedFenceLine } = splitSections(sourceLines, lineCount);
  if (sections.length === 0 && !unclosedFenceLine)
    report(1, 'the deck has no cards: each starts with a "## " heading');
  checkCardCount(sections.length);

  const cards: Card[] = [];
  const lines = new Map<string, CardLines>();
  const idOfTitle = titleIds();
  const reportUnclosed = (line: number): void => report(line, 'this code fence is never closed');
  for (const section of sections) {
    const problemsBefore = problems.length;
    if (unclosedFenceLine && section === sections.at(-1)) reportUnclosed(unclosedFenceLine);
    if (section.heading.length + section.text().length > LIMITS.fieldLength) {
      report(section.line, tooLong('the card'));
      continue;
    }
    const {
      title,
      id = idOfTitle(title),
      kind,
      tags,
    } = readHeading(section.heading, section.line, report);
    reportLostHeadings(section, report);
    if (!isKind(kind))
      report(section.line, `unknown kind ".${kind}": use .${Object.keys(KINDS).join(', .')}`);
    const fences = isKind(kind) && hasPrograms(kind) ? programFences(section, edition, report) : [];
    const cardSource = { id, title, section, fences, report };
    const read: Card[] = isKind(kind) ? [KINDS[kind].read(cardSource) ?? []].flat() : [];
    for (const cardId of new Set([id, ...read.map((card) => card.id)])) {
      const first = lines.get(cardId);
      if (first) report(section.line, `duplicate id "${cardId}": line ${first.heading} has it too`);
      else lines.set(cardId, { heading: section.line, fences: fences.map((fence) => fence.line) });
    }
    if (problems.length === problemsBefore)
      cards.push(...read.map((card) => (tags.length > 0 ? { ...card, tags } : card)));
    checkCardCount(cards.length);
  }
  if (unclosedFenceLine && sections.length === 0) reportUnclosed(unclosedFenceLine);
  return {
    deck: { ...about, lesson: lesson.html ? lesson : null, cards },
    source,
    lines,
    media,
    problems,
  };
}

export function readMarkdownDeck(text: string, fileName: string): Reading {
  const { deck, media, problems } = parseDeck(text, fileName);
  const skipped = problems
    .sort((a, b) => a.line - b.line)
    .map(({ line, message }) => ({ where: `line ${line}`, why: message }));
  return { ...readingOf('Outlives deck', [deck], skipped), media };
}

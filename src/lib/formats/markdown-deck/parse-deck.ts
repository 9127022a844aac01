import type { BasicCard, Card } from '../../cards/card';
import type { Deck } from '../../cards/deck';
import { renderMarkdown } from '../rendering/markdown';
import { slug } from '../slug';
import type { CardSource } from './card-source';
import { readCompilesCard } from './compiles-card';
import { programFences } from './fence';
import { readFixCard } from './fix-card';
import { readFrontMatter } from './front-matter';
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
  /** The text with its byte-order mark and line ends made uniform. */
  source: string;
  lines: Map<string, CardLines>;
  problems: Problem[];
}

const CARD_READERS = new Map<string, (source: CardSource) => Card | null>([
  ['basic', readBasicCard],
  ['compiles', readCompilesCard],
  ['fix', readFixCard],
]);

export function parseDeck(text: string, fileName: string): ParsedDeck {
  const source = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const sourceLines = source.split('\n');
  const problems: Problem[] = [];
  const report: Report = (line, message) => problems.push({ line, message });

  const { edition, lineCount, ...about } = readFrontMatter(sourceLines, fileName, report);
  const { lesson, sections, unclosedFenceLine } = splitSections(sourceLines, lineCount);
  if (unclosedFenceLine) report(unclosedFenceLine, 'this code fence is never closed');
  if (sections.length === 0) report(1, 'the deck has no cards: each starts with a "## " heading');

  const cards: Card[] = [];
  const lines = new Map<string, CardLines>();
  for (const section of sections) {
    const problemsBefore = problems.length;
    const { id, title, kind } = readHeading(section.heading, section.line, report);
    const fences = kind === 'basic' ? [] : programFences(section, edition, report);
    const card = CARD_READERS.get(kind)?.({ id, title, section, fences, report });
    const first = lines.get(id);
    if (first) report(section.line, `duplicate id "${id}": line ${first.heading} has it too`);
    else lines.set(id, { heading: section.line, fences: fences.map((fence) => fence.line) });
    if (card && problems.length === problemsBefore) cards.push(card);
  }
  return {
    deck: { ...about, lesson: lesson.html ? lesson : null, cards },
    source,
    lines,
    problems,
  };
}

function readHeading(
  heading: string,
  line: number,
  report: Report,
): { id: string; title: string; kind: string } {
  const attributes = /\{\s*([#.][^{}]*)\}$/.exec(heading);
  const title = heading.slice(0, attributes?.index).trim();
  const words = attributes?.[1].trim().split(/\s+/) ?? [];
  const named = (mark: string): string[] =>
    words.filter((word) => word.startsWith(mark) && word !== mark).map((word) => word.slice(1));
  const [ids, kinds] = [named('#'), named('.')];
  const kind = kinds[0] ?? 'basic';
  if (ids.length > 1 || kinds.length > 1 || ids.length + kinds.length < words.length) {
    report(line, 'a heading ends with one id and one kind at most, as in {#my-id .compiles}');
  } else if (!attributes && /\{#[^}]*$/.test(heading)) {
    report(line, 'the "{#" in this heading has no closing "}"');
  }
  if (!CARD_READERS.has(kind)) {
    report(line, `unknown kind ".${kind}": use .${[...CARD_READERS.keys()].join(', .')}`);
  }
  if (title === '') report(line, 'the card has no title');
  return { id: ids[0] ?? slug(title), title, kind };
}

function readBasicCard({ id, title, section }: CardSource): BasicCard {
  return { kind: 'basic', id, front: renderMarkdown(title), back: section.prose() };
}

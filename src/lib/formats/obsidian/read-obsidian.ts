import type { Card } from '../../cards/card';
import { gapCard, gapNumbers } from '../../rendering/gap-card';
import { renderMarkdown } from '../../rendering/markdown';
import { DeckList } from '../deck-list';
import { derivedId } from '../derived-id';
import { gapsFault, LIMITS, tooLong } from '../limits';
import { readingOf, type Reading, type Skipped } from '../reading';
import { fileStem } from '../slug';
import { fencedLines } from '../text/fenced-lines';
import { highlightGaps } from './highlight-gaps';
import { MULTILINE_MARK } from './recognise';
import { sideMark, VERBATIM } from './side-mark';

interface Line {
  number: number;
  text: string;
  isCode: boolean;
  /** The subdecks that the latest `#flashcards/…` tags name. */
  tags: string[];
}

const DECK_TAG = /(?<=^|\s)#flashcards(?:\/([^\s,]+))?(?![\w-])/g;
const HEADING = /^#{1,6} /;
const LINE_START = /^\s*(?:#{1,6} |[-*+] |\d+[.)] |> )?/;

/** Reads a note for Obsidian's spaced-repetition plugin. The note is the deck, and what is no card is prose. */
export function readObsidian(text: string, fileName: string): Reading {
  const decks = new DeckList();
  const skipped: Skipped[] = [];
  const pathLines: number[] = [];
  const add = ([{ number, tags }]: Line[], source: string, read: () => Card[] | string): void => {
    const where = `line ${number}`;
    const cards = source.length > LIMITS.fieldLength ? tooLong('the card') : read();
    if (typeof cards === 'string') return void skipped.push({ where, why: cards });
    for (const card of cards)
      decks.add(fileStem(fileName), tags.length > 0 ? { ...card, tags } : card);
    if (cards.length > 0 && /(?<!\w)!\[(?:\[|[^[\]\n]*\]\((?!data:))/.test(source))
      skipped.push({
        where,
        why: 'a picture or sound, which is not in this file; the card is kept',
      });
  };

  for (const block of blocksOf(text)) {
    const at = block.findIndex((line) => !line.isCode && MULTILINE_MARK.test(line.text));
    if (at >= 0) {
      const [front, back] = [block.slice(0, at), block.slice(at + 1)].map(markdownOf);
      add(block, front + back, () => twoSided(front, back, block[at].text.includes('??')));
      continue;
    }
    const rest = block.filter((line) => {
      const own = line.text.replace(LINE_START, '');
      const mark = line.isCode ? undefined : sideMark(own);
      if (mark === 'paths' && !line.text.includes('==')) pathLines.push(line.number);
      if (typeof mark !== 'object') return true;
      const [front, back] = [own.slice(0, mark.at), own.slice(mark.at + mark.length)];
      add([line], own, () => twoSided(front.trim(), back.trim(), mark.length === 3));
      return false;
    });
    const prose = markdownOf(rest);
    if (prose.includes('==')) add(rest, prose, () => gapCards(prose));
  }

  const warnings = [
    pathLines.length > 0 &&
      `"::" was taken for part of a Rust path, and gave no card, at line ${pathLines.slice(0, 10).join(', ')}. If one is a card, put spaces around its "::".`,
    text.includes('<!--SR:') &&
      "The plugin's due dates do not carry over, so these cards start as new.",
  ].filter((warning) => warning !== false);
  return { ...readingOf('Obsidian note', decks.all(), skipped), warnings };
}

/** Runs of lines between blank ones and headings, without properties, comments, tags and block ids. */
function blocksOf(text: string): Line[][] {
  const blank = (found: string): string => found.replace(/[^\n]+/g, '');
  const lines = text.replace(/^\s*---\n[^]*?\n---(?=\n|$)/, blank).split('\n');
  const fenced = fencedLines(lines);
  const blocks: Line[][] = [[]];
  let tags = deckTags(
    /^\s*---\n[^]*?\n---/
      .exec(text)?.[0]
      .replace(/["'[\]]|#/g, ' ')
      .replaceAll('flashcards', '#flashcards') ?? '',
  );
  let commentEnd = '';
  lines.forEach((written, at) => {
    const isCode = fenced[at] || Boolean(fenced[at + 1]);
    if (commentEnd || (!isCode && /^\s*(?:<!--(?!.*-->)|%%(?!.*%%))/.test(written))) {
      if (!commentEnd) commentEnd = written.includes('%%') ? '%%' : '-->';
      else if (written.includes(commentEnd)) commentEnd = '';
      return;
    }
    if (!isCode && written.search(DECK_TAG) >= 0) tags = deckTags(written);
    const text = isCode
      ? written
      : written.replace(/<!--[^>]{0,2000}-->|%%[^%]*%%| \^[\w-]+$/g, '').replace(DECK_TAG, '');
    const line = { number: at + 1, text, isCode, tags };
    if (!isCode && HEADING.test(text)) blocks.push([line], []);
    else if (isCode || !/^\s*(?:---\s*)?$/.test(text)) blocks.at(-1)!.push(line);
    else blocks.push([]);
  });
  return blocks.filter((block) => block.length > 0);
}

function deckTags(text: string): string[] {
  return Array.from(text.matchAll(DECK_TAG)).flatMap(
    ([, path]) => path?.replaceAll('/', '::') ?? [],
  );
}

/** Obsidian keeps each line break. */
function markdownOf(lines: Line[]): string {
  const texts = lines.map(({ text, isCode }) => (isCode ? text : `${text.trimEnd()}  `));
  return texts.join('\n').trim();
}

/** `[[Note|words]]` shows its words. `[[1, 2]]` is an array. */
function withoutLinks(markdown: string): string {
  if (/^ {0,3}(?:```|~~~)/m.test(markdown)) return markdown;
  return markdown.replace(VERBATIM, (found) =>
    /^\[\[(?![\d, ;]*\])/.test(found) ? found.slice(2, -2).replace(/^.*\|/, '') : found,
  );
}

function twoSided(question: string, answer: string, isBothWays: boolean): Card[] | string {
  if (!question || !answer) return `the card has no ${question ? 'answer' : 'question'}`;
  const [front, back] = [question, answer].map((side) => renderMarkdown(withoutLinks(side)));
  const id = derivedId(question);
  const card: Card = { kind: 'basic', id, front, back };
  return isBothWays ? [card, { ...card, id: `${id}.reversed`, front: back, back: front }] : [card];
}

function gapCards(text: string): Card[] | string {
  const pieces = highlightGaps(withoutLinks(text));
  const numbers = gapNumbers(pieces);
  return (
    gapsFault(text, numbers.length) ??
    numbers.map((number) => gapCard(derivedId(`${text}\0${number}`), pieces, number))
  );
}

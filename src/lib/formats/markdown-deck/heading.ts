import type { Card, Prose } from '../../cards/card';
import { plainText } from '../../rendering/plain-text';
import { textAsMarkdown } from '../../rendering/text-markdown';
import { derivedId } from '../derived-id';
import { slug } from '../slug';
import type { Report } from './problem';
import type { Section } from './section';

export interface Heading {
  /** As written, if it is. */
  id?: string;
  title: string;
  kind: string;
  tags: string[];
}

const DEFAULT_KIND = 'basic';
const LABEL_LENGTH = 60;
const KIND_ATTRIBUTE = /\{(?:#[^\s{}]+\s+)?\.(?:compiles|fix|cloze|choice)\}(?!`)/;

/** A mistyped heading would otherwise hand its programs to the card before it. */
export function reportLostHeadings({ blocks }: Section, report: Report): void {
  for (const { tokens, from } of blocks) {
    const text = tokens[1]?.content ?? '';
    if (KIND_ATTRIBUTE.test(text))
      report(from + 1, 'a card\'s heading starts with "##" and an ordinary space');
  }
}

/** Gives cards without an id one from their title. Titles that differ only in signs, as `&T` and `*T`, get two. */
export function titleIds(): (title: string) => string {
  const firstTitles = new Map<string, string>();
  return (title) => {
    const id = slug(title);
    if (!firstTitles.has(id)) firstTitles.set(id, title);
    return firstTitles.get(id) === title ? id : derivedId(title);
  };
}

/** Reads `Title {#id .kind tags=one,two}`. */
export function readHeading(heading: string, line: number, report: Report): Heading {
  const attributes = /\{\s*((?:#(?!\[)|\.(?!\.)|tags=)[^{}]*)\}$/.exec(heading);
  const title = heading.slice(0, attributes?.index).trim();
  const words = attributes?.[1].trim().split(/\s+/) ?? [];
  const named = (mark: string): string[] =>
    words.flatMap((word) =>
      word.startsWith(mark) && word !== mark ? word.slice(mark.length) : [],
    );
  const [ids, kinds, tagLists] = [named('#'), named('.'), named('tags=')];
  const known = ids.length + kinds.length + tagLists.length;
  if (ids.length > 1 || kinds.length > 1 || known < words.length) {
    report(line, 'a heading ends with one id and one kind at most, as in {#my-id .compiles}');
  } else if (!attributes && heading.lastIndexOf('{#') > heading.lastIndexOf('}')) {
    report(line, 'the "{#" in this heading has no closing "}"');
  } else if (!attributes && KIND_ATTRIBUTE.test(heading)) {
    report(line, 'the "{…}" with the id and kind must come last in the heading');
  }
  if (title === '') report(line, 'the card has no title');
  return {
    id: ids.length > 0 ? decodeWord(ids[0]) : undefined,
    title,
    kind: kinds[0] ?? DEFAULT_KIND,
    tags: tagLists.flatMap((list) => list.split(',').filter(Boolean).map(decodeWord)),
  };
}

export function printHeading(title: string, { id, kind, tags = [] }: Card): string {
  const words = [`#${encodeWord(id)}`];
  if (kind !== DEFAULT_KIND) words.push(`.${kind}`);
  if (tags.length > 0) words.push(`tags=${tags.map(encodeWord).join(',')}`);
  return `## ${title} {${words.join(' ')}}`;
}

/** Ids and tags from other formats may hold anything. */
function encodeWord(word: string): string {
  return word.replace(/[\s{}%,[\p{Cc}]/gu, encodeURIComponent);
}

function decodeWord(word: string): string {
  try {
    return decodeURIComponent(word);
  } catch {
    return word;
  }
}

/** The text as a card's title, if it can be one. */
export function asHeading({ markdown }: Prose): string[] {
  return markdown && !markdown.includes('\n') ? [markdown] : [];
}

/** A heading that only names the card. */
export function label({ html }: Prose): string {
  const characters = [
    ...plainText(html)
      .slice(0, 1000)
      .replace(/[\s{}]+/g, ' ')
      .trim(),
  ];
  const cut = characters.length > LABEL_LENGTH ? '…' : '';
  const text = textAsMarkdown(characters.slice(0, LABEL_LENGTH).join('') + cut);
  return text === '' || text.includes('\n') ? 'Card' : text;
}

import type { Card, CardKind, Prose } from '$lib/cards/card';
import { programsOf } from '$lib/cards/kinds';
import { nameOf, nodesOf } from '$lib/cards/typed/syntax';
import { LIMITS } from '$lib/formats/limits';
import { printHeading, readHeading } from '$lib/formats/markdown-deck/heading';
import { parseCard } from '$lib/formats/markdown-deck/parse-card';
import { printCard } from '$lib/formats/markdown-deck/print-card';
import { quoted } from '$lib/formats/markdown-deck/quoted-text';
import { renderMarkdown } from '$lib/rendering/markdown';
import { answersIn, familyOf, heirsIn, type Family } from './cloze-family';
import { htmlSource, renderHtmlSource } from './html-source';
import { withFence } from './programs/form';

export type FieldName = 'Front' | 'Back' | 'Text' | 'Title' | 'Card';

/** A card as the editor's fields hold it: Front and Back, a Text with gaps, or a Title and the Card. */
export interface Draft {
  kind: CardKind;
  fields: Partial<Record<FieldName, string>>;
  tags: string;
}

export interface DraftProblem {
  field: FieldName;
  line?: number;
  message: string;
}

export interface Written {
  /** Several where a text has several gap numbers. None if there are problems. */
  cards: Card[];
  problems: DraftProblem[];
}

export function draftOf(card: Card, family?: Family): Draft {
  const fields = family ? { Text: family.text } : fieldsOf(card);
  return { kind: card.kind, fields, tags: card.tags?.join(' ') ?? '' };
}

/** The text of a cloze card that was written as one text with gaps. */
export function gappedText(card: Card): string | undefined {
  return card.kind === 'cloze' && card.back.markdown === undefined
    ? card.front.markdown
    : undefined;
}

export function hasPuzzles({ kind }: Draft): boolean {
  return kind === 'fix';
}

/** A side that came as HTML is edited as HTML, so that its pictures and layout stay. */
export function isHtmlField(card: Card | undefined, field: FieldName): boolean {
  const side = sideOf(card, field);
  return side !== undefined && side.markdown === undefined && side.html !== '';
}

/** `freshId` names a new card, and the cards of any further gaps. */
export function writeDraft(
  draft: Draft,
  freshId: string,
  earlier?: Card,
  family?: Family,
): Written {
  const tooLong = Object.entries(draft.fields).find(([, text]) => text.length > LIMITS.fieldLength);
  if (tooLong) return refused({ field: tooLong[0] as FieldName, message: 'it is too long' });
  const { cards, problems } = writeFields(draft, earlier);
  const isSameTags = earlier && draft.tags === (earlier.tags?.join(' ') ?? '');
  const typedTags = [...new Set(draft.tags.match(/\S+/g))];
  const { Text } = draft.fields;
  const numbers = Text === undefined ? [1] : [...answersIn(Text).keys()];
  const heirs =
    Text !== undefined && earlier
      ? heirsIn(Text, family ?? familyOf(earlier, [], gappedText))
      : new Map([[1, earlier]]);
  return {
    problems,
    cards: cards.map((card, at) => {
      const [number, heir] = [numbers[at], heirs.get(numbers[at])];
      const tags = isSameTags ? ((heir ?? earlier).tags ?? []) : typedTags;
      const id = heir?.id ?? (number === 1 ? freshId : `${freshId}.c${number}`);
      return { ...card, id, ...(tags.length > 0 && { tags }) };
    }),
  };
}

function fieldsOf(card: Card): Draft['fields'] {
  if (card.kind === 'basic' || card.kind === 'cloze') {
    const Text = gappedText(card);
    return Text ? { Text } : { Front: sourceOf(card.front), Back: sourceOf(card.back) };
  }
  const [heading, ...body] = printCard(card).split('\n');
  const { title } = readHeading(heading.slice('## '.length), 1, () => {});
  return { Title: title, Card: body.join('\n').trim() };
}

function writeFields({ kind, fields }: Draft, earlier?: Card): Written {
  const { Front, Back = '', Text, Title = '', Card = '' } = fields;
  const heading = (title: string): string => printHeading(title, { id: 'draft', kind } as Card);
  if (Front !== undefined) {
    if (Front.trim() === '') return refused({ field: 'Front', message: 'it is empty' });
    const [front, back] = [writeSide(Front, 'Front', earlier), writeSide(Back, 'Back', earlier)];
    return {
      cards: [{ kind: kind === 'cloze' ? kind : 'basic', id: '', front, back }],
      problems: [],
    };
  }
  if (Text !== undefined) {
    const { cards, problems } = parseCard(`${heading('Gaps')}\n${quoted(Text, 'markdown')}`);
    return { cards, problems: problems.map(({ message }) => ({ field: 'Text', message })) };
  }
  const body = kind === 'choice' ? Card : withFence(Card);
  const title = Title.trim() || kind === 'choice' ? Title : titleFor(`${heading('Card')}\n${body}`);
  const { cards, problems } = parseCard(`${heading(title)}\n${body}`, earlier);
  return {
    cards,
    problems: problems.map(({ line, message }) =>
      line > 1
        ? { field: 'Card', line: line - 1, message }
        : { field: /title|heading/.test(message) ? 'Title' : 'Card', message },
    ),
  };
}

/** For a card that was given none: what its first program defines. */
function titleFor(markdown: string): string {
  const text = parseCard(markdown).cards.flatMap(programsOf)[0]?.text ?? '';
  const names = nodesOf(text).flatMap((node) => nameOf(node, text) ?? []);
  const name = names.findLast((one) => one !== 'main');
  return name ? `\`${name}\`` : 'A program';
}

function writeSide(text: string, field: FieldName, earlier?: Card): Prose {
  const side = sideOf(earlier, field);
  if (side && text === sourceOf(side)) return side;
  if (side && isHtmlField(earlier, field)) return { html: renderHtmlSource(text, side.html) };
  return renderMarkdown(text);
}

function sideOf(card: Card | undefined, field: FieldName): Prose | undefined {
  if (!card || !('front' in card)) return undefined;
  return field === 'Front' ? card.front : field === 'Back' ? card.back : undefined;
}

function sourceOf({ html, markdown }: Prose): string {
  return markdown ?? htmlSource(html);
}

function refused(problem: DraftProblem): Written {
  return { cards: [], problems: [problem] };
}

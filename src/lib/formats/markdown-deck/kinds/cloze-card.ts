import type { ClozeCard } from '../../../cards/card';
import { gapsFault } from '../../limits';
import { gapCard, gapNumbers, type GappedText } from '../../../rendering/gap-card';
import { readSides, spelledOut } from './basic-card';
import { label, printHeading } from '../heading';
import type { CardSource, Layout, PrintProse } from './card-source';
import { unquoted } from '../quoted-text';

const OPENING = /\{\{c([1-9]\d{0,3})::/g;
const HINT = ' :: ';

/** One card for each gap number. The first has the heading's id, and gap 2 has `ID.c2`. */
export function readClozeCards(source: CardSource): ClozeCard[] {
  const { id, title, section, report } = source;
  const sides = readSides(source);
  if (sides) return [{ kind: 'cloze', id, ...sides }];

  const body = unquoted(section.text(), 'markdown').replace(/^\s*\n/, '');
  const text = (title.search(OPENING) < 0 ? body : `${title}\n\n${body}`).trimEnd();
  const pieces = splitAtGaps(text);
  const numbers = gapNumbers(pieces ?? []);
  let fault = gapsFault(text, numbers.length);
  if (!pieces) fault = 'a gap has no closing "}}", or its braces do not pair up';
  else if (numbers.length === 0) fault = 'a cloze card needs a gap, written {{c1::like this}}';
  if (fault) report(section.line, fault);
  if (fault || !pieces) return [];
  return numbers.map((number) => gapCard(number === 1 ? id : `${id}.c${number}`, pieces, number));
}

/** Unlike Anki's, a gap may hold Rust: its braces pair up, and only a spaced `::` starts a hint. */
export function splitAtGaps(text: string): GappedText | null {
  const pieces: GappedText = [];
  let end = 0;
  for (const { 0: opening, 1: number, index } of text.matchAll(OPENING)) {
    if (index < end) continue;
    const start = index + opening.length;
    let at = start;
    for (let depth = 0; depth > 0 || !text.startsWith('}}', at); at++) {
      if (at === text.length) return null;
      if (text[at] === '{') depth++;
      if (text[at] === '}') depth--;
    }
    const [answer, ...hint] = text.slice(start, at).split(HINT);
    pieces.push(text.slice(end, index), {
      number: Number(number),
      text: answer,
      hint: hint.join(HINT) || undefined,
    });
    end = at + '}}'.length;
  }
  return [...pieces, text.slice(end)];
}

export function printGaps(pieces: GappedText): string {
  return pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      return `{{c${piece.number}::${piece.text}${piece.hint ? HINT + piece.hint : ''}}}`;
    })
    .join('');
}

export function clozeLayouts(card: ClozeCard, print: PrintProse): Layout[] {
  // The Markdown of a cloze card is one text with gaps, which its front keeps.
  const isOneText = card.front.markdown !== undefined && card.back.markdown === undefined;
  if (!isOneText) return [spelledOut(card, print)];
  const gapped = [printHeading(label(card.front), card), print(card.front)];
  if (gapped[1] === card.front.markdown) return [gapped];
  return [gapped, spelledOut({ ...card, front: { html: card.front.html } }, print)];
}

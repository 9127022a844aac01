import type { BasicCard, ClozeCard, Prose } from '../../../cards/card';
import { renderMarkdown } from '../../../rendering/markdown';
import { asHeading, label, printHeading } from '../heading';
import type { CardSource, Layout, PrintProse } from './card-source';
import { unquoted } from '../quoted-text';
import type { Block } from '../section';

export function readBasicCard(source: CardSource): BasicCard {
  const { id, title, section } = source;
  const sides = readSides(source) ?? { front: renderMarkdown(title), back: side(section.text()) };
  return { kind: 'basic', id, ...sides };
}

/** The two sides of a card that spells them out under `### Front` and `### Back`. */
export function readSides({
  section,
  report,
}: CardSource): Pick<BasicCard, 'front' | 'back'> | null {
  const [first] = section.blocks;
  if (!isSideHeading(first, 'front')) return null;
  const second = section.blocks.find((block) => isSideHeading(block, 'back'));
  const front = side(section.text(first, second));
  if (!second) report(first.from + 1, '"### Front" needs a "### Back" after it');
  else if (front.html === '') report(first.from + 1, 'the front is empty');
  return { front, back: side(second ? section.text(second) : '') };
}

export function isSideHeading(block: Block | undefined, name: 'front' | 'back'): boolean {
  return block?.tokens[0].markup === '###' && block.tokens[1].content.toLowerCase() === name;
}

function side(text: string): Prose {
  const html = unquoted(text, 'html');
  return html === text ? renderMarkdown(unquoted(text, 'markdown')) : { html };
}

export function basicLayouts(card: BasicCard, print: PrintProse): Layout[] {
  return [
    ...asHeading(card.front).map((title) => [printHeading(title, card), print(card.back)]),
    spelledOut(card, print),
  ];
}

export function spelledOut(card: BasicCard | ClozeCard, print: PrintProse): Layout {
  const heading = printHeading(label(card.front), card);
  return [heading, '### Front', print(card.front), '### Back', print(card.back)];
}

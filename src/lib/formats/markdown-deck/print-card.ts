import type { Card } from '../../cards/card';
import { sameContent } from '../../cards/same-content';
import type { PrintProse } from './kinds/card-source';
import { KINDS, type Kind } from './kinds/table';
import { parseCard } from './parse-card';
import { quoted } from './quoted-text';

const asWritten: PrintProse = ({ html, markdown }) => markdown ?? (html && quoted(html, 'html'));
const asQuoted: PrintProse = (prose) =>
  prose.markdown ? quoted(prose.markdown, 'markdown') : asWritten(prose);

/** A card in our Markdown, in the plainest form that `parseCard` reads back as the same card. */
export function printCard(card: Card): string {
  const { layouts }: Kind<Card> = KINDS[card.kind];
  const forms = [asWritten, asQuoted].flatMap((print) => layouts(card, print));
  const texts = forms.map((blocks) => `${blocks.filter(Boolean).join('\n\n')}\n`);
  const readsBack = (text: string): boolean => {
    const { cards } = parseCard(text, card);
    return cards.length === 1 && sameContent(cards[0], card);
  };
  return texts.find((text, at) => at === texts.length - 1 || readsBack(text)) ?? '';
}

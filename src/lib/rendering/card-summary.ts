import type { Card } from '../cards/card';
import { fold } from '../cards/search-words';
import { partsOf } from './kinds';
import { plainText } from './plain-text';
import { headingOf } from '../cards/kinds';

const TITLE_LENGTH = 120;

export interface CardSummary {
  /** Plain text on one line. Empty for a front that is only a picture or a sound. */
  title: string;
  /** The codes of its failing programs, or of a fix card's start. */
  codes: string[];
  /** All that a search looks through, folded. */
  text: string;
}

export function summarise(card: Card): CardSummary {
  const { prose, code = [], codes: repeated = [] } = partsOf(card);
  const codes = [...new Set(repeated)].sort();
  const texts = prose.map(({ html }) => plainText(html));
  const title = texts[0].replace(/\s+/g, ' ');
  return {
    title:
      title.length > TITLE_LENGTH
        ? `${title.slice(0, TITLE_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`
        : title,
    codes,
    // A line break is in no folded phrase, so a phrase never matches across two parts.
    text: [...texts, ...code, ...codes, ...(card.tags ?? [])].map(fold).join('\n'),
  };
}

/** Enough of a card's text to know it by. */
export function cardName(card: Card): string {
  const text = plainText(headingOf(card).html);
  if (text.length > TITLE_LENGTH) return `${text.slice(0, TITLE_LENGTH)}…`;
  return text || 'A card without text';
}

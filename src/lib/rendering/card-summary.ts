import { attemptCode, startAttempt } from '../cards/fix/attempt';
import type { Card, Prose } from '../cards/card';
import { fold } from '../cards/search-words';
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
  const { prose, code = [], codes = [] } = partsOf(card);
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

/** The first prose names the card. */
function partsOf(card: Card): { prose: Prose[]; code?: string[]; codes?: string[] } {
  switch (card.kind) {
    case 'compiles':
      return {
        prose: [card.title, card.prompt, ...card.programs.map(({ explanation }) => explanation)],
        code: card.programs.map(({ code }) => code.text),
        codes: [...new Set(card.programs.flatMap(({ codes }) => codes))].sort(),
      };
    case 'fix':
      return {
        prose: [card.title, card.goal, card.explanation],
        code: [
          attemptCode(card, startAttempt(card)).text,
          ...card.slots.flatMap(({ choices }) => choices.map(({ text }) => text)),
        ],
        codes: card.codes,
      };
    case 'basic':
    case 'cloze':
      return { prose: [card.front, card.back] };
    case 'choice':
      return { prose: [card.prompt, ...card.options.map(({ text }) => text), card.explanation] };
  }
}

const NAME_LENGTH = 120;

/** Enough of a card's text to know it by. */
export function cardName(card: Card): string {
  const text = plainText(headingOf(card).html);
  if (text.length > NAME_LENGTH) return `${text.slice(0, NAME_LENGTH)}…`;
  return text || 'A card without text';
}

import { allAttempts, attemptCode } from './fix/attempt';
import type { Card, Edition, Prose } from './card';

/** What rustc needs in order to judge a program. */
export interface Source {
  text: string;
  edition: Edition;
}

/** A compiles card's programs, or every combination of a fix card. */
export function cardSources(card: Card): Source[] {
  if (card.kind === 'compiles') {
    return card.programs.map(({ code, edition }) => ({ text: code.text, edition }));
  }
  if (card.kind !== 'fix') return [];
  return allAttempts(card).map((attempt) => ({
    text: attemptCode(card, attempt).text,
    edition: card.edition,
  }));
}

/** The longest line that a card can show, so that its code keeps one size from question to answer. */
export function widestLine(card: Card): number {
  const longest = (texts: string[]): string =>
    texts.reduce((a, b) => (b.length > a.length ? b : a), '');
  let texts: string[] = [];
  if (card.kind === 'compiles') texts = card.programs.map(({ code }) => code.text);
  if (card.kind === 'fix') {
    const widest = card.slots.map(({ choices }) =>
      longest(['....', ...choices.map(({ text }) => text)]),
    );
    texts = [
      card.template
        .map((piece) => (typeof piece === 'number' ? widest[piece] : piece.text))
        .join(''),
    ];
  }
  return longest(texts.flatMap((text) => text.split('\n'))).length;
}

/** What stands for a card in a list. */
export function headingOf(card: Card): Prose {
  if (card.kind === 'choice') return card.prompt;
  return 'title' in card ? card.title : card.front;
}

/** The ids of the media files that a card or a lesson shows. */
export function mediaIdsIn(content: Card | Prose | null): string[] {
  return Array.from(JSON.stringify(content).matchAll(/media:(\w+)/g), ([, id]) => id);
}

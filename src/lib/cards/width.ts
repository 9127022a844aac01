import type { Card } from './card';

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

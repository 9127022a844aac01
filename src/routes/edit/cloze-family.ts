import type { Card } from '$lib/cards/card';
import { printGaps, splitAtGaps } from '$lib/formats/markdown-deck/kinds/cloze-card';
import type { Gap, GappedText } from '$lib/rendering/gap-card';

/** The cards of one cloze text. Each stores the text with its own gaps alone. */
export interface Family {
  /** With the gaps of all. */
  text: string;
  /** By gap number. */
  members: Map<number, Card>;
}

type PlacedGap = Gap & { from: number; to: number };

/** `textOf` gives a card's text with gaps, if it has one. `deck` is in the order of the deck. */
export function familyOf(
  card: Card,
  deck: Card[],
  textOf: (card: Card) => string | undefined,
): Family {
  const read = (one: Card): { plain: string; gaps: PlacedGap[] } =>
    placed(splitAtGaps(textOf(one) ?? '') ?? []);
  const { plain, gaps: own } = read(card);
  const taken = [...own];
  const others = deck.filter((other) => {
    if (other.id === card.id || textOf(other) === undefined) return false;
    const { plain: text, gaps } = read(other);
    // A card that asks for the same words is a copy, not a sibling.
    const overlaps = gaps.some((a) => taken.some((b) => a.from < b.to && b.from < a.to));
    return text === plain && gaps.length > 0 && !overlaps && taken.push(...gaps) > 0;
  });
  const cards = deck.some(({ id }) => id === card.id)
    ? deck.flatMap((one) => (one.id === card.id ? card : others.includes(one) ? one : []))
    : [card, ...others];

  const named = cards.map(({ id }) => Number(/\.c([1-9]\d{0,3})$/.exec(id)?.[1] ?? 1));
  const numbers = new Set(named).size === cards.length ? named : cards.map((_, at) => at + 1);
  const gaps = cards
    .flatMap((one, at) => read(one).gaps.map((gap) => ({ ...gap, number: numbers[at] })))
    .sort((a, b) => a.from - b.from);
  const pieces = gaps.flatMap((gap, at) => [plain.slice(gaps[at - 1]?.to ?? 0, gap.from), gap]);
  return {
    text: printGaps([...pieces, plain.slice(gaps.at(-1)?.to ?? 0)]),
    members: new Map(cards.map((one, at) => [numbers[at], one])),
  };
}

/**
 * The earlier card that each gap number of `text` carries on, so that progress stays with its
 * answer: first one with the same answer, since gaps may be renumbered, then the same number.
 */
export function heirsIn(text: string, { text: before, members }: Family): Map<number, Card> {
  const [answers, earlier] = [answersIn(text), answersIn(before)];
  const heirs = new Map<number, Card>();
  const left = new Map(members);
  const pair = (fits: (number: number, old: number) => boolean): void => {
    for (const number of answers.keys()) {
      const old = heirs.has(number) ? undefined : [...left.keys()].find((one) => fits(number, one));
      if (old === undefined) continue;
      heirs.set(number, left.get(old)!);
      left.delete(old);
    }
  };
  pair((number, old) => number === old && answers.get(number) === earlier.get(old));
  pair((number, old) => answers.get(number) === earlier.get(old));
  pair((number, old) => number === old);
  return heirs;
}

/** By gap number, from the lowest. */
export function answersIn(text: string): Map<number, string> {
  const answers = new Map<number, string>();
  const { gaps } = placed(splitAtGaps(text) ?? []);
  for (const { number, text } of gaps.sort((a, b) => a.number - b.number))
    answers.set(number, `${answers.get(number) ?? ''}${text}\n`);
  return answers;
}

function placed(pieces: GappedText): { plain: string; gaps: PlacedGap[] } {
  let plain = '';
  const gaps = pieces.flatMap((piece) => {
    const from = plain.length;
    plain += typeof piece === 'string' ? piece : piece.text;
    return typeof piece === 'string' ? [] : { ...piece, from, to: plain.length };
  });
  return { plain, gaps };
}

import type { Card } from '../../cards/card';
import { twoSides } from '../../rendering/kinds';
import { fingerprint, likeness, type Fingerprint } from './likeness';

/** Each card of a file with the stored card that it continues. */
export type Pairs = Map<Card, Card>;

interface Entry {
  card: Card;
  front: string;
  back: string;
  prints?: [Fingerprint, Fingerprint];
}

/** So many likely partners are tried for each card, which keeps the work linear. */
const CANDIDATES = 12;
const ALL_PAIRS_UP_TO = 250_000;

/** Adds to `pairs` a partner for each of `loose` that has one: the same text first, then edited text. */
export function pairByText(loose: Card[], read: Card[], stored: Card[], pairs: Pairs): void {
  if (loose.length === 0) return;
  const taken = new Set(pairs.values());
  const entry = (card: Card): Entry => ({ card, ...twoSides(card) });
  let fresh = loose.map(entry);
  let old = stored.filter((card) => !taken.has(card)).map(entry);
  const pair = ({ card }: Entry, { card: partner }: Entry): void => {
    if (pairs.has(card) || taken.has(partner)) return;
    pairs.set(card, partner);
    taken.add(partner);
  };

  const exactKeys: ((entry: Entry) => string)[] = [
    ({ front, back }) => `${front}\0${back}`,
    ({ front }) => front,
    ({ card }) => card.id,
  ];
  for (const keyOf of exactKeys) {
    const waiting = groupBy(old.toReversed(), keyOf);
    for (const one of fresh) {
      const partner = waiting.get(keyOf(one))?.pop();
      if (partner) pair(one, partner);
    }
    fresh = fresh.filter(({ card }) => !pairs.has(card));
    old = old.filter(({ card }) => !taken.has(card));
  }

  const places = new Map([
    ...placesOf(read, (card) => pairs.get(card)),
    ...placesOf(stored, (card) => (taken.has(card) ? card : undefined)),
  ]);
  for (const [one, partner] of likelyEdits(fresh, old, places)) pair(one, partner);
}

/** Names the place of each unpaired card by the last paired card before it, and the distance. */
function placesOf(cards: Card[], anchorOf: (card: Card) => Card | undefined): Map<Card, Place> {
  const places = new Map<Card, Place>();
  let place: Place = { after: '', steps: 0 };
  for (const card of cards) {
    const anchor = anchorOf(card);
    if (!anchor) places.set(card, place);
    place = anchor ? { after: anchor.id, steps: 0 } : { ...place, steps: place.steps + 1 };
  }
  return places;
}

interface Place {
  after: string;
  steps: number;
}

/** The likeliest first. */
function likelyEdits(fresh: Entry[], old: Entry[], places: Map<Card, Place>): [Entry, Entry][] {
  const placeOf = ({ card }: Entry): Place => places.get(card) ?? { after: '', steps: 0 };
  const byBack = groupBy(old, ({ back }) => back);
  const byAnchor = groupBy(old, (one) => placeOf(one).after);
  const edits = fresh.flatMap((one) => {
    const { after, steps } = placeOf(one);
    const sameBack = byBack.get(one.back) ?? [];
    const neighbours = byAnchor.get(after) ?? [];
    const from = Math.max(0, steps - CANDIDATES / 2);
    const candidates =
      fresh.length * old.length <= ALL_PAIRS_UP_TO
        ? old
        : [...sameBack.slice(0, CANDIDATES), ...neighbours.slice(from, from + CANDIDATES)];
    return candidates.flatMap((partner) => {
      const [front, back] = [0, 1].map((side) =>
        likeness(prints(one)[side], prints(partner)[side]),
      );
      // One wrong letter in a short word leaves little alike, so its answer and its place vouch for it.
      const isVouchedFor =
        sameBack.length === 1 && one.back !== '' && partner === neighbours[steps];
      const isEdit =
        one.back === partner.back ? front >= 0.6 || isVouchedFor : front >= 0.8 && back >= 0.7;
      return isEdit ? { one, partner, score: front + back } : [];
    });
  });
  return edits.sort((a, b) => b.score - a.score).map(({ one, partner }) => [one, partner]);
}

function prints(entry: Entry): [Fingerprint, Fingerprint] {
  return (entry.prints ??= [fingerprint(entry.front), fingerprint(entry.back)]);
}

function groupBy(entries: Entry[], keyOf: (entry: Entry) => string): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return groups;
}

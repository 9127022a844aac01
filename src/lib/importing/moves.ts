import type { Card } from '../cards/card';
import { cardKey, deckIdOf } from '../cards/deck';
import { twoSides } from '../rendering/kinds';
import { hasDerivedId } from '../formats/derived-id';
import { fingerprint, likeness } from './matching/likeness';
import type { LogEntry } from '../scheduling/log';
import type { Moment } from '../scheduling/study-day';
import { stampAfter, type CardRow, type DeckRow } from './rows';

const SHORTEST_GUID = 9;
const ALIKE_BACKS = 0.6;
const MOST = 0.6;

/** A card that the file has in another deck than this device has. */
export interface Move {
  from: CardRow;
  deckId: string;
  cardId: string;
}

/** An id that no unrelated card would have, unlike "7" or one made from the text. */
function hasGuid(card: Card): boolean {
  return card.id.length >= SHORTEST_GUID && !hasDerivedId(card);
}

/**
 * The rows that a deck outside the file may have lost to it. Unrelated decks have cards in common too, so
 * the file must have most of the deck, or be from the same tree of subdecks.
 */
export function leftElsewhere(
  deck: DeckRow,
  rows: CardRow[],
  addedIds: Set<string>,
  titles: string[],
): CardRow[] {
  const here = rows.filter(({ moved }) => !moved);
  const shared = here.filter(({ card }) => addedIds.has(card.id));
  if (shared.length >= MOST * here.length) return here;
  const rootOf = (title: string): string => title.split('::')[0];
  const isKin = titles.some((title) => rootOf(title) === rootOf(deck.title));
  return isKin ? shared.filter(({ card }) => hasGuid(card)) : [];
}

/** Pairs the cards that are new to their deck with rows that the file no longer has in theirs. */
export function findMoves(added: { deckId: string; card: Card }[], left: CardRow[]): Move[] {
  if (left.length === 0) return [];
  const markOf = (card: Card): string =>
    hasGuid(card) ? `id ${card.id}` : `front ${twoSides(card).front}`;
  const waiting = new Map<string, CardRow[]>();
  for (const row of left) {
    const mark = markOf(row.card);
    if (!waiting.get(mark)?.push(row)) waiting.set(mark, [row]);
  }
  return added.flatMap(({ deckId, card }) => {
    const rows = waiting.get(markOf(card)) ?? [];
    const at = rows.findIndex((row) => hasGuid(card) || haveAlikeBacks(card, row.card));
    return at < 0 ? [] : { from: rows.splice(at, 1)[0], deckId, cardId: card.id };
  });
}

function haveAlikeBacks(a: Card, b: Card): boolean {
  return likeness(fingerprint(twoSides(a).back), fingerprint(twoSides(b).back)) >= ALIKE_BACKS;
}

/** The rows that leave a deck and those that come to it. What the learner did to a card goes with it. */
export function movedRows(deckId: string, stored: CardRow[], moves: Move[]): CardRow[] {
  if (moves.length === 0) return [];
  const byKey = new Map(stored.map((row) => [row.key, row]));
  let end = stored.reduce((last, row) => Math.max(last, row.position + 1), 0);
  return moves.flatMap(({ from, deckId: to, cardId }): CardRow | CardRow[] => {
    if (deckIdOf(from.key) === deckId)
      return { ...from, retired: true, moved: true, edited: false, ...stampAfter(from) };
    if (to !== deckId) return [];
    const key = cardKey(deckId, cardId);
    const card = { ...from.card, id: cardId };
    const retired = from.retired && from.edited === true;
    return { ...from, key, card, retired, position: end++, ...stampAfter(byKey.get(key)) };
  });
}

/** One under each key, with ids on which two devices that import the same file agree. */
export function linkEntries({ from, deckId, cardId }: Move, now: Moment): LogEntry[] {
  const key = cardKey(deckId, cardId);
  return [
    [key, from.key],
    [from.key, key],
  ].map(([cardKey, to]) => ({
    type: 'link',
    to,
    id: `link:${cardKey}>${to}`,
    cardKey,
    order: now.atMs,
    ...now,
  }));
}

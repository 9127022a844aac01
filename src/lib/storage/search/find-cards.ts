import type { CardKind } from '../../cards/card';
import type { QueuedCard } from '../../scheduling/queued-card';
import type { Moment } from '../../scheduling/study-day';
import { read } from '../database/database';
import { findRows } from '../pages/find-rows';
import { listDecks, type ListedDeck } from '../decks/deck-list';
import type { CardFilter } from './card-filter';
import { deckIndex, pruneIndexes, type IndexChunk } from './deck-index';
import { textTest } from './jargon';
import { stateFilter } from './state-filter';

export interface Match {
  chunk: IndexChunk;
  at: number;
}

export interface FoundCard {
  kind: CardKind;
  title: string;
  codes: string;
  queued: QueuedCard;
}

// Small decks are loaded side by side: a few cards at first, then more, up to this many.
const FIRST_CARDS = 100;
const CARDS_AHEAD = 2000;

/** Yields the matches in the order of study, a few at a time, so that the first show at once. */
export async function* findCards(
  filter: CardFilter,
  decks: ListedDeck[],
  now: Moment,
): AsyncGenerator<Match[]> {
  const isWanted = textTest(filter.text);
  const inState = filter.state && (await stateFilter(filter.state, now));
  const wanted = decks.filter(({ deck }) => !filter.deck || deck.id === filter.deck);
  for (const group of inGroups(wanted)) {
    const indexes = group.map(({ deck }) => deckIndex(deck));
    for (const [position, chunks] of indexes.entries()) {
      for (const chunk of await chunks) {
        const matches = matchesIn(chunk, filter, isWanted);
        const keys = inState ? matches.map(({ at }) => chunk.keys[at]) : [];
        const passes = inState && (await inState(keys, group[position]));
        yield passes ? matches.filter((_, at) => passes[at]) : matches;
      }
    }
  }
}

/** What a list shows of some matches. */
export async function describeMatches(matches: Match[]): Promise<FoundCard[]> {
  if (matches.length === 0) return [];
  const rows = await read(() =>
    findRows(
      'schedules',
      matches.map(({ chunk, at }) => chunk.keys[at]),
    ),
  );
  return matches.flatMap(({ chunk: { kinds, titles, codes }, at }, position) => {
    const queued = rows[position];
    return queued ? { kind: kinds[at], title: titles[at], codes: codes[at], queued } : [];
  });
}

/** Brings every deck's index up to date, and returns the error codes that occur in them. */
export async function indexAllDecks(): Promise<string[]> {
  const decks = await listDecks();
  const codes = new Set<string>();
  for (const group of inGroups(decks)) {
    const indexes = await Promise.all(group.map(({ deck }) => deckIndex(deck)));
    for (const chunk of indexes.flat())
      for (const ofCard of chunk.codes)
        if (ofCard) ofCard.split(' ').forEach((code) => codes.add(code));
  }
  await pruneIndexes(new Set(decks.map(({ deck }) => deck.id)));
  return [...codes].sort();
}

function matchesIn(
  chunk: IndexChunk,
  { kind, code }: CardFilter,
  isWanted: (text: string) => boolean,
): Match[] {
  const matches: Match[] = [];
  chunk.texts.forEach((text, at) => {
    if (kind && chunk.kinds[at] !== kind) return;
    if (code && !chunk.codes[at].split(' ').includes(code)) return;
    if (isWanted(text)) matches.push({ chunk, at });
  });
  return matches;
}

function inGroups(decks: ListedDeck[]): ListedDeck[][] {
  const groups: ListedDeck[][] = [];
  let size = Infinity;
  for (const listed of decks) {
    size += listed.load.cards;
    if (size > Math.min(CARDS_AHEAD, FIRST_CARDS * 2 ** (groups.length - 1))) {
      groups.push([]);
      size = listed.load.cards;
    }
    groups[groups.length - 1].push(listed);
  }
  return groups;
}

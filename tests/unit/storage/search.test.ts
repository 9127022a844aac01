import 'fake-indexeddb/auto';
import Dexie from 'dexie';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Card } from '../../../src/lib/cards/card';
import { fold, searchWords } from '../../../src/lib/cards/search-words';
import { summarise } from '../../../src/lib/rendering/card-summary';
import type { Action } from '../../../src/lib/scheduling/log';
import type { Recording } from '$lib/scheduling/log';
import { MemoryModel } from '../../../src/lib/scheduling/memory-model';
import { DEFAULT_SETTINGS } from '../../../src/lib/scheduling/settings';
import { momentAt } from '../../../src/lib/scheduling/study-day';
import { db } from '../../../src/lib/storage/database/database';
import { listDecks } from '../../../src/lib/storage/decks/deck-list';
import { setDeckOff } from '../../../src/lib/storage/decks/decks';
import { placeCards } from '../../../src/lib/storage/decks/place-cards';
import { newEntryId, record } from '../../../src/lib/storage/log/record';
import { withChangedCards } from '../../../src/lib/importing/rows';
import { NO_FILTER, type CardFilter } from '../../../src/lib/storage/search/card-filter';
import { findCards, indexAllDecks } from '../../../src/lib/storage/search/find-cards';
import { textTest } from '../../../src/lib/storage/search/jargon';
import { filterFromQuery, filterToQuery } from '../../../src/routes/cards/filter-address';

const now = momentAt(Date.UTC(2026, 5, 15, 12), 0, 4);
const basic = (id: string, front = id, back = ''): Card => ({
  id,
  kind: 'basic',
  front: { html: front },
  back: { html: back },
});

async function addDeck(id: string, cards: Card[]) {
  const about = { id, title: id, description: '', lesson: null, crates: [] };
  const deck = { ...about, order: 1000 + (await db.decks.count()), deleted: false, changedAtMs: 1 };
  const rows = cards.map((card, position) => ({
    key: `${id}/${card.id}`,
    position,
    retired: false,
    card,
    changedAtMs: 1,
  }));
  await Promise.all([db.decks.put(deck), db.cards.bulkPut(rows)]);
  await placeCards(deck, rows);
  return { deck, rows };
}

async function found(filter: Partial<CardFilter>) {
  const ids = [];
  for await (const matches of findCards({ ...NO_FILTER, ...filter }, await listDecks(), now))
    ids.push(...matches.map(({ chunk, at }) => chunk.keys[at].split('/')[1]));
  return ids;
}

afterEach(() => vi.restoreAllMocks());

describe('terms of art', () => {
  const cards = {
    lends: "trait Lend { type Item<'a> where Self: 'a; }",
    alias: "type Row<'a> = &'a str;",
    bound: "where F: for<'a> Fn(&'a str)",
    named: 'A higher-ranked bound restricts the callback',
    ends: 'A borrow ends at its last use',
    cat: 'el gato',
  };

  test.each([
    ['GAT', 'lends cat'],
    ['GATs', 'lends'],
    ['generic associated type', 'lends'],
    ['HRTB', 'bound named'],
    ['callback hrtb', 'named'],
    ['NLL', 'ends'],
    ['non-lexical lifetimes', 'ends'],
    ['"nll"', ''],
  ])('%s finds the cards that show it', (typed, ids) => {
    const matches = Object.entries(cards).filter(([, text]) => textTest(typed)(fold(text)));
    expect(matches.map(([id]) => id).join(' ')).toBe(ids);
  });
});

describe('text', () => {
  beforeAll(async () => {
    await addDeck('text', [
      basic('z', '<code>Foo&lt;&#39;a, T&gt;</code>', 'a <b>mut</b>able\n borrow'),
      basic('y', 'El NIÑO', 'borrow, mutable'),
      { ...basic('x', 'v[0] .* \\d', '<style>.hidden {}</style>借用 한국어'), tags: ['week-3'] },
    ]);
  });

  test.each([
    ['', 'zyx'],
    ["foo<'a,", 'z'],
    ['‘a', 'z'],
    ['borrow mutable', 'zy'],
    ['"mutable borrow"', 'z'],
    ['“mutable  borrow', 'z'],
    ['"t> a"', ''],
    ['nino', 'y'],
    ['nin\u0303o', 'y'],
    ['.*', 'x'],
    ['v[0', 'x'],
    ['借用 국', 'x'],
    ['week-3', 'x'],
    ['code', ''],
    ['hidden', ''],
  ])('%j finds %j, in teaching order', async (text, ids) => {
    expect((await found({ text, deck: 'text' })).join('')).toBe(ids);
  });

  test('quotes with nothing in them ask for nothing', () => {
    expect(searchWords('  "" " ')).toEqual([]);
  });

  test('a long title is not cut inside a character', () => {
    expect(summarise(basic('a', `a${'🦀'.repeat(100)}`)).title).toBe(`a${'🦀'.repeat(59)}…`);
  });
});

describe('states', () => {
  const review = (interval: { days: number } | { minutes: number }, grade = 'good') =>
    ({ type: 'review', grade, tookMs: 1, interval, phase: 'new' }) as Action;
  const lapse = [review({ minutes: 10 }, 'again'), review({ days: 5 })];
  const histories: Record<string, Action[]> = {
    fresh: [],
    skipped: [{ type: 'skip', untilDay: now.day }],
    soon: [review({ minutes: 10 })],
    hours: [review({ minutes: 2000 })],
    ripe: [review({ days: 1 })],
    later: [review({ days: 2 })],
    paused: [review({ days: 1 }), { type: 'suspend', on: true }],
    marked: [{ type: 'flag', on: true }],
    unmarked: [
      { type: 'flag', on: true },
      { type: 'flag', on: false },
    ],
    seven: [review({ days: 5 }), ...Array(7).fill(lapse).flat()],
    eight: [review({ days: 5 }), ...Array(8).fill(lapse).flat()],
  };
  const inState = async (state: CardFilter['state']) =>
    (await found({ state, deck: 'states' })).join(' ');

  beforeAll(async () => {
    await addDeck(
      'states',
      Object.keys(histories).map((id) => basic(id)),
    );
    const yesterday = momentAt(now.atMs - 86_400_000, 0, 4);
    for (const [id, actions] of Object.entries(histories))
      for (const action of actions) {
        const recording = { id: newEntryId(), cardKey: `states/${id}`, action, now: yesterday };
        await record(recording as Recording, new MemoryModel(DEFAULT_SETTINGS));
      }
  });

  test.each([
    ['new', 'fresh skipped marked unmarked'],
    ['learning', 'soon hours'],
    ['review', 'ripe later paused seven eight'],
    ['due', 'soon ripe'],
    ['suspended', 'paused'],
    ['flagged', 'marked'],
    ['leech', 'eight'],
  ] as const)('%s', async (state, ids) => {
    expect(await inState(state)).toBe(ids);
  });

  test('a deck that is off has nothing due, and its cards keep their other states', async () => {
    await setDeckOff('states', true);
    expect([await inState('due'), await inState('learning'), await inState('flagged')]).toEqual([
      '',
      'soon hours',
      'marked',
    ]);
    expect(await inState('new')).toBe('fresh skipped marked unmarked');
    expect(await inState('review')).toBe('ripe later paused seven eight');
    await setDeckOff('states', false);
  });
});

describe('the index', () => {
  const cachedDecks = async () => {
    const cache = await new Dexie('outlives-search').open();
    const ids = (await cache.table('chunks').toArray()).map(({ deckId }) => deckId);
    cache.close();
    return ids;
  };

  test('follows an edit and a removed card, and goes with its deck', async () => {
    const { deck, rows } = await addDeck('edited', [basic('a', 'teh'), basic('b', 'teh')]);
    expect(await found({ text: 'teh' })).toEqual(['a', 'b']);
    await db.cards.bulkPut([
      { ...rows[0], card: basic('a', 'mended') },
      { ...rows[1], retired: true },
    ]);
    await db.decks.put(withChangedCards(deck));
    expect([await found({ text: 'teh' }), await found({ text: 'mended' })]).toEqual([[], ['a']]);

    expect(await cachedDecks()).toContain('edited');
    await db.decks.update('edited', { deleted: true });
    await indexAllDecks();
    expect(await found({ text: 'mended' })).toEqual([]);
    expect(await cachedDecks()).not.toContain('edited');
  });

  test('once cached, serves a later launch without a card being read', async () => {
    const { deck } = await addDeck('cached', [basic('a', 'kept')]);
    await indexAllDecks();
    await db.cards.delete('cached/a');
    vi.resetModules();
    const { deckIndex } = await import('../../../src/lib/storage/search/deck-index');
    expect((await deckIndex(deck))[0].titles).toEqual(['kept']);
  });

  test('works on a disk too full to cache it', async () => {
    await addDeck('full', [basic('a', 'unsaved')]);
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    expect(await found({ text: 'unsaved' })).toEqual(['a']);
    expect(await cachedDecks()).not.toContain('full');
  });
});

test('a filter survives the address, and an unknown kind or state is left out', () => {
  const filter = { text: '&a + #b %', code: 'E0499', kind: 'fix', state: 'due', deck: 'a b' };
  expect(filterFromQuery(new URLSearchParams(filterToQuery(filter as CardFilter)))).toEqual(filter);
  expect(filterFromQuery(new URLSearchParams('kind=constructor&state=old'))).toEqual(NO_FILTER);
});

import { localMoment, type Moment } from '$lib/scheduling/study-day';
import type { Settings } from '$lib/scheduling/settings';
import { listDecks, type ListedDeck } from '$lib/storage/decks/deck-list';
import { readSettings } from '$lib/storage/database/preferences';
import type { CardFilter } from '$lib/storage/search/card-filter';
import {
  describeMatches,
  findCards,
  indexAllDecks,
  type Match,
} from '$lib/storage/search/find-cards';
import { describeStorageError } from '$lib/storage/database/storage-error';
import { storage } from '$lib/storage/database/storage-name';
import type { SearchReply, SearchRequest, Stretch } from './search-messages';

interface Search {
  id: number;
  matches: Match[];
  isComplete: boolean;
  now: Moment;
}

const REPORT_EVERY_MS = 100;

// Kept between searches: hundreds of decks are too many to read at every key.
let stored: Promise<[ListedDeck[], Settings]> | null = null;
let latestId = 0;
let search: Search | null = null;
let stretch: Stretch = { from: 0, to: 0 };
let isReporting = false;
let isReportOwed = false;

const reply = (message: SearchReply): void => postMessage(message);

addEventListener('message', ({ data: request }: MessageEvent<SearchRequest>) => {
  if (request.type === 'open') {
    storage.name = request.storageName;
    return;
  }
  if (request.type === 'reread') {
    stored = null;
    return;
  }
  if (request.type === 'index') {
    // A search meets the same failure, and reports it.
    indexAllDecks().then(
      (codes) => reply({ type: 'indexed', codes }),
      () => {},
    );
    return;
  }
  stretch = request.stretch;
  if (request.type === 'show') void report();
  else run(request.id, request.filter).catch((error: unknown) => fail(request.id, error));
});

async function run(id: number, filter: CardFilter): Promise<void> {
  latestId = id;
  search = null;
  const [decks, { rolloverHour }] = await (stored ??= Promise.all([listDecks(), readSettings()]));
  if (id !== latestId) return;
  const now = localMoment(Date.now(), rolloverHour);
  const mine: Search = { id, matches: [], isComplete: false, now };
  search = mine;
  let nextReport: ReturnType<typeof setTimeout> | undefined;
  for await (const matches of findCards(filter, decks, now)) {
    if (id !== latestId) return;
    if (matches.length === 0) continue;
    const isFirst = mine.matches.length === 0;
    mine.matches.push(...matches);
    // Waiting lets the first matches out, and the next key in, before the rest is searched.
    if (isFirst) await report();
    else
      nextReport ??= setTimeout(() => {
        nextReport = undefined;
        void report();
      }, REPORT_EVERY_MS);
  }
  clearTimeout(nextReport);
  mine.isComplete = true;
  await report();
}

/** One at a time: what is asked for meanwhile is answered by a single later report. */
async function report(): Promise<void> {
  isReportOwed = true;
  if (isReporting) return;
  isReporting = true;
  while (isReportOwed && search) {
    isReportOwed = false;
    const { id, matches, isComplete, now } = search;
    const [total, { from, to }] = [matches.length, stretch];
    await describeMatches(matches.slice(from, to)).then(
      (cards) => reply({ type: 'results', id, total, isComplete, from, cards, now }),
      (error: unknown) => fail(id, error),
    );
  }
  isReporting = false;
}

function fail(id: number, error: unknown): void {
  reply({ type: 'failed', id, cause: describeStorageError(error) });
}

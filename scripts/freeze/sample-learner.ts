import type { Card, CompilesCard } from '../../src/lib/cards/card';
import { BUILT_IN_PREFIX, type Deck } from '../../src/lib/cards/deck';
import { readingOf } from '../../src/lib/formats/reading';
import { contentHash } from '../../src/lib/formats/hash';
import type { LogEntry, Recording } from '../../src/lib/scheduling/log';
import { MemoryModel } from '../../src/lib/scheduling/memory-model';
import { DAY_MS, momentAt, type Moment } from '../../src/lib/scheduling/study-day';
import { installCourse } from '../../src/lib/storage/decks/course';
import { db } from '../../src/lib/storage/database/database';
import { setDeckOff } from '../../src/lib/storage/decks/decks';
import { removeDeck } from '../../src/lib/storage/decks/remove-deck';
import { importReadings } from '../../src/lib/storage/import/import-readings';
import { BULK } from '../../src/lib/storage/pages/bulk';
import { mergeEntries, setWeights } from '../../src/lib/storage/log/merge-log';
import * as own from '../../src/lib/storage/decks/own-decks';
import { readSettings, savePreference } from '../../src/lib/storage/database/preferences';
import { record } from '../../src/lib/storage/log/record';
import { undoLast } from '../../src/lib/storage/log/undo';

const now = (): Moment => momentAt(Date.now(), 60, 4);
let entryCount = 0;

async function act(cardKey: string, action: Recording['action']): Promise<void> {
  const id = `entry-${++entryCount}`;
  await record({ id, cardKey, action, now: now() }, new MemoryModel(await readSettings()));
}

/** Fills storage with every kind of card, row and log entry, through the app's own functions. */
export async function playSampleLearner(deck: Deck): Promise<void> {
  const course = { ...deck, id: BUILT_IN_PREFIX + deck.id };
  const decks = [{ id: course.id, version: 'frozen', url: '' }];
  await installCourse({ version: 'frozen', decks }, async () => course);

  const bytes = new TextEncoder().encode('<svg xmlns="http://www.w3.org/2000/svg"/>');
  const picture = { id: contentHash(bytes), type: 'image/svg+xml', bytes: bytes.buffer };
  await db.media.put(picture);
  const cloze: Card = {
    kind: 'cloze',
    id: 'gap',
    tags: ['größe'],
    front: { html: `<img src="media:${picture.id}"> […]` },
    back: { html: '所有権' },
  };
  const choice: Card = {
    kind: 'choice',
    id: 'pick',
    prompt: { html: 'Which is Copy?' },
    options: [
      { text: { html: 'u8' }, right: true },
      { text: { html: 'String' }, right: false },
    ],
    explanation: { html: '' },
  };
  for (const id of ['mine', 'deleted', 'off']) {
    await own.createDeck(id, { title: id, description: '', lesson: deck.lesson });
    await own.saveCards(id, id === 'mine' ? [...deck.cards, cloze, choice] : [choice]);
  }
  await own.saveCards('mine', [{ ...choice, id: 'removed' }]);
  await own.setCardDeleted('mine/removed', true);
  await own.setDeckDeleted('deleted', true);
  await setDeckOff('off', true);
  await savePreference('newPerDay', 7);
  await savePreference(`lesson-read:${course.id}`, true);
  await setWeights(new MemoryModel(await readSettings()).weights.with(2, 5));

  const { id, compiles, codes } = (deck.cards[0] as CompilesCard).programs[0];
  const programs = [{ id, compiles, codes, guess: false, right: true, firstSight: true }];
  const review = { type: 'review', grade: 'good', tookMs: 4000, phase: 'new' } as const;
  const answer = { kind: 'compiles', right: true, programs } as const;
  await act(`${course.id}/last-use`, { ...review, interval: { days: 3 }, answer });
  await act('mine/name-the-source', {
    ...review,
    grade: 'again',
    interval: { minutes: 1 },
    answer: { kind: 'fix', right: false, codes: ['E0106'] },
  });
  await act('mine/owns', { ...review, interval: { days: 3 } });
  await undoLast(now());
  await act('mine/gap', { ...review, interval: { days: 3 } });
  await act('mine/gap', { type: 'reset' });
  await act('mine/gap', { type: 'flag', on: true });
  await act('mine/pick', { type: 'suspend', on: true });
  await act(`${course.id}/owns`, { type: 'skip', untilDay: now().day + 1 });
  const memory = { stability: 20, difficulty: 5 };
  const due = { day: now().day + 20 };
  await act('mine/last-use', { type: 'reschedule', phase: 'review', due, memory });
  const link = (cardKey: string, to: string): LogEntry => ({
    type: 'link',
    to,
    cardKey,
    id: `link:${cardKey}>${to}`,
    order: Date.now(),
    ...now(),
  });
  await mergeEntries([link('deleted/pick', 'off/pick'), link('off/pick', 'deleted/pick')]);
  await playSinceVersion2(cloze);
}

/** A deck in pages, one that is removed for good, and the later kinds of entry and preference. */
async function playSinceVersion2(card: Card): Promise<void> {
  const earlier = momentAt(Date.now() - 3 * DAY_MS, 60, 4);
  const entry = { ...earlier, cardKey: 'paged/0', order: earlier.atMs };
  const review = { type: 'review', grade: 'good', tookMs: 1000, phase: 'new' } as const;
  const history: LogEntry[] = [
    { ...entry, ...review, id: 'paged-review', interval: { days: 9 } },
    { ...entry, type: 'seen', id: 'paged-seen', programs: ['a'] },
    { ...entry, type: 'clock', id: 'paged-clock', ahead: [] },
  ];
  const cards = ['0', '1', '2'].map((id) => ({ ...card, id }));
  const deck = { id: 'paged', title: 'paged', description: '', lesson: null, crates: [], cards };
  const decisions = { keepHistory: true, removeMissing: false, overwriteEdits: false, updates: [] };
  BULK.leastRows = 1;
  await importReadings([{ ...readingOf('sample', [deck]), history }], decisions);

  await own.createDeck('gone', { title: 'gone', description: '', lesson: null });
  await own.saveCards('gone', [card]);
  await own.setDeckDeleted('gone', true);
  await removeDeck('gone');
  await savePreference('minutesPerDay', 8);
}

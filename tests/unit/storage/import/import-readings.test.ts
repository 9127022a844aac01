import 'fake-indexeddb/auto';
import { beforeEach, describe, expect, test } from 'vitest';
import { readFile } from '../../../../src/lib/formats/read-file';
import { readingOf } from '../../../../src/lib/formats/reading';
import { renderMarkdown } from '../../../../src/lib/rendering/markdown';
import { writeFiles } from '../../../../src/lib/formats/write-file';
import { localMoment } from '../../../../src/lib/scheduling/study-day';
import { db } from '../../../../src/lib/storage/database/database';
import { readDeckExport } from '../../../../src/lib/storage/decks/deck-export';
import {
  importReadings,
  previewReadings,
} from '../../../../src/lib/storage/import/import-readings';
import { mergeEntries } from '../../../../src/lib/storage/log/merge-log';
import {
  saveCards,
  saveDeckDetails,
  setCardDeleted,
  setDeckDeleted,
} from '../../../../src/lib/storage/decks/own-decks';
import { expected, readSample } from '../../../support/anki';

const UNDECIDED = { keepHistory: false, removeMissing: false, overwriteEdits: false, updates: [] };
const WORDS = 'Front,Back\nder Hund,the dog\ndie Katze,the cat\ndas Pferd,the horse\n';
const OTHER_WORDS = 'Front,Back\nle soleil,sun\nla lune,moon\n';
const DECK =
  '---\nid: rules\ntitle: Rules\n---\n\nA lesson.\n\n## One {#a}\n\nA\n\n## Two {#b}\n\nB\n';

const reading = (text, name) => readFile(new TextEncoder().encode(text), name);
const store = async (text, name = 'words.csv', decisions = {}) =>
  (await importReadings([await reading(text, name)], { ...UNDECIDED, ...decisions }))[0].decks[0];
const everything = () => Promise.all(db.tables.map((table) => table.toArray()));
const shown = async (deckId) => (await readDeckExport(deckId, false)).decks[0].cards;
const backs = async (deckId) =>
  (await shown(deckId)).map(({ back }) => back.html.replace(/<.*?>/g, ''));
const queued = async (deckId) => (await db.loads.get(deckId)).cards;
const basic = (id, front, back) => ({
  kind: 'basic',
  id,
  front: renderMarkdown(front),
  back: renderMarkdown(back),
});
const review = (cardKey, atMs = Date.UTC(2025, 0, 10)) =>
  mergeEntries([
    {
      type: 'review',
      grade: 'easy',
      tookMs: 1000,
      interval: { days: 9 },
      phase: 'new',
      id: cardKey,
      cardKey,
      order: atMs,
      ...localMoment(atMs, 4),
    },
  ]);

beforeEach(() => Promise.all(db.tables.map((table) => table.clear())));

describe('importing again', () => {
  test('a preview writes nothing, and neither does the same file twice', async () => {
    const empty = await everything();
    const [preview] = await previewReadings([await reading(WORDS, 'words.csv')], UNDECIDED);
    expect(preview.decks[0].counts.added).toBe(3);
    expect(await everything()).toEqual(empty);

    await store(WORDS);
    const once = await everything();
    expect(await store(WORDS)).toMatchObject({ isUntouched: true, counts: { unchanged: 3 } });
    expect(await everything()).toEqual(once);
  });

  test('a mended typo keeps the progress, and the stamps of the other rows', async () => {
    await store(WORDS);
    const [dog, cat] = await shown('words');
    await review(`words/${dog.id}`);
    const [deckBefore, catBefore] = [
      await db.decks.get('words'),
      await db.cards.get(`words/${cat.id}`),
    ];

    const { counts } = await store(WORDS.replace('der Hund', 'der Hunde'));
    expect(counts).toMatchObject({ added: 0, changed: 1, unchanged: 2, missing: 0 });
    expect((await db.cards.get(`words/${dog.id}`)).card.front.html).toContain('Hunde');
    expect((await db.schedules.get(`words/${dog.id}`)).schedule.phase).toBe('review');
    expect(await db.cards.get(`words/${cat.id}`)).toEqual(catBefore);
    const deck = await db.decks.get('words');
    expect(deck.changedAtMs).toBe(deckBefore.changedAtMs);
    expect(deck.cardsRevision).toBeGreaterThan(deckBefore.cardsRevision);
  });

  test('missing cards stay unless the learner removes them, and come back with the file', async () => {
    await store(WORDS);
    const shorter = WORDS.replace('der Hund,the dog\n', 'die Maus,a mouse\n');
    expect((await store(shorter)).counts).toMatchObject({ added: 1, missing: 1 });
    expect(await backs('words')).toEqual(['the dog', 'the cat', 'the horse', 'a mouse']);

    await store(shorter, 'words.csv', { removeMissing: true });
    expect(await backs('words')).toEqual(['a mouse', 'the cat', 'the horse']);
    expect([await queued('words'), await db.cards.count()]).toEqual([3, 4]);

    await store(WORDS);
    expect([await queued('words'), await db.cards.count()]).toEqual([4, 4]);
  });

  test("the learner's edits, deletions and own cards stay unless they say otherwise", async () => {
    await store(DECK, 'rules.md');
    await saveCards('rules', [basic('a', 'One', 'Mine'), basic('own', 'Three', 'C')]);
    await setCardDeleted('rules/b', true);
    await saveDeckDetails('rules', { title: 'My rules', description: '', lesson: null });
    const edited = await everything();

    const summary = await store(DECK, 'rules.md', { removeMissing: true });
    expect(summary).toMatchObject({ details: 'edited', counts: { edited: 2, missing: 0 } });
    expect(await everything()).toEqual(edited);

    await store(DECK, 'rules.md', { overwriteEdits: true, removeMissing: true });
    expect(await backs('rules')).toEqual(['A', 'B', 'C']);
    expect((await db.decks.get('rules')).title).toBe('Rules');
  });

  test('a deleted deck is restored with its progress', async () => {
    await store(DECK, 'rules.md');
    await review('rules/a');
    await setDeckDeleted('rules', true);
    expect(await queued('rules')).toBe(0);
    expect((await store(DECK, 'rules.md')).action).toBe('restore');
    expect(await db.loads.get('rules')).toMatchObject({ cards: 2, seen: 1 });
  });

  test('a table leaves the lesson of its deck alone', async () => {
    await store(DECK, 'rules.md');
    await store('Front,Back\nOne,A\nThree,C\n', 'rules.csv');
    expect(await db.decks.toArray()).toMatchObject([
      { title: 'Rules', lesson: { markdown: 'A lesson.' } },
    ]);
  });
});

describe('which deck a file goes into', () => {
  test('other cards under the same name stand beside the deck, and are found again', async () => {
    await store(WORDS);
    expect(await store(OTHER_WORDS)).toMatchObject({
      id: 'words.2',
      title: 'words (2)',
      relative: { isAlike: false, cardCount: 3 },
    });
    const both = await everything();
    await store(OTHER_WORDS);
    await store(WORDS);
    expect(await everything()).toEqual(both);
  });

  test('the learner can put them into the deck instead', async () => {
    await store(WORDS);
    await store(OTHER_WORDS, 'words.csv', { updates: [{ words: true }] });
    expect([await db.decks.count(), await queued('words')]).toEqual([1, 5]);
  });

  test('a second download updates the first, but a next chapter does not', async () => {
    await store(WORDS);
    expect(await store(`${WORDS}die Maus,a mouse\n`, 'words (1).csv')).toMatchObject({
      id: 'words',
      title: 'words',
    });
    const translated = WORDS.replaceAll('the ', 'a ');
    expect(await store(translated, 'words 2.csv')).toMatchObject({
      id: 'words-2',
      action: 'create',
    });
  });

  test('two files of one name in one import make two decks', async () => {
    await importReadings(
      [await reading(WORDS, 'words.csv'), await reading(OTHER_WORDS, 'words.csv')],
      UNDECIDED,
    );
    expect([await queued('words'), await queued('words.2')]).toEqual([3, 2]);
  });

  test('no file writes to a built-in deck', async () => {
    const { decks } = await reading(DECK, 'rules.md');
    const forged = readingOf('forged', [{ ...decks[0], id: 'course:references' }]);
    await expect(importReadings([forged], UNDECIDED)).rejects.toThrow('cannot have the deck id');
    expect(await db.decks.count()).toBe(0);
  });

  test('hundreds of decks go in as one transaction', async () => {
    const { decks } = await reading(DECK, 'rules.md');
    const many = Array.from({ length: 250 }, (_, at) => ({ ...decks[0], id: `d${at}` }));
    await importReadings([readingOf('many', many)], UNDECIDED);
    expect(await queued('*')).toBe(500);
  });
});

describe('history', () => {
  const reviewCount = async () =>
    (await db.log.toArray()).filter(({ type }) => type === 'review').length;
  const ankiReviews = expected.cards
    .flatMap(({ reviews }) => reviews)
    .filter(({ button }) => button > 0).length;

  test('is taken only when asked for, and only once', async () => {
    const sample = await readSample('modern.apkg');
    await importReadings([sample], UNDECIDED);
    expect(await reviewCount()).toBe(0);
    for (const added of [ankiReviews, 0]) {
      const [summary] = await importReadings([sample], { ...UNDECIDED, keepHistory: true });
      expect([summary.reviews, await reviewCount()]).toEqual([added, ankiReviews]);
    }
  });

  test('follows its cards into a separate copy', async () => {
    const sample = await readSample('modern.apkg');
    await importReadings([sample], { ...UNDECIDED, keepHistory: true });
    const apart = Object.fromEntries(sample.decks.map(({ id }) => [id, false]));
    await importReadings([sample], { ...UNDECIDED, keepHistory: true, updates: [apart] });
    expect(await reviewCount()).toBe(2 * ankiReviews);
  });

  test('is not doubled by an export that comes back', async () => {
    const sample = await readSample('modern.apkg');
    await importReadings([sample], { ...UNDECIDED, keepHistory: true });
    const { id, cards } = sample.decks[0];
    await review(`${id}/${cards[0].id}`);
    const [file] = await writeFiles('apkg', await readDeckExport(id, true));
    const [summary] = await importReadings([await readFile(file.bytes, file.fileName)], {
      ...UNDECIDED,
      keepHistory: true,
    });
    expect(summary.decks).toMatchObject([{ id, counts: { added: 0 } }]);
    expect(await reviewCount()).toBe(ankiReviews + 1);
  });
});

test('a cancellation at any step leaves nothing behind', async () => {
  const sample = await readSample('modern.apkg');
  const empty = await everything();
  for (let stopAt = 1; ; stopAt++) {
    const controller = new AbortController();
    let steps = 0;
    const onProgress = (done) => ++steps === stopAt && done < 1 && controller.abort();
    const watch = { signal: controller.signal, onProgress };
    if (
      await importReadings([sample], { ...UNDECIDED, keepHistory: true }, watch).catch(() => null)
    ) {
      expect(stopAt).toBeGreaterThan(2 * sample.decks.length);
      break;
    }
    expect(await everything()).toEqual(empty);
  }
});

import {
  DECK,
  entry,
  keyOf,
  noon,
  retrievability,
  review,
  scheduled,
  startWith,
  times,
  TODAY,
  verdict,
} from './history';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { seededRandom } from '$lib/cards/random';
import { countMemory } from '$lib/scheduling/cohorts';
import type { LogEntry } from '$lib/scheduling/log';
import { MemoryModel } from '$lib/scheduling/memory-model';
import { accuracyOf } from '$lib/scheduling/progress/accuracy';
import { calendarWeeks, dueAhead, lastMonth, streaks } from '$lib/scheduling/progress/habit';
import { expectedRecall, recallByDeck } from '$lib/scheduling/progress/recall';
import { NEW_SCHEDULE } from '$lib/scheduling/schedule';
import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
import { db } from '$lib/storage/database/database';
import { setDeckOff } from '$lib/storage/decks/decks';
import { mergeEntries, setWeights } from '$lib/storage/log/merge-log';
import { readProgress } from '$lib/storage/study/progress';
import { duration } from '../../../src/routes/progress/figures';

const model = new MemoryModel(DEFAULT_SETTINGS);

async function progressAfter(entries: LogEntry[]) {
  await mergeEntries(entries);
  return readProgress(noon(TODAY).atMs);
}

const accuracyAfter = async (answers: ReturnType<typeof verdict>[]) =>
  accuracyOf((await progressAfter(answers.map((answer) => review(0, TODAY, { answer })))).tallies);

beforeEach(() => startWith(6));

describe('recall', () => {
  test('is the sum of the retrievabilities of the cards seen', async () => {
    const { decks, seasons } = await progressAfter([
      scheduled(0, TODAY, 3, TODAY + 3),
      // By the definition of stability, these two are at 90%.
      scheduled(1, TODAY - 10, 10, TODAY),
      scheduled(2, TODAY - 200, 200, TODAY),
      scheduled(3, TODAY - 50, 1, TODAY - 49),
    ]);
    expect(decks[0].load).toMatchObject({ cards: 6, seen: 4 });
    expect(recallByDeck(seasons, TODAY, model).get(DECK)).toBeCloseTo(
      1 + 0.9 + 0.9 + retrievability(50, 1),
      6,
    );
  });

  test.each([0, 30, 1000])('of 50,000 cards is within half a point, %i days on', (later) => {
    const random = seededRandom('recall');
    const cohorts = {};
    let exact = 0;
    for (let card = 0; card < 50_000; card++) {
      const stability = 0.1 * 20_000 ** random();
      const day = TODAY - Math.floor(random() * (1 + 2 * stability));
      const seen = { memory: { stability, difficulty: 5 }, lastReview: { day, atMs: 0 } };
      countMemory(cohorts, { ...NEW_SCHEDULE, ...seen }, 1);
      exact += retrievability(TODAY + later - day, stability);
    }
    expect(Math.abs(expectedRecall(cohorts, TODAY + later, model) - exact)).toBeLessThan(250);
    expect(Object.keys(cohorts).length).toBeLessThan(100);
  });
});

describe('accuracy', () => {
  test('by code counts programs and fixes, weakest first, and hides a code with few answers', async () => {
    const { byCode } = await accuracyAfter([
      ...times(10, (at) => verdict(false, at >= 8, { codes: ['E0597'] })),
      ...times(6, () => verdict(false, true, { codes: ['E0499', 'E0597'] })),
      ...times(4, () => ({ kind: 'fix' as const, right: true, codes: ['E0499'] })),
      ...times(9, () => verdict(false, true, { codes: ['E0382'] })),
      ...times(10, () => verdict(false, false)),
      ...times(10, () => verdict(true, false)),
    ]);
    expect(byCode).toEqual([
      { code: 'E0499', score: [10, 4] },
      { code: 'E0597', score: [16, 8] },
      { code: '', score: [10, 10] },
    ]);
  });

  test('by kind trusts the app over the grade, and the grade where the learner judges', async () => {
    const { tallies } = await progressAfter([
      ...times(10, (at) => review(0, TODAY, { answer: verdict(true, at < 3) })),
      ...times(12, (at) =>
        review(1, TODAY - 1, {
          grade: at < 3 ? 'again' : 'hard',
          answer: { kind: 'basic', right: null },
        }),
      ),
      // Imported history says nothing of what was answered.
      ...times(20, () => review(2, TODAY)),
    ]);
    expect(accuracyOf(tallies).byKind).toEqual([
      { kind: 'compiles', score: [10, 3] },
      { kind: 'basic', score: [12, 9] },
    ]);
  });

  test('on first sight leaves out programs seen before, and counts a wrong line as wrong', async () => {
    const { firstSight } = await accuracyAfter([
      verdict(true, true, { firstSight: true }),
      verdict(false, false, { firstSight: true, right: false }),
      verdict(false, null, { firstSight: true }),
      verdict(true, true),
    ]);
    expect(firstSight).toEqual([3, 1]);
  });

  // Of 20 each: 18 against 10 is 2.8 standard errors, and 16 against 12 is 1.4.
  test.each([
    [18, 10, 20, 'accepts-bad'],
    [10, 18, 20, 'rejects-good'],
    [16, 12, 20, 'neither'],
    [20, 20, 20, 'neither'],
    [9, 0, 9, null],
  ])(
    '%i good and %i bad programs right, of %i each, is a lean of %s',
    async (good, bad, each, lean) => {
      const accuracy = await accuracyAfter([
        ...times(each, (at) => verdict(true, at < good)),
        ...times(each, (at) => verdict(false, at >= bad)),
        ...times(30, () => verdict(false, null)),
      ]);
      expect(accuracy).toMatchObject({
        lean,
        goodPrograms: [each, good],
        badPrograms: [each, bad],
      });
    },
  );
});

describe('the weakest rules', () => {
  const answers = (card: number, marks: string) =>
    [...marks].map((mark) => review(card, TODAY - 1, { answer: verdict(true, mark === '+') }));
  const weakest = async (entries: LogEntry[]) =>
    (await progressAfter(entries)).weakRules.map(({ title }) => title.html);

  test('are the three missed most in their last five answers', async () => {
    const marks = ['--', '+-+--', '------', '-----+++++', '+----', '-'];
    const entries = marks.flatMap((mark, card) => answers(card, mark));
    expect(await weakest(entries)).toEqual(['Rule 2', 'Rule 4', 'Rule 1']);
  });

  test('leave out a single miss, and cards suspended, reset or switched off', async () => {
    const entries = [
      ...answers(0, '+-'),
      ...[1, 2, 3].flatMap((card) => answers(card, '--')),
      entry(1, TODAY, { type: 'suspend', on: true }),
      entry(2, TODAY, { type: 'reset' }),
    ];
    expect(await weakest(entries)).toEqual(['Rule 3']);
    await setDeckOff(DECK, true);
    expect(await weakest([])).toEqual([]);
  });
});

describe('days', () => {
  test.each([
    [[], 0, 0],
    [[8, 9, 10], 3, 3],
    [[8, 9], 2, 2],
    [[7, 8], 0, 2],
    [[1, 2, 3, 4, 9, 10], 2, 4],
  ])('on day 10, study on %j is a streak of %i, and %i at most', (days, current, longest) => {
    expect(streaks(days, 10)).toEqual({ current, longest });
  });

  test('a streak may be longer than the calendar, and follows the stored days', async () => {
    const atOneInstant = times(130, (ago) => ({ ...review(0, TODAY), day: TODAY - ago }));
    const { studyDays, tallies } = await progressAfter([...atOneInstant, review(0, TODAY + 400)]);
    expect(streaks(studyDays, TODAY).current).toBe(130);
    expect(tallies).toHaveLength(17 * 7);
  });

  test('the calendar runs from a Monday to today', async () => {
    const { tallies } = await progressAfter([
      review(0, TODAY),
      review(1, TODAY),
      review(0, TODAY - 3),
    ]);
    const weeks = calendarWeeks(tallies, TODAY);
    expect(weeks.map((week) => week.length)).toEqual([...times(16, () => 7), 4]);
    expect(weeks[16].map(({ answers }) => answers)).toEqual([1, 0, 0, 2]);
  });

  test('retention counts only reviews of the last 30 days, and time counts every answer', async () => {
    const { tallies } = await progressAfter([
      review(0, TODAY - 30, { grade: 'again' }),
      review(0, TODAY - 29, { grade: 'hard', tookMs: 5000 }),
      review(1, TODAY, { grade: 'again', tookMs: 20_000 }),
      review(1, TODAY, { phase: 'relearning', tookMs: 4000 }),
      review(2, TODAY, { phase: 'new', grade: 'again', tookMs: 1000 }),
      review(3, TODAY, { grade: 'easy', tookMs: 2000 }),
    ]);
    expect(lastMonth(tallies, TODAY)).toEqual({
      studyDays: 2,
      tookMs: 32_000,
      todayMs: 27_000,
      retention: [3, 2],
    });
  });

  test('the reviews ahead are today and 29 days more, with the overdue apart', async () => {
    const dueIn = [-5, 0, 2, 2, 29, 30];
    const { wholeLoad } = await progressAfter(
      dueIn.map((days, card) => scheduled(card, TODAY - 9, 9, TODAY + days)),
    );
    expect(dueAhead(wholeLoad, TODAY)).toEqual({
      overdue: 1,
      days: [1, 0, 2, ...times(26, () => 0), 1],
    });
  });

  test('times read as hours and minutes', () => {
    expect([0, 9000, 89_000, 3_599_000, 7_500_000].map(duration)).toEqual([
      '0 min',
      '< 1 min',
      '1 min',
      '1 h',
      '2 h 5 min',
    ]);
  });
});

describe('the running sums', () => {
  const sums = async () => ({
    loads: await db.loads.toArray(),
    seasons: await db.seasons.toArray(),
    tallies: await db.tallies.toArray(),
    weak: await db.schedules.orderBy('weakness').primaryKeys(),
  });

  test('after merges in any order, undos and new weights, equal those of the surviving reviews', () => {
    const step = fc.record({
      card: fc.nat(2),
      ago: fc.nat(150),
      compiles: fc.boolean(),
      guess: fc.constantFrom(true, false, null),
      isUndone: fc.boolean(),
    });
    const weights = model.weights.map((weight) => weight * 1.1);
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 6, maxLength: 14 }),
      async (steps) => {
        const reviews = steps.map(({ card, ago, compiles, guess }) =>
          review(card, TODAY - ago, {
            grade: guess === compiles ? 'good' : 'again',
            answer: verdict(compiles, guess, {
              codes: compiles ? [] : [`E${card}`],
              firstSight: ago < 9,
            }),
          }),
        );
        await startWith(3);
        for (const one of reviews) await mergeEntries([one]);
        await setWeights(weights);
        await mergeEntries(
          steps.flatMap(({ card, isUndone }, at) =>
            isUndone ? entry(card, TODAY, { type: 'undo', target: reviews[at].id }) : [],
          ),
        );
        const piecemeal = await sums();

        await startWith(3);
        await setWeights(weights);
        await mergeEntries(reviews.filter((_, at) => !steps[at].isUndone));
        expect(piecemeal).toEqual(await sums());
      },
    );
    return fc.assert(property, { numRuns: 20 });
  });

  test('spare the page any read of the log, and read of the course only its schedules and weakest cards', async () => {
    await mergeEntries(times(12, (at) => review(at % 6, TODAY, { answer: verdict(true, false) })));
    const read = vi.fn((row) => row);
    const tables = [db.log, db.cards, db.schedules];
    for (const table of tables) table.hook('reading', read);
    await readProgress(noon(TODAY).atMs);
    for (const table of tables) table.hook('reading').unsubscribe(read);
    const keys = read.mock.calls.map(([row]) => row.key).sort();
    const [schedules, weakest] = [
      [0, 1, 2, 3, 4, 5],
      [3, 3, 4, 4, 5, 5],
    ];
    expect(keys).toEqual([...schedules, ...weakest].sort().map(keyOf));
  });
});

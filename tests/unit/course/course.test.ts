import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { combinationCount } from '$lib/cards/fix/attempt';
import { borrowStory } from '$lib/cards/borrow-story';
import {
  currentTurn,
  giveLine,
  giveVerdict,
  roundAnswer,
  startRound,
} from '$lib/cards/compiles/round';
import { markedLines } from '$lib/cards/diagnostic';
import { checkFix, choose, fixAnswer, startFix } from '$lib/cards/fix/round';
import { seededRandom } from '$lib/cards/random';
import { programsOf } from '$lib/cards/kinds';
import { codeLines } from '$lib/ui/code/code-lines';
import { errorMeaning } from '$lib/ui/code/error-meanings';
import { readCourse } from '../../../scripts/build/course';

const decks = readCourse();
const cards = decks.flatMap((deck) => deck.cards);
const compilesCards = cards.filter((card) => card.kind === 'compiles');
const fixCards = cards.filter((card) => card.kind === 'fix');
const programs = compilesCards.flatMap((card) => card.programs);
const failures = [
  ...programs.flatMap(({ code, errors }) => errors.map((error) => ({ text: code.text, error }))),
  ...fixCards.flatMap((card) =>
    programsOf(card).flatMap(({ text }, at) =>
      card.outcomes[at].errors.map((error) => ({ text, error: card.errors[error] })),
    ),
  ),
];

test('a deck edited after its lock was built is refused, with no need of Rust', () => {
  const folder = mkdtempSync(join(tmpdir(), 'decks-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync('decks', folder, { recursive: true, filter: (path) => !/\b(0[2-9]|1\d)-/.test(path) });
  const deck = join(folder, '01-references.md');
  writeFileSync(deck, readFileSync(deck, 'utf8').replace('fn ', 'pub fn '));
  expect(() => readCourse(folder)).toThrow('the lock is stale');
});

test('the course is as large as promised', () => {
  expect(decks).toHaveLength(12);
  expect(compilesCards.length).toBeGreaterThanOrEqual(150);
  expect(programs.length).toBeGreaterThanOrEqual(500);
  expect(fixCards.filter((card) => combinationCount(card) >= 6).length).toBeGreaterThanOrEqual(90);
});

test.each(decks)('$title has a lesson, and both kinds among its first ten cards', (deck) => {
  expect(deck.lesson!.html).toContain('doc.rust-lang.org');
  expect(deck.cards.length).toBeGreaterThanOrEqual(20);
  expect(new Set(deck.cards.slice(0, 10).map(({ kind }) => kind)).size).toBe(2);
});

test('no released card id is lost', () => {
  const released = readFileSync('tests/fixtures/card-ids.txt', 'utf8').trim().split('\n');
  const current = decks.flatMap((deck) => deck.cards.map(({ id }) => `${deck.id}/${id}`));
  // A card that is retired on purpose keeps its line, with " retired" after it.
  expect(released.filter((line) => !line.endsWith(' retired')).sort()).toEqual(current.sort());
  expect(new Set(released.map((line) => line.split(' ')[0])).size).toBe(released.length);
});

test('the locks hold no path of the machine that built them', () => {
  const text = JSON.stringify(decks);
  expect(text).not.toMatch(/\/(home|root|tmp|Users|rustc)\/|\.cargo|\.rustup|program_\d/);
  expect(text).not.toContain(`${homedir()}/.`);
});

test('the table in the docs is true', () => {
  const rows = readFileSync('docs/course.md', 'utf8')
    .split('\n')
    .filter((line) => /^\| (\d+\.|All)/.test(line))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const figures = (cards) =>
    [
      cards.filter(({ kind }) => kind === 'compiles').length,
      cards.filter(({ kind }) => kind === 'fix').length,
      cards.flatMap(programsOf).length,
    ].map((count) => count.toLocaleString('en'));
  expect(rows).toEqual([
    ...decks.map((deck, at) => [
      `${at + 1}. ${deck.title}`,
      deck.description,
      ...figures(deck.cards),
    ]),
    ['All', '', ...figures(cards)],
  ]);
});

describe('for every error of every program and attempt', () => {
  test('its code has a sentence of our own', () => {
    const codes = new Set(failures.flatMap(({ error }) => error.code ?? []));
    expect([...codes].filter((code) => !errorMeaning(code))).toEqual([]);
  });

  test("the map keeps the program's text, underlines something and shows each label", () => {
    for (const { text, error } of failures) {
      const lines = codeLines([{ text, colours: ' '.repeat(text.length) }], error.spans);
      const runs = lines.map(({ chunks }) => chunks.flatMap(({ runs }) => runs));
      expect(runs.map((line) => line.map((run) => run.text).join('')).join('\n')).toBe(text);
      expect(
        runs.flat().some((run) => run.underline),
        error.rendered,
      ).toBe(true);
      expect(lines.flatMap(({ labels }) => labels.map((label) => label.text)).sort()).toEqual(
        error.spans.flatMap(({ label }) => label || []).sort(),
      );
    }
  });

  test('there is a bar if rustc names a later use of a borrow, and it joins lines that rustc marks', () => {
    for (const { error } of failures) {
      const story = borrowStory(error);
      if (/borrow later used/.test(error.rendered)) expect(story, error.rendered).not.toBeNull();
      if (['E0106', 'E0277', 'E0310', 'E0382'].includes(error.code!)) expect(story).toBeNull();
      if (!story) continue;
      expect(markedLines([error])).toEqual(
        expect.arrayContaining([story.start, story.end, story.clash ?? story.start]),
      );
    }
  });
});

describe('guessing', () => {
  const REVIEWS_PER_CARD = 200;
  const passRate = (name: string, cards, passes) => {
    const random = seededRandom(name);
    const reviews = cards.flatMap((card) =>
      Array.from({ length: REVIEWS_PER_CARD }, () => passes(card, random)),
    );
    return reviews.filter(Boolean).length / reviews.length;
  };
  const always = (verdict: boolean) => (card, random) => {
    let round = startRound(card, {}, random);
    while (round.step === 'verdict') round = giveVerdict(round, verdict, random);
    const lines = currentTurn(round)
      .program.code.text.split('\n')
      .flatMap((text, at) => (text.trim() ? at + 1 : []));
    return roundAnswer(giveLine(round, lines[Math.floor(random() * lines.length)])).right;
  };
  const randomSlots = (card, random) => {
    const round = card.slots.reduce(
      (round, { choices }, slot) => choose(round, slot, Math.floor(random() * choices.length)),
      startFix(card),
    );
    return fixAnswer(checkFix(round)).right;
  };

  test.each([
    ['Always "Compiles"', compilesCards, always(true)],
    [`Always "Doesn't compile", with a random line`, compilesCards, always(false)],
    ['Random slot choices', fixCards, randomSlots],
  ])('%s passes at most three reviews in ten, as the docs say', (name, cards, passes) => {
    const rate = passRate(name, cards, passes);
    expect(rate).toBeLessThanOrEqual(0.3);
    const row = readFileSync('docs/course.md', 'utf8')
      .split('\n')
      .find((line) => line.includes(name));
    expect(row?.split('|')[2].trim()).toBe(`${Math.round(rate * 100)}%`);
  });
});

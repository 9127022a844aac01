import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { ruleKeys } from '$lib/cards/compiles/checkpoint';
import { scenesOf } from '$lib/cards/compiles/scenes';
import { puzzlesOf } from '$lib/cards/fix/puzzles';
import { borrowStory } from '$lib/cards/borrow-story';
import { markedLines } from '$lib/cards/diagnostic';
import { programsOf } from '$lib/cards/kinds';
import { codeLines } from '$lib/ui/code/code-lines';
import { errorMeaning } from '$lib/ui/code/error-meanings';
import { readCheckpoints, readCourse } from '../../../scripts/build/course';

const decks = readCourse();
const cards = decks.flatMap((deck) => deck.cards);
const compilesCards = cards.filter((card) => card.kind === 'compiles');
const fixCards = cards.filter((card) => card.kind === 'fix');
const puzzles = fixCards.flatMap(puzzlesOf);
const checkpointDecks = readCheckpoints();
const checkpoints = checkpointDecks.flatMap((deck) => deck.cards);
const failures = [...cards, ...checkpoints]
  .flatMap(programsOf)
  .flatMap(({ text, result }) => result.errors.map((error) => ({ text, error })));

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
  expect(cards.length).toBeGreaterThanOrEqual(310);
  for (const card of compilesCards) {
    const compiling = card.programs.filter(({ compiles }) => compiles).length;
    expect(scenesOf(card).length, card.id).toBeGreaterThanOrEqual(4);
    expect(Math.min(compiling, card.programs.length - compiling), card.id).toBeGreaterThanOrEqual(
      8,
    );
  }
  expect(fixCards.filter((card) => puzzlesOf(card).length < 3)).toEqual([]);
});

test('the rarer errors about lifetimes are each asked', () => {
  const asked = cards.flatMap(programsOf).flatMap(({ claim }) => claim?.codes ?? []);
  const wanted = [195, 207, 311, 381, 384, 478, 491, 500, 501, 510, 524, 581, 582, 637, 713, 794];
  expect(wanted.filter((number) => !asked.includes(`E0${number}`))).toEqual([]);
});

test('two thirds of the recommended fixes change a lifetime', () => {
  const lifetimes = ({ text }) => text.match(/'[a-z_]\w*\b(?!')/g)?.join() ?? '';
  const changing = puzzles.filter(({ slots }) =>
    slots.some(
      ({ choices, recommended }) => lifetimes(choices[0]) !== lifetimes(choices[recommended]),
    ),
  );
  expect(changing.length / puzzles.length).toBeGreaterThanOrEqual(2 / 3);
});

test('checkpoints give 160 programs, half of each verdict, and enough for a test after one deck', () => {
  const verdicts = checkpoints.flatMap(({ programs }) => programs.map(({ compiles }) => compiles));
  expect(verdicts.length).toBeGreaterThanOrEqual(160);
  expect(verdicts.filter(Boolean).length * 2).toBe(verdicts.length);
  expect(checkpointDecks[0].cards.length).toBeGreaterThanOrEqual(10);
});

test('a checkpoint joins two or three rules that have been taught by then', () => {
  checkpointDecks.forEach(({ cards }, at) => {
    const taught = decks
      .slice(0, at + 1)
      .flatMap(({ id, cards }) => cards.map((card) => `${id}/${card.id}`));
    for (const card of cards) {
      expect([2, 3], card.id).toContain(ruleKeys(card).length);
      expect(
        ruleKeys(card).filter((key) => !taught.includes(key)),
        card.id,
      ).toEqual([]);
    }
  });
});

test.each(decks)('$title has a lesson, and both kinds among its first ten cards', (deck) => {
  expect(deck.lesson!.html).toContain('doc.rust-lang.org');
  expect(deck.cards.length).toBeGreaterThanOrEqual(20);
  expect(new Set(deck.cards.slice(0, 10).map(({ kind }) => kind)).size).toBe(2);
});

test('no released card id is lost', () => {
  const released = readFileSync('tests/fixtures/card-ids.txt', 'utf8').trim().split('\n');
  const current = [...decks, ...checkpointDecks].flatMap((deck) =>
    deck.cards.map(({ id }) => `${deck.id}/${id}`),
  );
  // A card that is retired on purpose keeps its line, with " retired" after it.
  expect(released.filter((line) => !line.endsWith(' retired')).sort()).toEqual(current.sort());
  expect(new Set(released.map((line) => line.split(' ')[0])).size).toBe(released.length);
});

test('the locks hold no path of the machine that built them', () => {
  const text = JSON.stringify([decks, checkpoints]);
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

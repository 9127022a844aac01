import { describe, expect, test } from 'vitest';
import { suggestedGrade } from '$lib/cards/answer';
import { allAttempts, judgeAttempt, recommendedAttempt } from '$lib/cards/fix/attempt';
import { choiceAnswer } from '$lib/cards/choice/round';
import {
  currentTurn,
  giveLine,
  giveVerdict,
  roundAnswer,
  startRound,
} from '$lib/cards/compiles/round';
import { checkFix, choose, fixAnswer, showFix, startFix } from '$lib/cards/fix/round';
import { seededRandom } from '$lib/cards/random';
import { addedLines, lineDiff, twinOf } from '$lib/cards/compiles/twin';

const code = (text: string) => ({ text, colours: ' '.repeat(text.length) });
const span = (line: number, endLine = line) => ({ line, endLine });
const error = {
  spans: [span(2), span(4, 5)],
  notes: [{ level: 'help', spans: [span(1)] }],
};
const program = (id: string, compiles: boolean, text = id) => ({
  id,
  compiles,
  code: code(text),
  codes: [],
  errors: compiles ? [] : [error],
});
const [HEADS, TAILS] = [() => 0, () => 0.9];

describe('a compiles card', () => {
  const card = {
    programs: [program('good', true), ...['a', 'b', 'c'].map((id) => program(id, false))],
  };

  test('draws each verdict half the time, whatever its mix of programs', () => {
    const random = seededRandom('coin');
    const draws = Array.from({ length: 2000 }, () => currentTurn(startRound(card, {}, random)));
    expect(draws.filter((turn) => turn.program.compiles).length / 2000).toBeCloseTo(0.5, 1);
  });

  test('shows the program of that verdict that was seen longest ago', () => {
    expect(currentTurn(startRound(card, { a: 9, b: 3, c: 5 }, TAILS)).program.id).toBe('b');
    expect(currentTurn(startRound(card, { a: 9, b: 3 }, TAILS)).program.id).toBe('c');
  });

  test('accepts any line that rustc labels, and not one that it only suggests editing', () => {
    const round = giveVerdict(startRound(card, {}, TAILS), false, TAILS);
    const grades = [1, 2, 3, 4, 5, null].map((line) =>
      suggestedGrade(roundAnswer(giveLine(round, line))),
    );
    expect(grades).toEqual(['again', 'good', 'again', 'good', 'good', 'again']);
  });

  test('follows a right "Compiles" with another program, which must be right too', () => {
    const round = giveVerdict(startRound(card, {}, HEADS), true, HEADS);
    expect(round.step).toBe('verdict');
    expect(currentTurn(round).program.id).not.toBe('good');
    expect(roundAnswer(giveVerdict(round, true, HEADS))).toMatchObject({
      right: false,
      programs: [{ right: true, firstSight: true }, { right: false }],
    });
  });

  test.each([false, null])('ends at once on the guess %s for a program that compiles', (guess) => {
    const round = giveVerdict(startRound(card, {}, HEADS), guess, HEADS);
    expect([round.step, suggestedGrade(roundAnswer(round))]).toEqual(['done', 'again']);
  });
});

describe('a fix card', () => {
  const card = {
    slots: [{ choices: ['a', 'b', 'c', 'd'].map(code), recommended: 1 }],
    codes: [],
    errors: [error],
    outcomes: [{ errors: [0] }, { errors: [] }, { errors: [] }, { errors: [0] }],
    checkedBy: '1.95.0',
  };
  const tryChoice = (round, choice: number) => checkFix(choose(round, 0, choice));

  test('accepts a valid fix that is not the recommended one', () => {
    const round = tryChoice(startFix(card), 2);
    expect([round.step, fixAnswer(round).right]).toEqual(['solved', true]);
  });

  test('suggests Again when it is solved after a failed check, or shown', () => {
    const round = tryChoice(tryChoice(startFix(card), 3), 1);
    expect([round.step, suggestedGrade(fixAnswer(round))]).toEqual(['solved', 'again']);
    expect(suggestedGrade(fixAnswer(showFix(startFix(card))))).toBe('again');
  });

  test("drops rustc's message when the attempt changes", () => {
    expect(choose(tryChoice(startFix(card), 3), 0, 1).result).toBeNull();
  });

  test('that no compiler has seen never calls another fix wrong', () => {
    const unchecked = { ...card, checkedBy: null, outcomes: [] };
    expect(recommendedAttempt(unchecked)).toEqual([1]);
    expect(
      allAttempts(unchecked).map((attempt) => judgeAttempt(unchecked, attempt).verdict),
    ).toEqual(['fails', 'compiles', 'unchecked', 'unchecked']);
    expect(fixAnswer(showFix(tryChoice(startFix(unchecked), 2))).right).toBeNull();
  });
});

test('a choice card wants every right option and no other', () => {
  const card = { options: [true, false, true].map((right) => ({ right })) };
  expect([[2, 0], [0], [0, 1, 2]].map((picked) => choiceAnswer(card, picked).right)).toEqual([
    true,
    false,
    false,
  ]);
});

describe('the twin', () => {
  test('is the nearest program with the other verdict', () => {
    const shown = program('shown', false, 'a\nb c d\ne');
    const programs = [
      shown,
      program('same verdict', false, 'a\nb c x\ne'),
      program('two lines', true, 'x\nb c d\nx'),
      program('three words', true, 'a\nx y z\ne'),
      program('one word', true, 'a\nb x d\ne'),
    ];
    expect(twinOf({ programs }, shown)!.id).toBe('one word');
    expect(twinOf({ programs: [shown] }, shown)).toBeNull();
  });

  test('differs by numbered lines', () => {
    const [from, to] = [code('a\nb\nc'), code('a\nc\nd')];
    expect(
      lineDiff(from, to).map(({ change, number, text }) => `${change} ${number} ${text}`),
    ).toEqual(['same 1 a', 'removed 2 b', 'same 2 c', 'added 3 d']);
    expect(addedLines(from, to)).toEqual([3]);
  });
});

import { expect, test } from 'vitest';
import { seededRandom } from '$lib/cards/random';
import { drawQuestions, isTestDue } from '$lib/scheduling/self-test';

const deckOf = (cards: number) => ({
  id: 'course:d',
  cards: Array.from({ length: cards }, (_, at) => ({
    id: `c${at}`,
    programs: [true, false].map((compiles) => ({ id: `${at} ${compiles}`, compiles })),
  })),
});
const taken = (questions, answers = questions.length) => ({
  day: 0,
  questions,
  right: Array(answers).fill(true),
});

test('tests never repeat a program, and stop when fewer than ten are left', () => {
  const [decks, random, tests] = [[deckOf(22)], seededRandom('tests'), []];
  for (let at = 0; at < 4; at++) tests.push(taken(drawQuestions(decks, tests, random)));
  const ids = tests.flatMap(({ questions }) => questions.map(({ programId }) => programId));
  expect(new Set(ids).size).toBe(40);
  expect(drawQuestions(decks, tests, random)).toEqual([]);
});

test('a twin is asked only when every card has been', () => {
  const [decks, random] = [[deckOf(20)], seededRandom('twins')];
  const first = drawQuestions(decks, [], random);
  const second = drawQuestions(decks, [taken(first)], random);
  expect(new Set([...first, ...second].map(({ cardKey }) => cardKey)).size).toBe(20);
});

test('what an abandoned test never showed is still new', () => {
  const [decks, random] = [[deckOf(6)], seededRandom('left')];
  const first = drawQuestions(decks, [], random);
  expect(drawQuestions(decks, [taken(first, 2)], random)).toHaveLength(10);
  expect(drawQuestions(decks, [taken(first, 3)], random)).toHaveLength(0);
});

test('each verdict is asked half of the time', () => {
  const random = seededRandom('coin');
  const asked = Array.from({ length: 200 }, () => drawQuestions([deckOf(30)], [], random)).flat();
  const share = asked.filter(({ programId }) => programId.endsWith('true')).length / asked.length;
  expect(share).toBeCloseTo(0.5, 1);
});

test('a test is suggested thirty days after the first review or the last test', () => {
  expect([29, 30].map((today) => isTestDue([0], today))).toEqual([false, true]);
  expect([69, 70].map((today) => isTestDue([0, 40], today))).toEqual([false, true]);
  expect(isTestDue([], 100)).toBe(false);
});

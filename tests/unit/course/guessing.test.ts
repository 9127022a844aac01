import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readCourse } from '../../../scripts/build/course';
import { choiceHabits, choicePassRate, verdictHabits, verdictPassRates } from './habits';

const cards = readCourse().flatMap((deck) => deck.cards);
const [compilesCards, fixCards] = ['compiles', 'fix'].map((kind) =>
  cards.filter((card) => card.kind === kind),
);

function expectNoUse(habit: string, rate: number) {
  expect(rate).toBeLessThanOrEqual(0.3);
  const rows = readFileSync('docs/course.md', 'utf8').split('\n');
  const row = rows
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .find(([, name]) => name === habit);
  expect(row?.[2]).toBe(`${Math.round(rate * 100)}%`);
}

test.each(Object.entries(verdictHabits(compilesCards)))(
  '%s passes at most three reviews in ten, whichever line is tapped, as the docs say',
  (habit, verdictOf) => expectNoUse(habit, Math.max(...verdictPassRates(compilesCards, verdictOf))),
);

test.each(Object.entries(choiceHabits(fixCards)))(
  '%s passes at most three puzzles in ten, as the docs say',
  (habit, scoreOf) => expectNoUse(habit, choicePassRate(fixCards, scoreOf)),
);

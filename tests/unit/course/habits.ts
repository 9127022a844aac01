// Ways to answer without knowing the rules, played through the code that judges real answers.
import {
  currentTurn,
  giveLine,
  giveVerdict,
  isRightTurn,
  startRound,
} from '$lib/cards/compiles/round';
import { scenesOf } from '$lib/cards/compiles/scenes';
import { recommendedAttempt } from '$lib/cards/fix/attempt';
import { puzzlesOf } from '$lib/cards/fix/puzzles';
import { checkFix, choose, fixAnswer, startFix } from '$lib/cards/fix/round';
import { seededRandom } from '$lib/cards/random';

const PLAYS_A_SCENE = 20;
const FOLDS = 5;

const pick = (items, random) => items[Math.floor(random() * items.length)];
const tokens = (text: string) => new Set(text.match(/'?\w+|[^\w\s]/g));
const mean = (passes: boolean[]) => passes.filter(Boolean).length / passes.length;
const times = (play) => Array.from({ length: PLAYS_A_SCENE }, play);

/** Naive Bayes over the tokens that a text holds. A score above 0 says yes. */
function classifier(examples: { text: string; yes: boolean }[]) {
  const counts = new Map<string, number[]>();
  const totals = [0, 0];
  for (const { text, yes } of examples) {
    totals[+yes]++;
    for (const token of tokens(text))
      (counts.get(token) ?? counts.set(token, [0, 0]).get(token))[+yes]++;
  }
  return (text: string) =>
    [...tokens(text)].reduce((score, token) => {
      const [no, yes] = counts.get(token) ?? [0, 0];
      return no + yes === 0
        ? score
        : score + Math.log((yes + 1) / (totals[1] + 2) / ((no + 1) / (totals[0] + 2)));
    }, 0);
}

/** For each card, what `train` makes of the cards outside its fifth of the course. */
function heldOut(cards, train) {
  const folds = Array.from({ length: FOLDS }, (_, fold) =>
    train(cards.filter((_, at) => at % FOLDS !== fold)),
  );
  return (card) => folds[cards.indexOf(card) % FOLDS];
}

const statements = (lines) =>
  lines.filter(({ text }) => /\w/.test(text) && !/\b(fn|use|struct|impl|trait)\b/.test(text));

const LINE_HABITS = {
  'a random line': (lines, random) => pick(lines, random),
  'the first line': (lines) => lines[0],
  'the first statement': (lines) => statements(lines)[0],
  'the last statement': (lines) => statements(lines).at(-1),
  'the last line': (lines) => lines.at(-1),
  'the longest line': (lines) => lines.toSorted((a, b) => b.text.length - a.text.length)[0],
  'the last line with a &': (lines) => lines.findLast(({ text }) => text.includes('&')),
};

/** Each says whether a program compiles. */
export function verdictHabits(cards) {
  const lengths = cards
    .flatMap(({ programs }) => programs.map(({ code }) => code.text.length))
    .sort((a, b) => a - b);
  const learnt = heldOut(cards, (some) =>
    classifier(
      some.flatMap(({ programs }) =>
        programs.map(({ code, compiles }) => ({ text: code.text, yes: compiles })),
      ),
    ),
  );
  return {
    'Always "Compiles"': () => true,
    'Always "Doesn\'t compile"': () => false,
    'Short programs compile': (text) => text.length < lengths[lengths.length >> 1],
    'It compiles if it has `clone`, `to_owned` or `move`': (text) =>
      /\b(clone|to_owned|move)\b/.test(text),
    'It compiles unless it has `drop`': (text) => !/\bdrop\b/.test(text),
    "It compiles unless it has `'static`": (text) => !text.includes("'static"),
    'It compiles unless it has `&mut`': (text) => !text.includes('&mut'),
    'A classifier over tokens': (text, card) => learnt(card)(text) > 0,
  };
}

/** One rate for each habit of tapping a line. */
export function verdictPassRates(cards, verdictOf) {
  const random = seededRandom('verdicts');
  const rounds = cards.flatMap((card) =>
    scenesOf(card).flatMap(({ programs }) => {
      const verdicts = new Map(programs.map(({ id, code }) => [id, verdictOf(code.text, card)]));
      return times(() => {
        let round = startRound({ ...card, programs }, {}, random);
        while (round.step === 'verdict')
          round = giveVerdict(round, verdicts.get(currentTurn(round).program.id), random);
        return round;
      });
    }),
  );
  const withLine = (round, lineOf) => {
    if (round.step !== 'line') return round;
    const lines = currentTurn(round)
      .program.code.text.split('\n')
      .flatMap((text, at) => (text.trim() ? { text, number: at + 1 } : []));
    return giveLine(round, (lineOf(lines, random) ?? lines.at(-1)).number);
  };
  return Object.values(LINE_HABITS).map((lineOf) =>
    mean(rounds.map((round) => withLine(round, lineOf).turns.every(isRightTurn))),
  );
}

/** Each scores a slot's choice, and one of the best is taken. */
export function choiceHabits(cards) {
  const learnt = heldOut(cards, (some) =>
    classifier(
      some.flatMap(puzzlesOf).flatMap((puzzle) =>
        puzzle.slots.flatMap(({ choices }, slot) =>
          choices.map(({ text }, at) => ({
            text: `${text} ${at === 0 ? 'START' : ''}`,
            yes: at === recommendedAttempt(puzzle)[slot],
          })),
        ),
      ),
    ),
  );
  return {
    'Random choices': () => 0,
    'The shortest choice': (text) => -text.length,
    'The longest choice': (text) => text.length,
    'Never the start': (text, isStart) => -isStart,
    "Never `'static`": (text) => -text.includes("'static"),
    "Neither the start nor `'static`": (text, isStart) => -(isStart || text.includes("'static")),
    'A choice with `clone` or `to_owned`': (text) => +/\b(clone|to_owned|to_string)\b/.test(text),
    "A choice with `'a`": (text) => +/'a\b/.test(text),
    'A classifier over the tokens of a choice': (text, isStart, card) =>
      learnt(card)(`${text} ${isStart ? 'START' : ''}`),
  };
}

export function puzzlePassRate(card, puzzle, scoreOf, random = seededRandom(card.id)) {
  const best = puzzle.slots.map(({ choices }) => {
    const scores = choices.map(({ text }, at) => scoreOf(text, at === 0, card));
    return scores.flatMap((score, at) => (score === Math.max(...scores) ? at : []));
  });
  const play = () =>
    best.reduce(
      (round, choices, slot) => choose(round, slot, pick(choices, random)),
      startFix(puzzle),
    );
  return mean(times(() => fixAnswer(checkFix(play())).right));
}

export function choicePassRate(cards, scoreOf) {
  const random = seededRandom('choices');
  const rates = cards.flatMap((card) =>
    puzzlesOf(card).map((puzzle) => puzzlePassRate(card, puzzle, scoreOf, random)),
  );
  return rates.reduce((sum, rate) => sum + rate) / rates.length;
}

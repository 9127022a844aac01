import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { programsOf } from '$lib/cards/kinds';
import { compilesSides } from '$lib/formats/anki/export/static-sides';
import { cardSchema } from '$lib/formats/backup/card-schema';
import { parseCard } from '$lib/formats/markdown-deck/parse-card';
import { printCard } from '$lib/formats/markdown-deck/print-card';
import { summarise } from '$lib/rendering/card-summary';

const fence = (words: string, code: string) => `\`\`\`${words}\n${code}\n\`\`\``;
const PLAIN = `${fence('rust', 'fn a() {}')}\n\nFine.\n\n${fence('rust,compile_fail', 'fn a() { b }')}\n\nNo b.`;
const SLOTS =
  '1. lends: `v.first()`, `v.last()`; owns: `v.len()`\n2. writes: `v.clear();`; idle: nothing';
const CASES =
  '- lends, writes: E0502. `$1` is\n  in the way of `$2`.\n- otherwise: compiles. `$2` is harmless.';
const scene = (cases = CASES, slots = SLOTS, id = 'list', words = 'rust') =>
  `### Scene: a list {#${id}}\n\n${fence(words, 'fn f(mut v: Vec<u8>) {\n    let x = $1;\n    $2\n    dbg!(x);\n}')}\n\n${slots}\n\n${cases}\n`;
const compiles = (...scenes: string[]) =>
  `## Rule {#rule .compiles}\n\n${PLAIN}\n\n${scenes.join('\n')}`;
const puzzle = (name: string) =>
  `Mend ${name}.\n\n${fence('rust,compile_fail,E0596', `fn ${name}(v: $1Vec<u8>) { v.clear() }`)}\n\n1. \`&\`, **\`&mut \`**\n\nWhy ${name}.\n`;
const FIX = `## Rule {#rule .fix}\n\n${puzzle('one')}\n### Scene: another {#two}\n\n${puzzle('two')}`;
const read = (text: string) => parseCard(text).cards[0];

describe('a scene with slots', () => {
  const card = read(compiles(scene()));

  test('gives every combination, with the claim of the first case that fits', () => {
    expect(
      programsOf(card).map(({ scene, filling, claim }) => [scene, ...filling, ...claim.codes]),
    ).toEqual([
      ['main'],
      ['main'],
      ['list', 'v.first()', 'v.clear();', 'E0502'],
      ['list', 'v.first()', ''],
      ['list', 'v.last()', 'v.clear();', 'E0502'],
      ['list', 'v.last()', ''],
      ['list', 'v.len()', 'v.clear();'],
      ['list', 'v.len()', ''],
    ]);
    expect(programsOf(card).map(({ fence }) => fence)).toEqual([0, 1, 2, 2, 2, 2, 2, 2]);
  });

  test('fills its explanations, and leaves no gap where a slot is empty', () => {
    expect(card.programs[2].explanation.markdown).toBe(
      '`v.first()` is\nin the way of `v.clear();`.',
    );
    expect(card.programs[3].code.text).toBe(
      'fn f(mut v: Vec<u8>) {\n    let x = v.first();\n    dbg!(x);\n}',
    );
  });

  test('leaves out what a case skips', () => {
    expect(read(compiles(scene(`- owns: skip.\n${CASES}`))).programs).toHaveLength(6);
  });

  test.each([
    [
      scene('- lends: compiles. Why.'),
      'no case covers $1 = v.len()  |  $2 = v.clear();, and 1 more',
    ],
    [scene(`${CASES}\n- owns: compiles. Why.`), 'earlier cases leave nothing'],
    [scene(`- lend: fails. Why.\n${CASES}`), 'no slot has a group "lend"'],
    [scene(CASES, SLOTS.replace('idle', 'lends')), 'two slots have a group "lends"'],
    [scene(`- owns: perhaps.\n${CASES}`), 'a case reads'],
    [scene('- otherwise: skip.'), 'every combination is skipped'],
    [scene(`${CASES}\n\nAn afterthought.`), 'only the choices and the cases'],
    [scene(CASES, SLOTS, 'list', 'rust,compile_fail'), 'the cases make the claims'],
    [scene(CASES, SLOTS, 'main'), 'the scene id "main" is taken'],
    [`${scene()}\n${scene()}`, 'the scene id "list" is taken'],
    ['### Scene: empty {#empty}\n', 'a scene needs a ```rust program'],
  ])('is refused with its cause: %#', (text, cause) => {
    expect(
      parseCard(compiles(text))
        .problems.map(({ message }) => message)
        .join(),
    ).toContain(cause);
  });
});

test('a heading without an id is prose, as it was before scenes', () => {
  const card = read(compiles('### Scene: just words\n'));
  expect(card.scenes).toBeUndefined();
  expect(card.programs[1].explanation.html).toContain('Scene: just words');
});

test("a fix card lists its puzzles in order, each one's start first", () => {
  expect(
    programsOf(read(FIX)).map(({ scene, fence, claim }) => [scene, fence, claim.compiles]),
  ).toEqual([
    ['main', 0, false],
    ['main', 0, true],
    ['two', 1, false],
    ['two', 1, true],
  ]);
});

test.each([compiles(scene()), FIX, FIX.replace('Mend one', '### Scene: first {#one}\n\nMend one')])(
  'a card with scenes is printed as it was written, and fits a backup: %#',
  (text) => {
    expect(printCard(read(text))).toBe(text);
    expect(v.parse(cardSchema, read(text))).toEqual(read(text));
  },
);

test('search finds what only a later scene holds', () => {
  expect(summarise(read(compiles(scene())))).toMatchObject({
    codes: ['E0502'],
    text: expect.stringContaining('v.last()'),
  });
  expect(summarise(read(FIX)).text).toContain('why two');
});

test('Anki gets a pair of programs from each of two scenes', () => {
  const card = read(compiles(scene(), scene(CASES, SLOTS, 'again')));
  expect(compilesSides(card).front.match(/<pre>/g)).toHaveLength(4);
});

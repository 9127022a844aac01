import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { skipRustc } from '../../support/rustc';
import { DANGLES, deckFolder, fence, SOUND } from './deck-folder';

const compiles = (id: string, ...fences: string[]) =>
  `## Title {#${id} .compiles}\n\n${fences.join('\n')}\n`;
const fix = (id: string, code: string, slots: string) =>
  `## Title {#${id} .fix}\n\nGoal.\n\n\`\`\`rust,compile_fail\n${code}\n\`\`\`\n\n${slots}\n\nWhy.\n\n`;
const GOOD = compiles('good', fence('rust,compile_fail,E0597', DANGLES), fence('rust', SOUND));
const problems = (stderr: string) =>
  stderr.split('\n').filter((line) => line.startsWith('deck.md:'));
const problem = (where: string, words: string) =>
  expect.stringMatching(new RegExp(`^${where}: .*${words}`));

test('a missing rustc gets a message that says how to get one', () => {
  const { status, stderr } = deckFolder(GOOD).run('check deck.md', { RUSTC: 'no-such-rustc' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('https://rustup.rs')]);
});

test('a missing deck is named, without a stack trace', () => {
  const { status, stderr } = deckFolder(GOOD).run('check other.md');
  expect([status, stderr.trim()]).toEqual([1, expect.stringMatching(/^.*other\.md.*$/)]);
});

describe.skipIf(skipRustc)('with rustc', () => {
  test("build keeps rustc's code, message, labelled spans and text, and no path", () => {
    const deck = deckFolder(GOOD);
    expect(deck.run('build deck.md').status).toBe(0);
    const lock = deck.read('deck.lock.json');
    const [error] = JSON.parse(lock).cards[0].errors;
    expect(error).toMatchObject({
      code: 'E0597',
      message: '`x` does not live long enough',
      rendered: expect.stringContaining('--> lib.rs:3:22'),
    });
    expect(error.spans).toContainEqual({
      line: 3,
      column: 21,
      endLine: 3,
      endColumn: 23,
      primary: true,
      label: 'borrowed value does not live long enough',
    });
    expect(lock).not.toMatch(/[\s"]\/\w+\//);
  });

  test("a deck's control characters do not reach the terminal", () => {
    const escape = '\u001b[2J';
    const card = compiles('a', fence('rust', `// ${escape}${'-'.repeat(50)}\n${SOUND}`));
    const { stdout, stderr } = deckFolder(card).run('check --strict --verbose deck.md');
    for (const printed of [stdout, stderr]) {
      expect(printed).toContain('\uFFFD[2J');
      expect(printed).not.toContain(escape);
    }
  });

  const EXAMPLE = '../shared/example-deck.md';
  test.skipIf(!existsSync(EXAMPLE))('the example deck builds as it stands', () => {
    const { status, stderr } = deckFolder(readFileSync(EXAMPLE, 'utf8')).run('build deck.md');
    expect([status, problems(stderr)]).toEqual([0, []]);
  });

  test('every fault is refused in one run, with its file and line, and no lock is written', () => {
    const many = Array.from({ length: 11 }, (_, at) => at + 1);
    const deck = deckFolder(
      GOOD +
        compiles('verdict', fence('rust', DANGLES)) +
        compiles('passes', fence('rust,compile_fail', SOUND)) +
        compiles('code', fence('rust,compile_fail,E0499', DANGLES)) +
        compiles('syntax', fence('rust,compile_fail', 'fn f( {}')) +
        fix('start', 'fn f() -> $1 { 1 }', '1. `u8`, **`i8`**') +
        fix('cure', 'fn f() -> $1 { 1 }', '1. `&str`, **`String`**') +
        fix('slot', 'fn f() -> $1 { $2 }', '1. `&str`, **`u8`**') +
        fix(
          'many',
          `fn f() { ${many.map((n) => `$${n};`).join(' ')} }`,
          many.map((n) => `${n}. \`x\`, **\`1\`**`).join('\n'),
        ) +
        GOOD.replace('Title', 'Twice'),
    );
    const { status, stderr } = deck.run('build deck.md');
    expect(status).toBe(1);
    expect(problems(stderr)).toEqual([
      problem(deck.where('#verdict', 2), 'says that this compiles, but it does not: E0597'),
      problem(deck.where('#passes', 2), 'says compile_fail, but this compiles'),
      problem(deck.where('#code', 2), 'names E0499, but rustc gives E0597'),
      problem(deck.where('#syntax', 2), 'a syntax error'),
      problem(deck.where('#start', 4), 'the start compiles'),
      problem(deck.where('#cure', 4), 'the recommended fix does not compile: E0308'),
      problem('deck.md:\\d+', '\\$2'),
      problem('deck.md:\\d+', 'too many combinations: 2048'),
      problem(deck.where('Twice'), 'duplicate'),
    ]);
    expect(existsSync(join(deck.path, 'deck.lock.json'))).toBe(false);
  });

  test('a lock may differ from rustc in wording, but not in a verdict, a code or its source', () => {
    const deck = deckFolder(GOOD);
    deck.run('build deck.md');
    const lock = deck.read('deck.lock.json');
    const checkWith = (from: string | RegExp, to: string) => {
      expect(lock.replaceAll(from, to)).not.toBe(lock);
      deck.write('deck.lock.json', lock.replaceAll(from, to));
      return problems(deck.run('check deck.md').stderr);
    };
    const stale = [problem('deck.md:1', 'the lock is stale')];
    expect(checkWith('does not live long enough', 'dies too soon')).toEqual([]);
    expect(checkWith('"code":"E0597"', '"code":"E0505"')).toEqual([problem('deck.md:1', 'lock')]);
    expect(checkWith('{"errors":[0]}', '{"errors":[]}')).toEqual([problem('deck.md:1', 'lock')]);
    deck.write('deck.lock.json', lock);
    deck.write('deck.md', GOOD.replace('Why.', 'Because.'));
    expect(problems(deck.run('check deck.md').stderr)).toEqual(stale);
  });

  test('the lock records where an edition or the next borrow checker gives the other verdict', () => {
    const captures = 'fn f(x: &[u8]) -> impl Iterator<Item = u8> { x.iter().copied() }';
    const conditional =
      'fn f(v: &mut Vec<u8>) -> &u8 { if let Some(x) = v.first() { return x; } v.push(0); &v[0] }';
    const deck = deckFolder(
      compiles(
        'a',
        fence('rust', captures),
        fence('rust,compile_fail,E0502', conditional),
        fence('rust', SOUND),
      ),
    );
    deck.run('build deck.md');
    const { outcomes } = JSON.parse(deck.read('deck.lock.json')).cards[0];
    expect(outcomes.map(({ flippedBy }) => flippedBy)).toEqual([['2021'], ['polonius'], undefined]);
  });

  test('a deck may use the real tokio only if it asks, and may name no other crate', () => {
    const spawn = 'fn f(x: &u8) { tokio::spawn(async move { *x }); }';
    const card = compiles('a', fence('rust,compile_fail,E0521', spawn));
    const check = (head: string) => problems(deckFolder(head + card).run('check deck.md').stderr);
    expect(check('---\nid: a\ntitle: A\ncrates: [tokio]\n---\n\n')).toEqual([]);
    expect(check('')).toEqual([expect.stringContaining('rustc gives E0433')]);
    expect(check('---\nid: a\ntitle: A\ncrates: [serde]\n---\n\n')[0]).toContain('serde');
  }, 600_000);

  test('a program cannot make the compiler read a file or the environment', () => {
    const programs = [
      'const A: &str = include_str!("deck.md");',
      'const A: &[u8] = include_bytes ! ("deck.md");',
      'include!("deck.md");',
      'const A: &str = env!("DECK_TEST");',
      'const A: Option<&str> = option_env/**/!("DECK_TEST");',
      'use std::include_str as text;',
      '#[path = "deck.md"] mod a {}',
      'mod other;',
      'extern crate proc_macro;',
      'macro_rules! m { ($n:ident) => { $n!("deck.md") } } const A: &str = m!(include_str);',
    ];
    const deck = deckFolder(
      programs.map((code, at) => compiles(`c${at}`, fence('rust', code))).join('') +
        fix('split', 'const A: &str = $1_str!("deck.md");', '1. `x`, **`include`**'),
    );
    expect(problems(deck.run('check deck.md').stderr)).toEqual(
      Array(programs.length + 1).fill(expect.stringContaining('not allowed')),
    );
  });

  test('a program that keeps rustc busy is stopped at the time limit', () => {
    const endless = '#![allow(long_running_const_eval)]\nconst A: () = loop {};';
    const { status, stderr } = deckFolder(compiles('a', fence('rust', endless))).run(
      'check --time-limit 1 deck.md',
    );
    expect([status, problems(stderr)]).toEqual([1, [problem('deck.md:3', 'time limit of 1 s')]]);
  });

  test('--strict applies the rules of a good card', () => {
    const deck = deckFolder(
      GOOD +
        compiles('one-verdict', fence('rust', 'fn a() {}')) +
        compiles(
          'wide',
          fence('rust', `fn ${'w'.repeat(40)}() {}`),
          fence('rust,compile_fail,E0425', 'fn b() {\n    x; // error\n}'),
        ) +
        compiles(
          'long',
          fence('rust', `fn c() {${'\n'.repeat(25)}}`),
          fence('rust,compile_fail,E0597', DANGLES),
        ) +
        fix('easy', 'fn d() -> $1 { 1 }', '1. `()`, **`u8`**, `i8`, `u16`, `bool`, `char`').replace(
          'compile_fail',
          'compile_fail,E0308',
        ),
    );
    expect(deck.run('check deck.md').status).toBe(0);
    expect(problems(deck.run('check --strict deck.md').stderr)).toEqual(
      [
        'both verdicts',
        '48 columns',
        'gives the verdict away',
        '26 lines',
        'the same program',
        '3 of 6 combinations',
      ].map((words) => expect.stringContaining(words)),
    );
  });
});

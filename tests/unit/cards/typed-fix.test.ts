import { describe, expect, test } from 'vitest';
import { startFix, fixAnswer } from '../../../src/lib/cards/fix/round';
import { checkTypedFix, refusalOf, typedAttempt } from '../../../src/lib/cards/fix/typed-fix';
import { withoutSpacing } from '../../../src/lib/cards/typed/spacing';
import { asProgram, isBareRust } from '../../../src/lib/cards/typed/syntax';
import { parseCard } from '../../../src/lib/formats/markdown-deck/parse-card';

const TEMPLATE = `fn show(mut names: Vec<String>) {
    let first = $1; // kept
    $2;
    println!("{first} x");
}`;
const puzzleWith = (goal) =>
  parseCard(
    `## T {#t .fix}\n\n${goal}\n\n\`\`\`rust,compile_fail\n${TEMPLATE}\n\`\`\`\n\n` +
      '1. `&names[0]`, **`names.len()`**\n2. `names.clear()`, `names.sort()`\n\nWhy.',
  ).cards[0];
const puzzle = puzzleWith('Make it compile.');
const typed = (first, second = 'names.clear()') =>
  TEMPLATE.replace('$1', first).replace('$2', second);

describe('spacing', () => {
  test.each([
    ["fn f<'a>(x:&'a mut u8){}", "fn  f < 'a > ( x : & 'a mut u8 )\n{\n}\n"],
    ['fn f(){let a=&b;}// c\nfn g(){}', 'fn f() { let a = & b; } // c\n\n  fn g() {}'],
  ])('is set aside in %j', (a, b) => expect(withoutSpacing(a)).toBe(withoutSpacing(b)));

  test.each([
    ['fn f(){"a b";}', 'fn f(){"ab";}'],
    ['fn f(){m!("a  b");}', 'fn f(){m!("a b");}'],
    ['fn f(){&mut a;}', 'fn f(){&muta;}'],
    ['fn f()->u8{}', 'fn f()- >u8{}'],
    ["fn f<'a>(){}", "fn f<' a>(){}"],
    ['fn f(){a::b}', 'fn f(){a: :b}'],
    ['// c\nfn f(){}', '// c fn f(){}'],
    ['fn f(){ a }', 'fn f(){\u00a0a }'],
    ['fn f(){1.5}', 'fn f(){1 .5}'],
  ])('counts in %j', (a, b) => expect(withoutSpacing(a)).not.toBe(withoutSpacing(b)));
});

describe('a typed fix', () => {
  test('is known as a combination, spacing aside', () => {
    expect(typedAttempt(puzzle, typed(' names . len( )', 'names\n.sort()'))).toEqual([1, 1]);
    expect(typedAttempt(puzzle, typed('names.pop().unwrap()'))).toBeUndefined();
  });

  test.each([
    typed('names[0].clone()'),
    typed('{ let n = &names[0]; n.len() }'),
    typed('"unsafe todo!()"'),
    typed('match names.pop() { Some(name) => name, None => return }'),
    typed('1', 'let Some(_) = names.pop() else { return; }'),
    typed('loop { break 1 }'),
    typed('names.len()').replace('// kept', ''),
  ])('may be %j', (text) => expect(refusalOf(puzzle, text)).toBeNull());

  test.each([
    typed('1').replace('mut names', 'names'),
    typed('1').replace('{first} x', '{first}x'),
    typed('1').replace('    println', '    // println'),
    `${typed('1')}\nfn more() {}`,
    typed('1 /*', '*/'),
    typed('r#"', '"#'),
    typed('1; } fn other(mut names: Vec<u8>) { let first = 1'),
    '',
  ])('may not reach outside the slots: %j', (text) => {
    expect(refusalOf(puzzle, text)).toContain('outside the slots');
  });

  test.each([
    [typed('unsafe { &*(&names[0] as *const String) }'), '`unsafe`'],
    [typed('&names[0]', 'todo ! ()'), '`todo!`'],
    [typed('&names[0]', 'std::unimplemented!()'), '`unimplemented!`'],
    [typed('&names[0]', 'vec![panic!()]'), '`panic!`'],
    [typed('&names[0]', 'std::process::exit(0)'), '`exit`'],
    [typed('names[0].clone().leak()'), '`leak`'],
    [typed('&names[0]', '#[cfg(any())] names.clear()'), '`cfg`'],
    [typed('&names[0]', 'loop {}'), 'never ends'],
    [typed('&names[0]', '{ names.clear(); return; }'), 'a jump'],
    [typed('&names[0]', ''), 'leaving out a step'],
  ])('may not dodge the goal: %j', (text, why) => expect(refusalOf(puzzle, text)).toContain(why));

  test('may not copy where the goal rules that out', () => {
    const strict = puzzleWith('Print it without copying any text.');
    expect(refusalOf(strict, typed('names[0].clone()'))).toContain('a copy');
  });

  test('counts as the answer, but a slip of syntax does not', () => {
    const check = (round, text, errors) =>
      checkTypedFix(round, { text, colours: '' }, { errors, flippedBy: [] });
    const [start, error] = [startFix(puzzle), { code: 'E0502' }];
    const slipped = check(start, typed('names.('), [{ code: null }]);
    expect(fixAnswer(check(slipped, typed('1'), [])).right).toBe(true);
    const mended = check(check(start, typed('&names[1]'), [error]), typed('1'), []);
    expect([mended.step, fixAnswer(mended).right]).toEqual(['solved', false]);
  });
});

describe('bare Rust', () => {
  test('is told from prose and from other cards', () => {
    expect(['fn f() {}', 'let a = 1;'].map(isBareRust)).toEqual([true, true]);
    for (const text of ['word', 'What is `let a = 1;`?', 'Q: a\nA: b', 'a;b\nc;d', ''])
      expect(isBareRust(text), text).toBe(false);
  });

  test('gets a main around its statements, and its strings stay as they are', () => {
    expect(asProgram('use a::b;\n\nlet s = "x\ny";\ndrop(s);')).toBe(
      'use a::b;\n\nfn main() {\n    let s = "x\ny";\n    drop(s);\n}',
    );
    expect(asProgram('fn f() {}\nm!();')).toBe('fn f() {}\nm!();');
  });
});

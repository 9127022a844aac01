import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { borrowStory } from '$lib/cards/borrow-story';
import { seededRandom, shuffled } from '$lib/cards/random';
import { programsOf } from '$lib/cards/kinds';
import { codeLines } from '$lib/ui/code/code-lines';
import { readCourse } from '../../../scripts/build/course';
import { compileAll, compileAlone } from '../../../src/compiler/rustc/batch';
import { keyOf } from '../../../src/compiler/rustc/cache';
import { unitOf } from '../../../src/compiler/rustc/unit';
import { skipRustc } from '../../support/rustc';
import { DANGLES, SOUND } from '../cli/deck-folder';
import { in2024, rustc } from './real-rustc';

// PER_DECK=Infinity compares every program of the course, which takes minutes.
const PER_DECK = Number(process.env.PER_DECK ?? 6);

// Whether rustc writes a type's whole path depends on what the other modules import.
const withoutPaths = (text: string) => text.replace(/\b(std|core)(::[a-z_]+)*::/g, '');

const NEIGHBOURS = [
  // Impls that change what others infer, and those others.
  'struct Id; impl PartialEq<Id> for u8 { fn eq(&self, _: &Id) -> bool { true } }',
  'struct Id; type Byte = u8; impl PartialEq<Id> for Byte { fn eq(&self, _: &Id) -> bool { true } }',
  'struct Id; fn f() { impl PartialEq<Id> for u8 { fn eq(&self, _: &Id) -> bool { true } } }',
  'struct Id; macro_rules! m { ($t:ty) => { impl PartialEq<Id> for $t { fn eq(&self, _: &Id) -> bool { true } } } } m!(u8);',
  'fn same(a: &u8, b: &Box<u8>) -> bool { u8::eq(a, b) }',
  'fn f() -> bool { 1u8 == Default::default() }',
  'fn f(a: u8) -> bool { a == "" }',
  // Blanket impls, and errors whose advice lists impls or names.
  'pub trait Shout { fn shout(&self) {} } impl<T> Shout for T {} fn f() { 1.shout() }',
  'fn f() { 1u8.shout() }',
  'pub struct Token; impl From<u8> for Token { fn from(_: u8) -> Self { Token } }',
  'fn f(_: Token) {}',
  'struct Bare; fn f() -> impl std::error::Error { Bare }',
  // A faulty impl, and errors that need that trait's other impls.
  'struct W<T>(T); impl Drop for W<u8> { fn drop(&mut self) {} }',
  '#[derive(Clone)] struct S(String); impl Copy for S {}',
  "struct G<'a>(&'a u8); impl Drop for G<'_> { fn drop(&mut self) {} } fn f(s: String) { let g; let x = 1; g = G(&x); drop(s); drop(s); }",
  // Macros and statics.
  '#[macro_export] macro_rules! shared { () => {} }',
  'macro_rules! vec { () => { 1 } } fn f() -> u8 { vec![] }',
  'fn f() -> Vec<u8> { shared!(); vec![] }',
  '#[unsafe(no_mangle)] pub static COUNT: u8 = 1;',
  '#[unsafe(no_mangle)] pub static COUNT: u8 = 2;',
  "static mut COUNT: u8 = 0; fn f() -> &'static u8 { unsafe { &COUNT } }",
  'static CELL: std::cell::Cell<u8> = std::cell::Cell::new(0);',
  // Errors that come only when all else has passed.
  'fn f() -> u8 { [1][5] }',
  'fn n<const N: u8>() { const { assert!(N > 0) } } pub fn f() { n::<0>() }',
  DANGLES,
  SOUND,
];

describe.skipIf(skipRustc)('with rustc', () => {
  const how = () => rustc({ task: 'build', brief: false });

  // Cached, because the property meets each program many times.
  const singleRuns = new Map();
  function alone(unit) {
    if (!singleRuns.has(keyOf(unit))) singleRuns.set(keyOf(unit), compileAlone(unit, how()));
    return singleRuns.get(keyOf(unit));
  }

  async function expectAgreement(programs) {
    const units = programs.map(unitOf);
    const batched = await compileAll(units, how());
    const single = await Promise.all(units.map(alone));
    const essence = ({ errors, failure }) => [
      failure,
      errors
        .map(({ code, message, spans, notes }) =>
          withoutPaths(JSON.stringify({ code, message, spans, notes })),
        )
        .sort(),
    ];
    units.forEach((unit, at) =>
      expect(essence(batched.get(unit)), unit.text).toEqual(essence(single[at])),
    );
  }

  test('whatever its neighbours are, a program gets the result that it gets alone', () =>
    fc.assert(
      fc.asyncProperty(
        fc.shuffledSubarray(NEIGHBOURS, { minLength: 12 }),
        fc.boolean(),
        (texts, likelyCompiles) =>
          expectAgreement(texts.map((text) => ({ ...in2024(text), likelyCompiles }))),
      ),
      { numRuns: 5, endOnFailure: true, examples: [[NEIGHBOURS, false]] },
    ));

  test('an impl shares a crate only if no other program can meet it', () => {
    const isAlone = (text) => unitOf(in2024(`struct Own; trait Mine {} ${text}`)).needsOwnCrate;
    const near = ['impl Own {}', 'impl<T> Mine for T {}', 'impl<T: Fn() -> u8> From<T> for Own {}'];
    const far = ['impl From<Own> for u8 {}', 'impl Neg for &Own {}', 'impl Neg for Box<Own> {}'];
    expect([near.filter(isAlone), far.filter(isAlone)]).toEqual([[], far]);
  });

  test("a batch agrees with single runs where one module's error could hide another's", () =>
    expectAgreement(
      [
        DANGLES,
        SOUND,
        'fn f( {',
        'use nowhere::Thing;',
        'fn f() { missing!(); }',
        'fn f() -> &str { "" }',
        'fn f() -> u8 { "" }',
        'fn f() -> u8 { 256 }',
        'const A: u8 = 1 / 0;',
        'struct S; fn f() { crate::g(S); } fn g(_: S) {}',
        'mod a { struct Hidden; } fn f(_: a::Hidden) {}',
        'struct S; impl PartialEq<S> for u8 { fn eq(&self, _: &S) -> bool { true } }',
        'fn f() -> bool { 1u8 == Default::default() }',
        'struct Own; fn f(a: Own) { drop(a); drop(a); }',
      ].map(in2024),
    ));

  test("one program's crate does not rename the types in another's messages", async () => {
    const units = [
      'async fn f() {} async fn g() { (&f()).await }',
      'use futures::FutureExt; use tokio::spawn; use async_trait::async_trait;',
    ].map((text) => unitOf({ ...in2024(text), crates: ['futures', 'tokio', 'async-trait'] }));
    const [error] = (await compileAll(units, how())).get(units[0]).errors;
    expect(error.message).toBe('`&impl Future<Output = ()>` is not a future');
  }, 600_000);

  test.each(readCourse())(
    'a batch agrees with single runs on $title',
    ({ id, cards, crates }) =>
      expectAgreement(
        shuffled(cards.flatMap(programsOf), seededRandom(id))
          .slice(0, PER_DECK)
          .map(({ text, edition }) => ({ text, edition, crates })),
      ),
    1_800_000,
  );

  async function drawn(text: string) {
    const [error] = (await alone(unitOf(in2024(text)))).errors;
    const lines = codeLines([{ text, colours: ' '.repeat(text.length) }], error.spans);
    const underlined = (kind: string) =>
      lines.flatMap(({ chunks }) =>
        chunks[0].runs.filter((run) => run.underline === kind).map((run) => run.text),
      );
    return {
      primary: underlined('primary'),
      secondary: underlined('secondary'),
      story: borrowStory(error),
    };
  }

  test('the map underlines the right text after non-ASCII text, and spans the borrow', async () => {
    const text =
      'fn f(mut é: Vec<u8>) {\n/* 🦀 日本 */ let r = &é;\n/* 🦀 */ é.push(1);\nr.len();\n}';
    expect(await drawn(text)).toEqual({
      primary: ['é.push(1)'],
      secondary: ['&é', 'r'],
      story: { start: 2, clash: 3, end: 4, isOpenEnded: false },
    });
  });

  test('the map follows a span over several lines', async () => {
    const { primary, story } = await drawn('fn f() -> u8 {\n    (\n        1,\n    )\n}');
    expect([primary, story]).toEqual([['(', '1,', ')'], null]);
  });

  test("the map moves a span in another crate's macro to its call", async () => {
    const { primary } = await drawn('fn f() -> u8 {\n    vec![1]\n}');
    expect(primary).toEqual(['vec![1]']);
  });

  test("the map shows a span in the program's own macro, and the call", async () => {
    const { primary, secondary } = await drawn(
      'macro_rules! m { () => { "" } }\nfn f() -> u8 {\n    m!()\n}',
    );
    expect([primary, secondary]).toEqual([['""'], ['u8', 'm!()']]);
  });
});

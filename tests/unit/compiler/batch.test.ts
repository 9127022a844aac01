import { describe, expect, test } from 'vitest';
import { borrowStory } from '$lib/cards/borrow-story';
import { seededRandom, shuffled } from '$lib/cards/random';
import { programsOf } from '$lib/cards/kinds';
import { codeLines } from '$lib/ui/code/code-lines';
import { readCourse } from '../../../scripts/build/course';
import { compileAll, compileAlone } from '../../../src/compiler/rustc/batch';
import { buildCrates, crateFlags } from '../../../src/compiler/rustc/crates';
import { findToolchain } from '../../../src/compiler/rustc/toolchain';
import { skipRustc } from '../../support/rustc';
import { DANGLES, SOUND } from '../cli/deck-folder';

// PER_DECK=Infinity compares every program of the course, which takes minutes.
const PER_DECK = Number(process.env.PER_DECK ?? 8);

// Whether rustc writes a type's whole path depends on what the other modules import.
const withoutPaths = (text: string) => text.replace(/\b(std|core)(::[a-z_]+)*::/g, '');

describe.skipIf(skipRustc)('with rustc', () => {
  const options = (more = {}) => ({
    toolchain: findToolchain(),
    edition: '2024',
    polonius: false,
    crateFlags: [],
    brief: false,
    timeLimitSeconds: 120,
    ...more,
  });

  async function expectAgreement(programs: string[], how) {
    const batched = await compileAll(programs, how);
    const alone = await Promise.all(programs.map((text) => compileAlone(text, how)));
    const essence = ({ errors, failure }) => [
      failure,
      errors
        .map(({ code, message, spans }) => withoutPaths(JSON.stringify({ code, message, spans })))
        .sort(),
    ];
    programs.forEach((text, at) =>
      expect.soft(essence(batched.get(text)), text).toEqual(essence(alone[at])),
    );
  }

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
      ],
      options(),
    ));

  test("one program's crate does not rename the types in another's messages", async () => {
    const libraries = await buildCrates(findToolchain());
    const text = 'async fn f() {} async fn g() { (&f()).await }';
    const results = await compileAll(
      [text, 'use futures::FutureExt; use tokio::spawn; use async_trait::async_trait;'],
      options({ crateFlags: crateFlags(['futures', 'tokio', 'async-trait'], libraries) }),
    );
    expect(results.get(text).errors[0].message).toBe('`&impl Future<Output = ()>` is not a future');
  }, 600_000);

  test.each(readCourse())(
    'a batch agrees with single runs on $title',
    async (deck) => {
      const libraries = deck.crates.length > 0 ? await buildCrates(findToolchain()) : new Map();
      const sources = shuffled(deck.cards.flatMap(programsOf), seededRandom(deck.id)).slice(
        0,
        PER_DECK,
      );
      for (const edition of new Set(sources.map((source) => source.edition))) {
        const texts = sources
          .filter((source) => source.edition === edition)
          .map(({ text }) => text);
        await expectAgreement(
          texts,
          options({ edition, crateFlags: crateFlags(deck.crates, libraries) }),
        );
      }
    },
    1_800_000,
  );

  async function drawn(text: string) {
    const [error] = (await compileAlone(text, options())).errors;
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

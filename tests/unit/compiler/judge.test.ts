import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { errorCodes } from '$lib/cards/diagnostic';
import { findForbidden } from '../../../src/compiler/rustc/forbidden';
import { judgePrograms } from '../../../src/compiler/rustc/judge';
import { runRustc } from '../../../src/compiler/rustc/run-rustc';
import { withEdits } from '../../../src/compiler/rustc/suggestions';
import { skipRustc } from '../../support/rustc';
import { DANGLES, SOUND } from '../cli/deck-folder';
import { in2024, judged, rustc } from './real-rustc';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'judge-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const verdict = ({ errors, failure }) =>
  failure ?? (errors.length === 0 ? 'compiles' : errorCodes(errors).join() || 'fails');

test.each([
  "fn f<'env>(x: &'env /* a */ u8) {}",
  'fn f(env: u8, include: u8) -> bool { env as u32 != 1 && include != 2 }',
  'use std::env; fn f() { env::args(); }',
  '// Do not include! the mod here;\nconst A: &str = "env!(x) mod y; extern crate z";',
  'const A: &str = r#"" include!("x")"#; const Q: char = \'"\';',
  'mod a { const B: u8 = 1; } /* c */ extern "C" fn f() {}',
  'macro_rules! m { ($e:expr) => { $e } } mod a { fn f(env: u8) { m!(env); } }',
])('%s is innocent', (text) => expect(findForbidden(text)).toBeNull());

test.each([
  'const Q: char = \'"\'; include!("x"); const R: char = \'"\';',
  '/* /* */ " */ r#include!("x"); // "',
  'use std::{fmt, include_str as text};',
  '#[cfg_attr(all(), path = "x")] mod a {}',
  'std::arch::global_asm!("");',
  '#!/"\ninclude!("x"); // "',
])('%s is refused', (text) => expect(findForbidden(text).message).toContain('not allowed'));

describe.skipIf(skipRustc)('with rustc', () => {
  test('"compiles" means that a real build passes, with its tests', async () => {
    const late = 'fn n<const N: u8>() { const { assert!(N > 0) } }';
    const programs = {
      'fn f() -> u8 { [1, 2][5] }': 'fails',
      'fn f() -> u8 { 255 + 1 }': 'fails',
      [`${late} pub fn f() { n::<0>() }`]: 'E0080',
      // No code is generated for a function that nothing can call.
      [`${late} fn f() { n::<0>() }`]: 'compiles',
      [`#[test] ${DANGLES}`]: 'E0597',
      [`#[cfg(all(test))] mod tests { ${DANGLES} }`]: 'E0597',
      [`#[cfg(not(test))] ${DANGLES}`]: 'E0597',
      '#[test] fn f() { panic!("never run") }': 'compiles',
    };
    expect((await judged(Object.keys(programs))).map(verdict)).toEqual(Object.values(programs));
  });

  test('what does not parse is not expanded', async () => {
    const file = join(scratch(), 'note.txt');
    writeFileSync(file, 'private words');
    const results = await judged(
      [`include_str！("${file}")`, `include_str!（"${file}")`.replace('!', 'ǃ'), '1'].map(
        (call) => `const A: u8 = compile_error!(${call});`,
      ),
      { variants: true },
    );
    expect(results.map(({ hasSyntaxError }) => hasSyntaxError)).toEqual([true, true, false]);
    expect(JSON.stringify(results)).not.toContain('private words');
  });

  test("rustc's own list of what it read voids a run that the text's guard let by", async () => {
    const file = join(scratch(), 'note.txt');
    writeFileSync(file, 'private words');
    const job = { task: 'build', edition: '2024', crates: [], brief: false };
    for (const call of [`include_str!("${file}")`, `include_str!("${file}.absent")`]) {
      const files = new Map([['lib.rs', `compile_error!(${call});`]]);
      expect(await runRustc(files, job, rustc())).toMatchObject({
        errors: [],
        failure: expect.stringContaining('not allowed'),
      });
    }
    const built = 'macro_rules! m { ($n:ident) => { $n!("DECK_TEST") } } const A: &str = m!(env);';
    expect((await judged([built, SOUND])).map(verdict)).toEqual([
      expect.stringContaining('not allowed'),
      'compiles',
    ]);
  });

  test("rustc's suggestion comes as edits to the text", async () => {
    const text = '/* 🦀 */ fn f(v: Vec<u8>) { v.push(1); }';
    const [{ suggestions }] = await judged([text, DANGLES]);
    expect(withEdits(text, suggestions[0].edits)).toBe(text.replace('(v:', '(mut v:'));
  });

  test('a result is kept by program, edition and compiler, and a damaged one is made anew', async () => {
    const cache = scratch();
    const { toolchain } = rustc();
    const broken = { ...toolchain, rustc: join(cache, 'no-rustc') };
    const ask = async (program, toolchain) =>
      verdict((await judgePrograms([program], rustc({ cache, toolchain })))[0]);
    const program = in2024(DANGLES);
    expect(await Promise.all([1, 2].map(() => ask(program, toolchain)))).toEqual([
      'E0597',
      'E0597',
    ]);
    const folder = join(cache, readdirSync(cache)[0], 'verdicts');

    expect(await ask(program, broken)).toBe('E0597');
    expect(await ask(in2024(SOUND), broken)).toContain('crashed');
    expect(await ask({ ...program, edition: '2021' }, broken)).toContain('crashed');
    expect(await ask(program, { ...broken, identity: 'another' })).toContain('crashed');
    expect(readdirSync(folder)).toHaveLength(1);

    writeFileSync(join(folder, readdirSync(folder)[0]), '{"errors":[');
    expect(await ask(program, toolchain)).toBe('E0597');
  });
});

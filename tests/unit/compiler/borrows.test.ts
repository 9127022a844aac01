import { describe, expect, test } from 'vitest';
import { borrowRoles, borrowStory } from '$lib/cards/borrow-story';
import { programsOf } from '$lib/cards/kinds';
import { isAliveOn } from '$lib/cards/pictures';
import { readCourse } from '../../../scripts/build/course';
import { chooseBorrows } from '../../../src/compiler/pictures/choose-borrows';
import { readDump, UnreadableDump } from '../../../src/compiler/pictures/mir-dump';
import { traceLoans } from '../../../src/compiler/pictures/trace';
import { runRustc } from '../../../src/compiler/rustc/run-rustc';
import { skipRustc } from '../../support/rustc';
import { in2024, judged, rustc } from './real-rustc';

const lines = (...all: string[]) => all.join('\n');

const LIVES = {
  'ends at its last use, before the owner moves': [
    lines('fn f(s: String) {', 'let r = &s;', 'r.len();', 'drop(s);', '}'),
    { of: 's', mutable: false, from: 2, to: 3, by: 'r', next: { line: 4, does: 'moves' } },
  ],
  'is dead in the branch that does not use it': [
    lines(
      'fn f(mut n: u8, c: bool) {',
      'let r = &mut n;',
      'if c {',
      'n += 1;',
      '} else {',
      '*r = 0;',
      '}',
      '}',
    ),
    {
      of: 'n',
      mutable: true,
      from: 2,
      to: 6,
      gaps: [4, 5],
      by: 'r',
      next: { line: 4, does: 'changes' },
    },
  ],
  'lasts through a loop that uses it': [
    lines(
      'fn f(s: String) {',
      'let r = &s;',
      'for _ in 0..3 {',
      'r.len();',
      'String::new();',
      '}',
      'drop(s);',
      '}',
    ),
    {
      of: 's',
      mutable: false,
      from: 2,
      to: 6,
      by: 'r',
      neededBy: 'loop',
      next: { line: 7, does: 'moves' },
    },
  ],
  'is carried back to the top of a loop': [
    lines('fn f(n: u8) {', 'let mut r = &0;', 'loop {', 'drop(*r);', 'r = &n;', '}', '}'),
    expect.objectContaining({ of: 'n', made: 5, from: 3, to: 6, by: 'r' }),
  ],
  'is needed by a destructor': [
    lines(
      "struct G<'a>(&'a u8); impl Drop for G<'_> { fn drop(&mut self) {} }",
      'fn f(n: u8) {',
      'let g = G(&n);',
      'String::new();',
      '}',
    ),
    { of: 'n', mutable: false, from: 3, to: 5, by: 'g', neededBy: 'drop' },
  ],
  'leaves the other field free': [
    lines('fn f(é: &mut (u8, u8)) {', '/* 🦀 */ let r = &é.0;', 'é.1 = 0;', 'drop(*r);', '}'),
    { of: 'é.0', mutable: false, from: 2, to: 4, by: 'r', meanwhile: { line: 3, does: 'avoids' } },
  ],
  'is held by the list that it was pushed to': [
    lines('fn f(n: u8) {', 'let mut all = Vec::new();', 'all.push(&n);', 'drop(all);', '}'),
    { of: 'n', mutable: false, from: 3, to: 4, by: 'all' },
  ],
  'goes on in the caller': [
    lines('fn f(v: &mut Vec<u8>) -> &mut u8 {', 'let r = &mut v[0];', 'r', '}'),
    expect.objectContaining({ of: 'v', mutable: true, from: 2, neededBy: 'caller' }),
  ],
};

describe.skipIf(skipRustc)('with rustc', () => {
  let traced;
  test.each(Object.entries(LIVES))('a borrow %s', async (name, [, borrow]) => {
    traced ??= traceLoans(
      Object.values(LIVES).map(([text]) => in2024(text as string)),
      rustc(),
    );
    const loans = (await traced)[Object.keys(LIVES).indexOf(name)];
    expect(loans.map((loan) => loan.borrow)).toContainEqual(borrow);
  });

  test("of many borrows, the one that the twin's error is about is drawn, and never more than three", async () => {
    const program = (last: string) =>
      lines(
        'fn f(a: String, b: String, c: String, d: String) {',
        'let (p, q, r) = (&a, &b, &c);',
        'let s = &d;',
        'println!("{p}{q}{r}{s}");',
        'drop((a, b, c, d));',
        `${last}}`,
      );
    const [text, twin] = [program(''), program('s.len();')];
    const [[loans], [{ errors }]] = [
      await traceLoans([in2024(text)], rustc()),
      await judged([twin]),
    ];
    expect(chooseBorrows(text, loans, [{ text: twin, errors }]).map(({ of }) => of)).toEqual(['d']);
    expect(chooseBorrows(text, loans, [])).toHaveLength(3);
  });

  test('a dump in another form is refused, not guessed at', async () => {
    const files = new Map([['lib.rs', 'fn f(mut n: u8) { let r = &mut n; *r = 1; }']]);
    const job = { task: 'trace', edition: '2024', crates: [], brief: true };
    const [dump] = (await runRustc(files, job, rustc())).dumps;
    expect(readDump(dump).loans).toHaveLength(1);
    for (const [from, to] of [
      ['Inferred Region Values', 'Regions'],
      ['issued at bb0[1]', 'issued at bb0[2]'],
      ['; ', ' '],
      ['| U0 |', '| U0 | new |'],
    ])
      expect(() => readDump(dump.replaceAll(from, to)), from).toThrow(UnreadableDump);
  });

  test("on every failing course program, a borrow is alive where rustc's labels say", async () => {
    const cases = readCourse().flatMap(({ cards, crates }) =>
      cards.flatMap(programsOf).flatMap(({ text, edition, result }) => {
        // Where a lifetime is demanded is no end: that may be the signature.
        const errors = result.errors.filter((error) => borrowStory(error)?.isOpenEnded === false);
        return errors.length > 0 ? { text, edition, crates, errors } : [];
      }),
    );
    // The cache is keyed by the checker's code, so it only spares a repeat of the same run.
    const traces = await traceLoans(cases, rustc({ cache: '.cache/traces' }));
    const [unnamed, wrong] = [[], []];
    cases.forEach(({ text, errors }, at) => {
      for (const error of errors) {
        const { start, needs, clash } = borrowRoles(error);
        const isMadeThere = ({ made, from }) => (made ?? from) === start.line;
        const candidates = traces[at]
          .filter(({ owner }) => (owner === null) === (error.code === 'E0716'))
          .map(({ borrow }) => borrow)
          .filter(isMadeThere);
        // A `let` or a call takes its value where it ends, though rustc points at its name.
        const uses = needs.filter(
          ({ label, line }) => !/stored|used by call/.test(label) || line >= start.line,
        );
        // A holder that was dropped by hand is dropped again only by a panic, which is not drawn.
        const holder = /might be used here, when `(\w+)` is dropped/.exec(error.rendered)?.[1];
        const isByPanic = ({ line }) =>
          text.includes(`drop(${holder})`) && needs.some((need) => need.line === line);
        const covers = (borrow) =>
          [...uses, clash ?? start].every(
            (span) =>
              isByPanic(span) ||
              text
                .split('\n')
                .some(
                  (_, at) => at + 1 >= span.line && at < span.endLine && isAliveOn(borrow, at + 1),
                ),
          );
        if (candidates.length === 0) unnamed.push(error.rendered);
        else if (!candidates.some(covers)) wrong.push(error.rendered + JSON.stringify(candidates));
      }
    });
    expect(wrong).toEqual([]);
    // A borrow of something that the text has no name for is never drawn.
    expect(unnamed.length).toBeLessThan(cases.length / 10);
  }, 600_000);
});

import { describe, expect, test } from 'vitest';
import { spelledOut } from '$lib/cards/pictures';
import { drawPictures } from '../../../src/compiler/pictures/draw';
import { skipRustc } from '../../support/rustc';
import { in2024, judged, rustc } from './real-rustc';

/** What is to be added stands between « and », and what is to go between ‹ and ›. */
const SPELLINGS = [
  "fn f«<'a>»(x: &«'a »str) -> &«'a »str { x }",
  "struct S; impl S { fn f«<'a, 'b>»(&«'a »mut self, x: &«'b »u8) -> &«'a »S { self } }",
  "fn f<'a«, 'b»>(x: &'a u8, y: &«'b »u8) {}",
  "fn f<'x>(n: u8, x: &'x u8) -> &«'x »u8 { x }",
  "fn f<«'a, »T: Copy>((a, b): (&«'a »T, u8)) -> Option<&«'a »T> { Some(a) }",
  "struct S; impl S { fn f«<'a, 'b>»(self: std::pin::Pin<&«'a »Self>, x: &«'b »u8) -> &«'a »u8 { &0 } }",
  "struct P<'p>(&'p u8); impl«<'a>» P<‹'_›«'a»> { fn f«<'b>»(x: &«'b »u8) -> P«<'b>» { P(x) } }",
  "use std::cell::*; fn f«<'a>»(c: &«'a »RefCell<u8>) -> Ref<«'a, »u8> { c.borrow() }",
  "fn f(g: impl «for<'a> »Fn(&«'a »str) -> &«'a »str, h: «for<'b> »fn(&«'b »u8)) {}",
  "fn f<F>(g: F) where F: «for<'a> »FnMut(&«'a »u8) {}",
  'struct S(Box<dyn Send« + \'static»>); const A: &«\'static »str = "";',
  "fn f«<'a, 'b>»(x: &«'a (»dyn Send« + 'a)», y: &«'b »Box<dyn Send« + 'static»>) {}",
  "trait T: 'static {} fn f«<'a>»(x: &«'a (»dyn T« + 'static)») {}",
  "fn f«<'a>»(x: &«'a »u8) -> Box<dyn Send + ‹'_›«'a»> { Box::new(x) }",
  "fn f<«'a, »T>(x: &«'a »[T]) -> impl Sized« + use<'a, T>» { x }",
  // It fails, and with the same code.
  "fn f«<'a>»(x: &«'a »u8) -> &«'a »u8 { let y = 1; &y }",
  // Nothing is elided, or only where rustc infers.
  "fn f<'a>(x: &'a u8) { let y: &u8 = x; let z: &dyn Send = y; }",
  // Elision has no answer.
  'fn f(x: &u8, y: &u8) -> &u8 { x }',
  // With a name, E0621 turns into an error without a code.
  "fn f<'a>(x: &u8) -> &'a u8 { x }",
];

describe.skipIf(skipRustc)('with rustc', () => {
  test('what a declaration leaves unsaid is written out, if rustc then says the same', async () => {
    const written = SPELLINGS.map((text) => text.replace(/«.*?»|[‹›]/g, ''));
    const programs = (await judged(written)).map((judgement, at) => ({
      ...in2024(written[at]),
      scene: 'main',
      filling: [],
      judgement,
    }));
    const drawings = await drawPictures([programs], rustc());
    expect(
      programs.map((program) => {
        const { spelling } = drawings.get(program).pictures;
        return spelling && spelledOut(program.text, spelling);
      }),
    ).toEqual(
      SPELLINGS.map((text) => (text.includes('«') ? text.replace(/‹.*?›|[«»]/g, '') : undefined)),
    );
  });
});

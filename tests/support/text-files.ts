import { readFileSync } from 'node:fs';
import { twoSides } from '../../src/lib/rendering/kinds';
import { readFile } from '../../src/lib/formats/read-file';
import { plainText } from '../../src/lib/rendering/plain-text';

export const fixturePath = (name) => `tests/fixtures/text/${name}`;
export const fixture = (name) => readFileSync(fixturePath(name), 'utf8');
/** A file that release 1.0 read wrongly, or refused. */
export const misread = (name) => readFileSync(`tests/fixtures/misread/${name}`);

export function read(content, options = {}, name = 'deck.txt') {
  return readFile(typeof content === 'string' ? Buffer.from(content) : content, name, options);
}

export async function cardsOf(content, options = {}) {
  return (await read(content, options)).decks.flatMap((deck) => deck.cards);
}

/** A card's front and back as the learner reads them. */
export function shown(card) {
  const { front, back } = twoSides(card);
  return [plainText(front), plainText(back)];
}

export async function sidesOf(content, options = {}) {
  return (await cardsOf(content, options)).map(shown);
}

/** Rust that collides with the syntax of some card format. */
export const RUST_LINES = [
  'Vec<T>',
  'Box<B>',
  "Foo<'a, T>",
  'a < b',
  'std::mem::swap',
  '&[u8]',
  'v[0]',
  '|x| x',
  '#[derive(Debug)]',
  '$x:expr',
  '($a:expr,$b:expr)',
  'vec![1]',
  '}}',
];

export const RUST_BLOCK = `#[derive(Debug)]
struct Foo<'a, T> { bytes: &'a [u8], items: Vec<T> }

/*
Q: is this a card?
A: no
## nor this
---
*/
macro_rules! twice { ($x:expr) => {{ $x; $x }} }
    fn first(v: &[u8]) -> bool { let f = |x| x; f(v[0]) < 1 }`;

import { expect, test } from 'vitest';
import { cardsOf, misread, read, RUST_BLOCK, sidesOf } from '../../support/text-files';

const note = (text) => `#flashcards\n\nFirst::One\n\n${text}`;
const others = async (text) => (await sidesOf(note(text))).slice(1);

test('headings are no cards', async () => {
  expect(await sidesOf(misread('obsidian-headings.md'))).toEqual([
    ['What frees a value', 'Its owner'],
    ['What is a move', 'A change of owner'],
    ['What ends a borrow', 'Its last use'],
    ['Shared borrow', '&T'],
  ]);
});

test.each([
  ['What does std::mem::swap do?::Exchanges', 'What does std::mem::swap do?', 'Exchanges'],
  ['What does std::mem::swap do::It exchanges', 'What does std::mem::swap do', 'It exchanges'],
  ['Exchange two values::std::mem::swap', 'Exchange two values', 'std::mem::swap'],
  ['`a::b`::A path, like `c::d`', 'a::b', 'A path, like c::d'],
  ['std::mem::swap :: Vec::new', 'std::mem::swap', 'Vec::new'],
  ['Make a vector::Vec::new()', 'Make a vector', 'Vec::new()'],
  ['Type of Foo::bar()::A number', 'Type of Foo::bar()', 'A number'],
  ['What is a Box::A pointer', 'What is a Box', 'A pointer'],
  ['What is Box<T>::a pointer', 'What is Box<T>', 'a pointer'],
  ['- Hund::dog ^a1b2', 'Hund', 'dog'],
  ['See [[Moves|a move]]::[[Owners]] <!--SR:!2025-01-01,3,250-->', 'See a move', 'Owners'],
])('%s', async (line, front, back) => {
  expect(await others(line)).toEqual([[front, back]]);
});

test('Rust in prose and in code makes no card, and a line in doubt is named', async () => {
  const text =
    'Use std::mem::swap or parse::<u8>() if a == b && c == d, or a==b.\n\n```rust\nfoo::bar\n?\n==x==\n```\n\nSo does Vec::new.\n%%\nno::card\n%%';
  expect(await others(text)).toEqual([]);
  expect((await read(note(text))).warnings).toEqual([expect.stringContaining('line 13')]);
});

test('three colons and two question marks ask both ways', async () => {
  expect(await others('a:::b\n\nc\nd\n??\ne')).toEqual([
    ['a', 'b'],
    ['b', 'a'],
    ['c\nd', 'e'],
    ['e', 'c\nd'],
  ]);
});

test('a side may hold any code, with blank lines', async () => {
  expect(await others(`Show it\n?\n\`\`\`rust\n${RUST_BLOCK}\n\`\`\``)).toEqual([
    ['Show it', RUST_BLOCK],
  ]);
});

test.each([
  ['A ==move== ends ==`a == b`==', ['A [...] ends a == b', 'A move ends [...]']],
  ['Call ==std::mem::swap== here', ['Call [...] here']],
  ['==a==^[first][^1] and ==b==[^1]', ['[first] and [...]']],
  ['==1;;a;;first== and ==1;;b==', ['[first] and [...]']],
])('the gaps of %s', async (text, fronts) => {
  expect((await others(text)).map(([front]) => front)).toEqual(fronts);
});

test('subdecks become tags, and what is lost is reported', async () => {
  const text =
    '---\ntags:\n  - flashcards/rust\n---\na::b\n<!--SR:!2025-01-01,3,250-->\n#flashcards/rust/moves\nc::![[d.png]]\n\ne\n?';
  expect((await cardsOf(text)).map(({ tags }) => tags)).toEqual([['rust'], ['rust::moves']]);
  expect(await read(text)).toMatchObject({
    skipped: [{ where: 'line 8' }, { where: 'line 10', why: 'the card has no answer' }],
    warnings: [expect.stringContaining('due dates')],
  });
});

test.each([
  ['Obsidian note', 'owner::frees it, once\nborrow::looks, only'],
  ['Outlives deck', '## What swaps?\n\nstd::mem::swap\n\n## What is new?\n\nFoo::new()'],
  ['Outlives deck', '## Which operator returns early?\n\n?\n\n## Which borrows?\n\n&'],
  ['Outlives deck', '## Which trait?\n\nfuture::Future\n\n## Which function?\n\nthread::spawn'],
  ['Text separated by comma', 'own,have,Rust::Basics\nmove,give,Rust::Basics'],
])('without the tag this is read as %s: %j', async (format, text) => {
  expect((await read(text)).format).toBe(format);
});

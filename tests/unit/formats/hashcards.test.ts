import { expect, test } from 'vitest';
import { cardsOf, fixture, read, sidesOf } from '../../support/text-files';

test('the front matter names the deck, and each gap is a card', async () => {
  const { decks } = await read(fixture('hashcards.md'));
  expect(decks[0].title).toBe('Ownership');
  expect((await sidesOf(fixture('hashcards.md'))).slice(2)).toEqual([
    ['A &[u8] is a [...] and a length.', 'A &[u8] is a pointer and a length.'],
    ['A &[u8] is a pointer and a [...].', 'A &[u8] is a pointer and a length.'],
  ]);
});

test.each([
  'Q: one\nA: 1\nQ: two\nA: 2',
  '---\nQ: one\nA: 1\n---\nQ: two\nA: 2\n---',
  '# Numbers\n\n## Odd\n\nQ: one\nA: 1\n\n## Even\n<!-- Q: three\nA: 3 -->\nQ: two\nA: 2',
  '**Question:** one\n**Answer:** 1\n\nq: two\na: 2',
  'Q: one\nA:\n\n1\n\nQ:two\n\nA:2',
])('is read leniently: %j', async (text) => {
  expect(await sidesOf(text)).toEqual([
    ['one', '1'],
    ['two', '2'],
  ]);
  expect((await read(text)).skipped).toEqual([]);
});

test('each fault is reported with its line, and the other cards are kept', async () => {
  const text = 'Notes\nA: orphan\nQ: unanswered\nQ: one\nA: 1\nC: no gap\nQ: one\nA: 1';
  const { decks, skipped } = await read(text);
  expect(decks[0].cards).toHaveLength(1);
  expect(skipped.map(({ where }) => where)).toEqual([1, 2, 3, 6, 7].map((line) => `line ${line}`));
});

test('a fence that is never closed swallows no card', async () => {
  expect(
    await cardsOf('Q: one\nA:\n```rust\nlet a;\n\nQ: two\nA:\n```rust\nlet b;\n```'),
  ).toHaveLength(2);
});

test.each([
  ['`let [mut] x`', ['let [...] x']],
  ['`&[mut] x`', ['&[...] x']],
  ['\\[kept\\] [gap]', ['[kept] [...]']],
  ['[`v[0]`] panics', ['[...] panics']],
  ['un[believ]able [too]', ['un[...]able too', 'unbelievable [...]']],
  ['[docs](https://example.com) [say]', ['docs [...]']],
])('the gaps of %s', async (text, fronts) => {
  expect((await sidesOf(`C: ${text}`)).map(([front]) => front)).toEqual(fronts);
});

test('emphasis works inside a gap, and maths is drawn', async () => {
  const [first, second] = await cardsOf('C: [_Title_] and $x^[2]$ cost $5 or $6');
  expect(first.back.html).toContain('<em><span class="cloze">Title</span></em>');
  expect(first.back.html).toContain('cost $5 or $6');
  expect(second.front.html).toContain('<math');
  expect(second.front.html).not.toContain('2');
});

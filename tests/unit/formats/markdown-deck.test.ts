import { describe, expect, test } from 'vitest';
import { parseCard } from '../../../src/lib/formats/markdown-deck/parse-card';
import { parseDeck } from '../../../src/lib/formats/markdown-deck/parse-deck';
import { printCard } from '../../../src/lib/formats/markdown-deck/print-card';
import { cardsOf, fixture, shown } from '../../support/text-files';

const SOURCE = fixture('deck.md');
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;
const { deck, problems } = parseDeck(SOURCE, 'deck.md');
const card = (id) => deck.cards.find((one) => one.id === id);

describe('a deck', () => {
  test('has its front matter, lesson and cards in order', () => {
    expect(problems).toEqual([]);
    expect(deck).toMatchObject({ id: 'kinds', lesson: { html: '<p>A lesson about a café.</p>' } });
    expect(deck.cards.map(({ id }) => id)).toEqual([
      'promise',
      'swap',
      'swap.c2',
      'copy',
      'move',
      'push',
    ]);
    expect(card('promise').tags).toEqual(['lifetimes']);
  });

  test('is named after its file, and a card after its heading', () => {
    expect(parseDeck('## What is it?\nThis', 'a/My Deck.md').deck).toMatchObject({
      id: 'my-deck',
      title: 'My Deck',
      cards: [{ id: 'what-is-it' }],
    });
  });

  test('headings that differ only in signs are different cards', () => {
    const parsed = parseDeck('## What is `&T`?\nShared\n## What is `*T`?\nRaw', 'd.md');
    expect(parsed.problems).toEqual([]);
    expect(parsed.deck.cards).toHaveLength(2);
  });

  test('is the same with a byte-order mark and CRLF', () => {
    expect(parseDeck(`\uFEFF${SOURCE.replaceAll('\n', '\r\n')}`, 'deck.md').deck).toEqual(deck);
  });

  test('is the same with a no-break space after "##"', () => {
    expect(parseDeck(SOURCE.replaceAll('## ', '##\u00a0'), 'deck.md').deck).toEqual(deck);
  });

  test('a program carries its claim, edition and explanation', () => {
    expect(card('move').programs).toMatchObject([
      { compiles: false, codes: ['E0382'], edition: '2024' },
      { compiles: true, codes: [], explanation: { markdown: 'The clone moves instead.' } },
    ]);
  });

  test('a slot has its choices in order, with the bold one recommended', () => {
    const [{ choices, recommended }] = card('push').slots;
    expect(choices.map(({ text }) => text)).toEqual(['&', '&mut ', '']);
    expect(recommended).toBe(1);
  });

  test('a gap may hold a path or braces, and a spaced :: gives a hint', () => {
    expect(shown(card('swap'))[1]).toBe('std::mem::swap takes two unique borrows.');
    expect(shown(card('swap.c2'))[0]).toBe('std::mem::swap takes two [which kind?] borrows.');
    const { cards } = parseCard('## Make {{c1::S { a: T {}}}} so {#s .cloze}');
    expect(shown(cards[0])).toEqual(['Make [...] so', 'Make S { a: T {}} so']);
  });

  test('HTML and script addresses in its text stay text', () => {
    const [{ back }] = parseCard(
      '## X\n<img src=x onerror=alert(1)> [a](javascript:alert(1))',
    ).cards;
    expect(back.html).not.toMatch(/<img|<a/);
  });
});

test.each([
  ['id: kinds', 'id: a/b', 'deck id'],
  ['id: kinds', 'edition: 2030', 'unknown edition'],
  ['id: kinds', 'crates: serde', 'not available'],
  ['id: kinds', 'ID: kinds', 'lower case'],
  ['{#copy .choice}', '{#promise .choice}', 'duplicate id'],
  ['{#copy .choice}', '{#swap.c2 .choice}', 'duplicate id'],
  ['{#copy .choice}', '{#copy .quiz}', 'unknown kind'],
  ['{#copy .choice}', '{#copy .choice', 'no closing'],
  ['{#copy .choice}', '{#copy .cloze}', 'needs a gap'],
  ['{#copy .choice}', '{#copy .compiles}', 'at least one'],
  ['{#push .fix}', '{#push .fix} again', 'must come last'],
  ['## Swapping', '### Swapping', 'starts with "##"'],
  ['- [x] `&T`', '- [ ] `&T` ', 'no option is right'],
  ['- [ ] `&mut T`', '- `&mut T`', 'starts with'],
  ['rust,compile_fail,E0382', 'rust,E0382', 'needs "compile_fail"'],
  ['rust,compile_fail,E0382', 'rust,fails', 'unknown word'],
  ['list.push(1)', 'list.push($2)', 'slot $2 has no choices'],
  ['**`&mut `**', '`&mut ` ', 'broken start'],
  [', nothing', ', none', 'stray text'],
])('%s written as %s is a problem at its line', (from, to, message) => {
  const text = SOURCE.replace(from, () => to);
  expect(parseDeck(text, 'deck.md').problems).toEqual([
    { line: lineOf(SOURCE, from), message: expect.stringContaining(message) },
  ]);
});

test('more than 1,024 combinations are refused', () => {
  const slots = Array.from({ length: 11 }, (_, at) => at + 1);
  const text = `## F {.fix}\n\`\`\`rust\n${slots.map((n) => `$${n}`)}\n\`\`\`\n${slots.map((n) => `${n}. \`a\`, **\`b\`**\n`).join('')}`;
  expect(parseDeck(text, 'd.md').problems[0].message).toContain('2048');
});

test('a card cut off inside its program is reported and left out', () => {
  const cut = parseDeck(SOURCE.slice(0, SOURCE.indexOf('drop(text.clone')), 'deck.md');
  expect(cut.problems[0].message).toContain('never closed');
  expect(cut.deck.cards.map(({ kind }) => kind)).not.toContain('compiles');
});

describe('one card in the editor', async () => {
  const [compiles, fix] = (await cardsOf(fixture('deck.lock.json'))).slice(-2);

  test('is printed as its author wrote it', () => {
    for (const id of ['promise', 'copy', 'move', 'push'])
      expect(SOURCE).toContain(printCard(card(id)));
  });

  test('stays checked when only its words change', () => {
    for (const checked of [compiles, fix]) {
      const [edited] = parseCard(`${printCard(checked)}\nMore words.`, checked).cards;
      expect(edited.checkedBy).toMatch(/^1\./);
    }
  });

  test.each([
    [compiles, 'twice', 'again'],
    [compiles, 'rust,compile_fail,E0382', 'rust'],
    [compiles, 'E0382', 'E0382,edition2021'],
    [fix, 'push(1)', 'push(2)'],
    [fix, '**`&mut `**, nothing', '`&mut `, **nothing**'],
  ])('is no longer checked when a program or claim changes (%#)', (checked, from, to) => {
    const [edited] = parseCard(printCard(checked).replace(from, to), checked).cards;
    expect(edited.checkedBy).toBeNull();
  });

  test('cannot be two cards, or none', () => {
    expect(parseCard('## One\na\n## Two\nb')).toMatchObject({ cards: [], problems: [{ line: 3 }] });
    expect(parseCard('just text')).toMatchObject({ cards: [], problems: [{ line: 1 }] });
  });
});

import { describe, expect, test } from 'vitest';
import { readCourse } from '../../../scripts/build/course';
import { sameContent } from '../../../src/lib/cards/same-content';
import { parseCard } from '../../../src/lib/formats/markdown-deck/parse-card';
import { familyOf } from '../../../src/routes/edit/cloze-family';
import { draftOf, gappedText, hasPuzzles, writeDraft } from '../../../src/routes/edit/draft';
import { printForm, readForm } from '../../../src/routes/edit/programs/form';
import { withoutSlot, withSlot } from '../../../src/routes/edit/programs/slots';
import { SCENE_CARDS } from '../../support/scene-cards';

const throughForm = (card, change = () => {}) => {
  const draft = draftOf(card);
  const form = readForm(draft.fields.Card, hasPuzzles(draft));
  change(form);
  draft.fields.Card = printForm(form);
  return writeDraft(draft, 'fresh', card);
};

describe('the fields of a card with programs', () => {
  const own = SCENE_CARDS.map((text) => parseCard(text).cards[0]);

  test('give it back whole, with its scenes and puzzles', () => {
    const course = readCourse().flatMap(({ cards }) => cards);
    const some = course.filter((_, at) => at % Math.ceil(course.length / 20) === 0);
    for (const card of [...own, ...some])
      expect(sameContent(throughForm(card).cards, [card]), card.id).toBe(true);
  });

  test('keep text that looks like a program, a heading or slots in its field', () => {
    const text = '1. `a`\n\n## No card\n\n```rust\nfn not_asked() {}\n```';
    for (const card of own) {
      const [edited] = throughForm(card, ({ scenes }) => {
        scenes[0].programs[0].explanation = text;
      }).cards;
      expect((edited.programs?.[0] ?? edited).explanation.markdown).toBe(text);
      expect(edited.programs?.length).toBe(card.programs?.length);
    }
  });

  test.each([
    '```rust,oops\nfn a() {}\n```',
    '```rust\nfn a($1) {}\n```\n\n1. `a`, stray',
    '```rust\nfn a() {}',
    '```rust\nfn a() {}\n```\n\n```rust\nfn b() {}\n```',
  ])('are not offered for a puzzle that they would lose part of: %j', (text) => {
    expect(readForm(text, true)).toBeNull();
  });

  test('make and unmake slots', () => {
    const one = withSlot({ text: 'f(&a, b)', slots: [] }, 2, 4);
    const two = withSlot(one, 6, 7);
    expect(two.text).toBe('f($1, $2)');
    expect(withoutSlot(two, 0)).toMatchObject({
      text: 'f(&a, $1)',
      slots: [{ choices: ['b', 'b'] }],
    });
    expect(withSlot(two, 3, 5)).toBe('That is a slot already.');
    expect(withSlot({ text: 'a\nb', slots: [] }, 0, 3)).toContain('one line');
    expect(withSlot({ text: 'u8', slots: [] }, 0, 1)).toContain('digit');
  });
});

test('bare Rust is a card, named after what it defines', () => {
  const draft = { kind: 'compiles', tags: '', fields: { Title: '', Card: 'fn greet() {}\n' } };
  expect(writeDraft(draft, 'fresh').cards).toMatchObject([
    { title: { markdown: '`greet`' }, programs: [{ code: { text: 'fn greet() {}' } }] },
  ]);
});

describe('a cloze text', () => {
  const TEXT = '{{c1::One}} writer or {{c2::many :: how many?}} {{c4::readers}}, {{c1::once}}';
  const cards = parseCard(`## Gaps {#g .cloze}\n\n${TEXT}`).cards;
  const stranger = parseCard('## Other {#o .cloze}\n\n{{c1::Two}} writers').cards[0];
  const copy = { ...cards[1], id: 'copy' };
  const family = familyOf(cards[1], [stranger, ...cards, copy], gappedText);
  const idsAfter = (Text) =>
    writeDraft({ kind: 'cloze', tags: '', fields: { Text } }, 'fresh', cards[1], family).cards.map(
      ({ id }) => id,
    );

  test('is put together again from its cards', () => {
    expect(draftOf(cards[1], family).fields.Text).toBe(TEXT);
  });

  test('keeps the id of each gap when it is edited, renumbered, added to or cut', () => {
    expect(idsAfter(TEXT.replace('readers', 'viewers'))).toEqual(['g', 'g.c2', 'g.c4']);
    expect(idsAfter('{{c1::many}} {{c2::readers}}')).toEqual(['g.c2', 'g.c4']);
    expect(idsAfter(`${TEXT} {{c3::more}}`)).toEqual(['g', 'g.c2', 'fresh.c3', 'g.c4']);
  });
});

import { describe, expect, test } from 'vitest';
import { readCourse } from '../../../scripts/build/course';
import { sameContent } from '../../../src/lib/cards/same-content';
import { draftOf, writeDraft } from '../../../src/routes/edit/draft';
import { straightenCode } from '../../../src/routes/edit/straight-quotes';
import { sampleDraft } from '../../../src/routes/edit/templates';
import { cardsOf, readSample } from '../../support/anki';

const course = readCourse().flatMap(({ cards }) => cards);
const edited = (card, field, change) => {
  const draft = draftOf(card);
  draft.fields[field] = change(draft.fields[field]);
  return writeDraft(draft, 'fresh', card);
};

describe('a draft', () => {
  test.each(['cloze', 'compiles', 'fix'])('of the %s template is a card', (kind) => {
    expect(writeDraft(sampleDraft(kind), 'fresh')).toMatchObject({
      cards: [{ kind, id: 'fresh' }],
      problems: [],
    });
  });

  test('that is not touched gives its card back', async () => {
    const anki = (await readSample('modern.apkg')).decks.flatMap(({ cards }) => cards);
    for (const card of [...course.filter((_, at) => at % 10 === 0), ...anki])
      expect(sameContent(writeDraft(draftOf(card), 'fresh', card).cards, [card]), card.id).toBe(
        true,
      );
  });

  test.each(['compiles', 'fix'])('of a %s card stays checked until its program changes', (kind) => {
    const card = course.find((card) => card.kind === kind);
    expect(edited(card, 'Card', (text) => `${text} More.`).cards[0].checkedBy).toBe(card.checkedBy);
    expect(edited(card, 'Title', () => 'Other').cards[0].checkedBy).toBe(card.checkedBy);
    const [changed] = edited(card, 'Card', (text) => text.replace('\nfn ', '\npub fn ')).cards;
    expect(changed).toMatchObject({ id: card.id, checkedBy: null });
  });

  test('of an HTML card keeps its media, maths, colours and note type', async () => {
    const cards = cardsOf(await readSample('modern.apkg'));
    for (const feature of ['src="media:', '<math', 'class="c-k"']) {
      const card = cards.find(({ front }) => front.html.includes(feature));
      expect(draftOf(card).fields.Front).not.toMatch(/<math|class="c-|class="card/);
      const [{ front }] = edited(card, 'Front', (text) => `${text}<b>more</b>`).cards;
      expect(front.html.replace('<b>more</b>', '')).toBe(card.front.html);
    }
  });

  test('names the line of a problem', () => {
    const draft = {
      ...sampleDraft('compiles'),
      fields: { Title: 'T', Card: 'Intro\n\n```rust,oops\nfn a() {}\n```' },
    };
    expect(writeDraft(draft, 'fresh')).toMatchObject({
      cards: [],
      problems: [{ field: 'Card', line: 3 }],
    });
  });

  test('with a further gap adds a card, and the first keeps its id', () => {
    const [card] = writeDraft(sampleDraft('cloze'), 'first').cards;
    const { cards } = edited(
      card,
      'Text',
      (text) => `## Not a new card\n\n${text} {{c2::Always}}.`,
    );
    expect(cards.map(({ id }) => id)).toEqual(['first', 'fresh.c2']);
  });
});

describe('curly quotes', () => {
  test.each([
    ['It’s `&‘a str`, isn’t it', "It’s `&'a str`, isn’t it"],
    ['still typing `&‘a', "still typing `&'a"],
    ['```rust\nf(“x”, ’a’)\n```\n“prose”', '```rust\nf("x", \'a\')\n```\n“prose”'],
    ['`` `‘a` `` it’s', "`` `'a` `` it’s"],
  ])('are straightened in the code of %j', (typed, stored) => {
    expect(straightenCode(typed, '', false)).toBe(stored);
  });

  test('are straightened in HTML code', () => {
    expect(straightenCode('It’s <code>‘a</code> ‘b', '', true)).toBe("It’s <code>'a</code> ‘b");
  });

  test('stay in lines that the card already had', () => {
    const original = '```rust\nlet s = "“hi”";\n```';
    expect(straightenCode(`${original}\n\nMore.`, original, false)).toBe(`${original}\n\nMore.`);
  });
});

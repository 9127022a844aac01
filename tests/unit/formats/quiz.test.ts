import { expect, test } from 'vitest';
import { cardsOf, fixture, read, shown } from '../../support/text-files';

const [short, choice, tracing] = await cardsOf(fixture('quiz.toml'));

test('a short answer is a basic card under its shared text, with Aquascope code as Rust', () => {
  expect(short).toMatchObject({ kind: 'basic', id: 'owner' });
  expect(shown(short)).toEqual([
    'let name = String::from("café"); /* L1 */\nlet other = name; /* L2 */\nWhich variable owns the text at L2?',
    'other\nAssignment moves it.',
  ]);
  expect(short.front.html).toContain('<span class="c-k">let</span>');
});

test('multiple choice keeps every right answer, at the place that the author chose', () => {
  expect(choice.options.map(({ text, right }) => [text.markdown, right])).toEqual([
    ['`Vec<T>`', false],
    ['`u8`', true],
    ['`&[u8]`', true],
  ]);
});

test("tracing is a compiles card on its author's claim", () => {
  expect(tracing).toMatchObject({
    kind: 'compiles',
    checkedBy: null,
    programs: [{ compiles: false }],
  });
  expect(tracing.programs[0].explanation.markdown).toBe(
    'The error is on line 4.\n\n`a` has moved.',
  );
});

test('a faulty question is reported and the others are kept', async () => {
  const faulty =
    '\n[[questions]]\ntype = "Essay"\n[[questions]]\ntype = "Tracing"\nprompt.program = "x"\nanswer.stdout = ""';
  const { decks, skipped } = await read(fixture('quiz.toml') + faulty);
  expect(decks[0].cards).toHaveLength(3);
  expect(skipped).toEqual([
    { where: 'question 4', why: expect.stringContaining('type') },
    { where: 'question 5', why: expect.stringContaining('answer.doesCompile') },
  ]);
});

test('questions that share an id stay apart', async () => {
  const cards = await cardsOf(fixture('quiz.toml').replace('"copies"', '"owner"'));
  expect(cards.map(({ id }) => id)).toEqual(['owner', 'owner-2', 'moved']);
});

test('numbers and truth values may be written in quotes', async () => {
  const text = fixture('quiz.toml').replace(/= (\d|false)$/gm, '= "$1"');
  expect(await cardsOf(text)).toEqual([short, choice, tracing]);
});

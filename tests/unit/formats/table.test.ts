import { describe, expect, test } from 'vitest';
import { cardsOf, fixture, read, shown, sidesOf } from '../../support/text-files';

const PAIRS = [
  ['own', 'besitzen'],
  ['borrow', 'leihen'],
  ['move', 'bewegen'],
];
const lines = (separator, rows = PAIRS) => rows.map((row) => row.join(separator)).join('\n');

describe('files as people save them give the same cards', () => {
  test.each(
    Object.entries({
      commas: lines(','),
      semicolons: lines(';'),
      tabs: lines('\t'),
      pipes: lines('|'),
      dashes: lines(' - '),
      colons: lines(': '),
      'padded cells': lines(' ,  '),
      'a space before a quote': PAIRS.map(([a, b]) => `"${a}", "${b}"`).join('\n'),
      CRLF: lines(',').replaceAll('\n', '\r\n'),
      CR: lines(',').replaceAll('\n', '\r'),
      'a byte-order mark': `\uFEFF${lines(',')}`,
      'a header row': `front,back\n${lines(',')}`,
      'a header row in capitals': `QUESTION;ANSWER\n${lines(';')}`,
      'Q and A as the header': `Q,A\n${lines(',')}`,
      'languages as the header': `English,German\n${lines(',')}`,
      'the back first': `Answer,Question\n${lines(
        ',',
        PAIRS.map((pair) => pair.toReversed()),
      )}`,
      'a title above the header': `My words,\n,\nFront,Back\n${lines(',')}`,
      'a title with a comma': `Words, week 1\nFront,Back\n${lines(',')}`,
      'a title and no header': `My words\n\n${lines(',')}`,
      'a repeated header': `front,back\n${lines(',').replace('\n', '\nfront,back\n')}`,
      'empty rows': `\n${lines(',').replaceAll('\n', '\n\n,\n')}\n\n`,
      'empty columns': PAIRS.map(([a, b], at) => `,${a},${b}${','.repeat(at)}`).join('\n'),
      'row numbers': PAIRS.map((pair, at) => `${at + 1},${pair}`).join('\n'),
      "Excel's sep line": `sep=;\n${lines(';')}`,
      'a comment': `# words, week 1\n${lines(',')}`,
      'a code fence around it': `\`\`\`csv\n${lines(',')}\n\`\`\`\n`,
      'a Markdown table': `| Front | Back |\n|---|---|\n${PAIRS.map(([a, b]) => `| ${a} | ${b} |`).join('\n')}`,
      'Anki headers that a spreadsheet left behind': `#separator:tab;\n${lines(';')}`,
      'padded Anki headers': `#separator:Comma,,\n#html:false,,\n${lines(',')}`,
    }),
  )('%s', async (_, text) => {
    expect(await sidesOf(text)).toEqual(PAIRS);
  });
});

describe('the separator', () => {
  test('is not misled by a colon or semicolon in a field', async () => {
    expect(await sidesOf('let x: u8 = 1;,binds x\nstd::mem,a module\nfn,a function')).toEqual([
      ['let x: u8 = 1;', 'binds x'],
      ['std::mem', 'a module'],
      ['fn', 'a function'],
    ]);
  });

  test('is the semicolon where commas are prose', async () => {
    expect(await sidesOf('own;have, hold\nmove;shift, give')).toEqual([
      ['own', 'have, hold'],
      ['move', 'shift, give'],
    ]);
  });

  test('is reported when two fit, and can be chosen', async () => {
    const text = 'one;two,three\nfour;five,six';
    expect((await read(text)).ambiguities).toMatchObject([{ choice: 'separator' }]);
    expect((await read(text, { separator: 'comma' })).ambiguities).toEqual([]);
    expect((await sidesOf(text, { separator: 'comma' }))[0]).toEqual(['one;two', 'three']);
  });

  test('does not cut an unquoted list of generics', async () => {
    expect((await sidesOf(`${lines(',')}\nFoo<'a, T>,a type`))[3]).toEqual([
      "Foo<'a, T>",
      'a type',
    ]);
  });
});

describe('rows', () => {
  test('one longer than the first loses nothing', async () => {
    expect((await sidesOf(`${lines(',')}\ndrop,fallen,lassen`))[3]).toEqual([
      'drop',
      'fallen\nlassen',
    ]);
  });

  test('one without a side is reported with its line, counting lines inside quotes', async () => {
    const { skipped } = await read(`"two\nlines",back\nlonely\n,orphan\n${lines(',')}`);
    expect(skipped).toEqual([
      { where: 'line 3', why: 'the row has a front but no back' },
      { where: 'line 4', why: 'the front is empty' },
    ]);
  });

  test('a stray quote swallows none', async () => {
    expect(await sidesOf('"hi" is\ta literal\n"open\tquote\nlast\t"one" more')).toEqual([
      ['"hi" is', 'a literal'],
      ['"open', 'quote'],
      ['last', '"one" more'],
    ]);
  });

  test('a file cut short inside a quote says so', async () => {
    const { skipped } = await read(`${lines(',')}\ndrop,"fallen la`);
    expect(skipped).toEqual([{ where: 'line 4', why: expect.stringContaining('cut short') }]);
  });

  test('a first row of single letters is a card', async () => {
    expect((await sidesOf('a,b\nc,d'))[0]).toEqual(['a', 'b']);
  });

  test('two with one front are two cards', async () => {
    const cards = await cardsOf('bank,Ufer\nbank,Bank');
    expect(new Set(cards.map(({ id }) => id)).size).toBe(2);
  });

  test('text that looks like Markdown stays as typed', async () => {
    const cells = [
      '*a * *b*',
      '__init__',
      '1. one',
      '- dash',
      '> 3',
      '$1$',
      '[a](b)',
      'a\\_b',
      '~~x~~',
    ];
    const sides = await sidesOf(cells.map((cell) => `Say\t${cell}`).join('\n'));
    expect(sides.map(([, back]) => back)).toEqual(cells);
  });
});

describe('columns', () => {
  test('are given roles by their names', async () => {
    const text = 'guid,Deck,Word,Reading,Meaning,Tags\ng1,N5,青,あお,blue,colour easy';
    const { decks, table, ambiguities } = await read(text);
    expect(table.columns).toEqual(['id', 'deck', 'front', 'back', 'back', 'tags']);
    expect(table.firstRows).toEqual(text.split('\n').map((line) => line.split(',')));
    expect(decks).toMatchObject([{ title: 'N5', cards: [{ id: 'g1', tags: ['colour', 'easy'] }] }]);
    expect(ambiguities).toEqual([]);
  });

  test('row numbers are no ids, since they shift', async () => {
    const { table } = await read(
      `id,front,back\n${PAIRS.map((pair, at) => `${at},${pair}`).join('\n')}`,
    );
    expect(table.columns).toEqual(['ignore', 'front', 'back']);
  });

  test.each([',', ';', '\t'])(
    'three unnamed ones between %j are reported, and can be chosen',
    async (mark) => {
      const text = 'eins,one,un\nzwei,two,deux'.replaceAll(',', mark);
      expect((await read(text)).ambiguities).toMatchObject([{ choice: 'columns' }]);
      expect((await sidesOf(text, { columns: ['ignore', 'back', 'front'] }))[0]).toEqual([
        'un',
        'one',
      ]);
    },
  );

  test('a doubtful header row is reported, and can be kept as a card', async () => {
    const text = `answer,Erwiderung\n${lines(',')}`;
    expect((await read(text)).ambiguities).toMatchObject([{ choice: 'header' }]);
    expect(await sidesOf(text, { header: false })).toHaveLength(4);
  });

  test.each([
    ['back,tags\nIts owner,ownership', 'names no front'],
    ['id,answer\nab1,Its owner', 'names no front'],
    ['answer,category\nIts owner,ownership', 'names no front'],
    ['front,tags\nWhat frees it?,ownership', 'names no back'],
  ])('%j is refused, and still shows the table to choose from', async (text, cause) => {
    const error = await read(text).catch((thrown) => thrown);
    expect([error.message, error.table.firstRows.length]).toEqual([
      expect.stringContaining(cause),
      2,
    ]);
    expect(await cardsOf(text, { columns: ['back', 'front'] })).toHaveLength(1);
  });

  test('a front that the header does not call one is reported', async () => {
    const text = 'Topic,Meaning\nMoves,A change of owner';
    expect(await sidesOf(text)).toEqual([['Moves', 'A change of owner']]);
    expect((await read(text)).ambiguities).toMatchObject([{ choice: 'columns' }]);
  });

  test('a choice that leaves no cards still shows the table', async () => {
    const reading = await read(lines(','), { columns: ['ignore', 'back'] });
    expect(reading.table.firstRows).toEqual(PAIRS);
    expect(reading.skipped).toHaveLength(3);
  });
});

describe('HTML', () => {
  test('is recognised, and Rust beside it survives', async () => {
    expect(await sidesOf('<b>Vec<T></b> or Box<B>?\tone<br>&amp; two &not_three')).toEqual([
      ['Vec<T> or Box<B>?', 'one\n& two &not_three'],
    ]);
  });

  test('is text when the file or the learner says so', async () => {
    expect(await sidesOf('#html:false\n<b>x</b>\tbold')).toEqual([['<b>x</b>', 'bold']]);
    expect(await sidesOf('<b>x</b>\tbold', { html: false })).toEqual([['<b>x</b>', 'bold']]);
  });

  test('pictures that a text file cannot bring are reported', async () => {
    const { skipped } = await read('cat\t<img src="cat.png">');
    expect(skipped).toEqual([{ where: 'line 1', why: expect.stringContaining('pictures') }]);
  });
});

describe("Anki's text exports", () => {
  test('give decks, ids, tags, gaps and reversed cards', async () => {
    const { decks } = await read(fixture('anki-notes.txt'));
    expect(
      decks.map(({ cards }) => cards.map((card) => [card.id, ...shown(card), card.tags])),
    ).toEqual([
      [
        ['ab1', 'What is &mut T?', 'A unique borrow', ['borrow']],
        [
          'ab2',
          'A borrow ends at its [...], not at the brace.',
          'A borrow ends at its last use, not at the brace.\nSince 2018',
          ['borrow', 'nll'],
        ],
        [
          'ab2.c2',
          'A borrow ends at its last use, not at the [sign].',
          'A borrow ends at its last use, not at the brace.\nSince 2018',
          ['borrow', 'nll'],
        ],
      ],
      [
        ['ab3', 'emprunté', 'borrowed', undefined],
        ['ab3.reversed', 'borrowed', 'emprunté', undefined],
      ],
    ]);
  });

  test('take the deck, tags and column names from headers in any case', async () => {
    const { decks } = await read(
      '#Separator:;\n#DECK:Words\n#tags:a b\n#columns:Back;Front\nleihen;borrow',
    );
    expect(decks).toMatchObject([{ title: 'Words', cards: [{ tags: ['a', 'b'] }] }]);
    expect(shown(decks[0].cards[0])).toEqual(['borrow', 'leihen']);
  });

  test('skip comments but not attributes', async () => {
    expect(await sidesOf('#separator:tab\n#[test]\tmarks a test\n#note\tto self')).toEqual([
      ['#[test]', 'marks a test'],
    ]);
  });

  test('a list of cloze texts needs no second column', async () => {
    expect(await sidesOf('First {{c1::own}}, then lend.\nThen {{c1::drop}}, last.')).toEqual([
      ['First [...], then lend.', 'First own, then lend.'],
      ['Then [...], last.', 'Then drop, last.'],
    ]);
  });
});

describe('tables from other apps', () => {
  test('options are part of the question, and the answer leads the back', async () => {
    const rows = 'Hint,Question,Answer,A,B\nthink,Which is Copy?,B,String,u8\n';
    expect(await sidesOf(rows)).toEqual([['Which is Copy?\nA: String\nB: u8', 'B\nthink']]);
  });

  test('a repeated column and a time of review are left out', async () => {
    const rows = 'frage,antwort,front,back,seen\na,b,a,b,2025-01-02T10:11:12.5\nc,d,c,d,\n';
    expect(await sidesOf(rows)).toEqual([
      ['a', 'b'],
      ['c', 'd'],
    ]);
  });

  test('dollars are formulas only in a file that plainly holds TeX', async () => {
    const rest = 'Name it,$x$\nPrice,$5 or $6\nFragments,$a:expr and $b:ty\n';
    const drawn = async (text) =>
      (await cardsOf(text)).map(({ back }) => back.html.includes('<math'));
    expect(await drawn(`Half,$\\frac{1}{2}$\n${rest}`)).toEqual([true, true, false, false]);
    expect(await drawn(rest)).toEqual([false, false, false]);
  });
});

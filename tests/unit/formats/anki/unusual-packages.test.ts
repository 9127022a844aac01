import { unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { unzstd } from '$lib/formats/anki/container/zstd';
import { entrySchema } from '$lib/formats/backup/entry-schema';
import { readFile } from '$lib/formats/read-file';
import { plainText } from '$lib/rendering/plain-text';
import { DAY_MS } from '$lib/scheduling/study-day';
import { altered, cardsOf, expected, sample, scheduleOf, words } from '../../../support/anki';

const FIRST_NOTE = "(select id from notes where guid = 'sample/0')";
const FIRST_CARD = `(select id from cards where nid = ${FIRST_NOTE})`;
const ONLY_FIRST = `delete from cards where id != ${FIRST_CARD}; delete from revlog;`;
const START_MS = Date.UTC(2024, 0, 10, 12);
const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
const read = async (sql, entries) => readFile(await altered(sql, entries), 'My cards.apkg');

/** The first sample card, a Basic one, with other fields and templates. */
async function basicCard({ fields = ['Q', 'A'], front = '{{Front}}', back = '{{Back}}' }) {
  const side = (name) =>
    `'$."' || (select mid from notes where id = ${FIRST_NOTE}) || '".tmpls[0].${name}'`;
  const reading = await read(`${ONLY_FIRST}
    update notes set flds = ${quoted(fields.join('\x1f'))};
    update col set models = json_set(models, ${side('qfmt')}, ${quoted(front)}, ${side('afmt')}, ${quoted(back)})`);
  const [card] = cardsOf(reading);
  return { front: card?.front.html, back: card?.back.html, skipped: reading.skipped };
}

describe('layout', () => {
  test('a package that was zipped again in a folder is read', async () => {
    const files = Object.entries(unzipSync(sample('modern.apkg')));
    const bytes = zipSync(Object.fromEntries(files.map(([name, file]) => [`deck/${name}`, file])));
    const reading = await readFile(bytes, 'deck.zip');
    expect([cardsOf(reading).length, reading.media.length]).toEqual([expected.cards.length, 2]);
  });

  test('a bare collection is read, and its bytes are left as they were', async () => {
    const packed = unzipSync(sample('modern.apkg'))['collection.anki21b'];
    const bytes = Buffer.from(unzstd('it', packed, Infinity));
    const before = Buffer.from(bytes);
    expect(cardsOf(await readFile(bytes, 'collection.anki2'))).toHaveLength(expected.cards.length);
    expect(bytes.equals(before)).toBe(true);
  });

  test('absent media are reported by name', async () => {
    const { media, skipped } = await read('', { media: null });
    expect(media).toEqual([]);
    expect(skipped.map(({ where }) => where)).toEqual(
      expect.arrayContaining(['media "red box é.png"', 'media "silence.wav"']),
    );
  });
});

describe('decks and notes', () => {
  test('the default decks of unrelated files stay apart, and take their file names', async () => {
    const only = async (guid) =>
      (
        await read(
          `delete from cards where nid != (select id from notes where guid = '${guid}'); update cards set did = 99`,
        )
      ).decks;
    const [[first], [second]] = [await only('sample/0'), await only('sample/1')];
    expect(first.title).toBe('My cards');
    expect(first.id).not.toBe(second.id);
  });

  test('decks whose names share a slug stay apart', async () => {
    const { decks } = await read(
      `update col set decks = replace(replace(decks, 'Rust::Gaps', 'C'), 'Rust::Media', 'C++')`,
    );
    expect(new Set(decks.map(({ id }) => id)).size).toBe(4);
  });

  test('notes that share a guid each keep their cards', async () => {
    const keys = cardsOf(await read("update notes set guid = 'same'")).map(({ key }) => key);
    expect(new Set(keys).size).toBe(expected.cards.length);
  });

  test("new cards come in the order of Anki's queue", async () => {
    const { decks } = await read(`update cards set due = 9999 where id = ${FIRST_CARD}`);
    expect(words(decks[0].cards.at(-1).front.html)).toBe("What does &'static str outlive?");
  });

  test.each([
    [`delete from notes where id = ${FIRST_NOTE}`, 'Its note is not in the package.'],
    [`update notes set mid = 5`, "Its note's type is not in the package."],
    [`update cards set ord = 7`, 'Its template is not in the package.'],
    [
      `update notes set flds = hex(zeroblob(250001))`,
      'A field is too long: the limit is 500,000 characters.',
    ],
  ])('after "%s" the card is reported', async (sql, why) => {
    const { decks, skipped } = await read(ONLY_FIRST + sql);
    expect([decks, skipped]).toEqual([[], [{ where: expect.stringMatching(/^Rust, card /), why }]]);
  });
});

describe('templates and fields', () => {
  test.each([
    '{{FrontSide}}<hr id=answer>{{Back}}',
    '{{FrontSide}}\n<hr>\n{{Back}}',
    '{{Front}}<br><br>{{Back}}',
    '<b>{{Front}}</b><hr id="answer" />{{Back}}',
    '{{=<% %>=}}<%Back%>',
    '{{#Front}}{{Back}}',
    '{{Back}}<script>document.write("{{Front}}")</script><!-- {{Front}} -->',
  ])('the back %j shows the answer alone', async (back) => {
    expect((await basicCard({ back })).back).toBe('A');
  });

  test('a box around both sides still holds the back', async () => {
    const { back } = await basicCard({
      back: '<div class="box">{{FrontSide}}<hr id=answer>{{Back}}</div>',
    });
    expect(back).toBe('<div class="box">A</div>');
  });

  test('a front never gives away a typed or spoken answer, and a hint starts closed', async () => {
    const { front } = await basicCard({ front: '{{hint:Front}}{{type:Back}}{{tts en_US:Back}}' });
    expect(front).toBe(
      '<details><summary>Front</summary>Q</details><data class="speech" lang="en-US" value="A"></data>',
    );
  });

  test('a card that a script would draw shows its fields', async () => {
    const script = '<div id="card"></div><script>draw("{{Front}}")</script>';
    expect(await basicCard({ front: script, back: script })).toMatchObject({
      front: 'Q',
      back: '<div>A</div>',
    });
  });

  test('unescaped generics are text, and real tags stay tags', async () => {
    const rust = "Vec<T> Foo<'a, T> Box<dyn Fn(u8)> parse::<u8>() HashMap<String, Vec<i32>> a < b";
    const { front, back } = await basicCard({ fields: [rust, 'a<B>b</B>c<BR>d<i>e'] });
    expect([plainText(front), back]).toEqual([rust, 'a<B>b</B>c<BR>d<i>e']);
  });

  test('a media name may be escaped or decomposed, and one on the web is reported', async () => {
    const names = [
      'red%20box%20%C3%A9.png',
      'red box e\u0301.png',
      'red box &eacute;.png',
      'https://example.invalid/a.png',
    ];
    const { front, skipped } = await basicCard({
      fields: [names.map((name) => `<img src='${name}'>`).join(''), 'A'],
    });
    expect(front.match(/src="media:/g)).toHaveLength(3);
    expect(skipped).toEqual([
      { where: `media "${names[3]}"`, why: expect.stringContaining('on the web') },
    ]);
  });
});

describe('history', () => {
  /** Rows are [days from the start, button, interval, previous interval, factor, type]. */
  async function historyOf(rows, sql = '') {
    const values = rows.map(
      ([days, button, interval, previous, factor, type]) =>
        `(${START_MS + days * DAY_MS}, ${FIRST_CARD}, 0, ${button}, ${interval}, ${previous}, ${factor}, 900000, ${type})`,
    );
    const reading = await read(`${ONLY_FIRST} insert into revlog values ${values.join()};
      update cards set type = 2, queue = 2, due = 5, ivl = 30; ${sql}`);
    expect(v.is(v.array(entrySchema), reading.history)).toBe(true);
    const grades = reading.history.flatMap(({ grade }) => grade ?? []);
    return { ...reading, grades, schedule: scheduleOf(reading.history, cardsOf(reading)[0].key) };
  }

  test('the three learning buttons of the first scheduler become Again, Good and Easy', async () => {
    const rows = [
      [0, 1, -60, 0, 0, 0],
      [0.1, 2, -600, 0, 0, 0],
      [0.2, 3, 4, 0, 2500, 0],
      [4, 2, 6, 4, 2500, 1],
    ];
    const { grades } = await historyOf(
      rows,
      "update col set conf = json_remove(conf, '$.schedVer')",
    );
    expect(grades).toEqual(['again', 'good', 'easy', 'hard']);
  });

  test('cramming is no review, and a review in the year 40000 is reported', async () => {
    const { grades, skipped } = await historyOf([
      [0, 3, 1, 0, 2500, 0],
      [0.5, 1, 0, 0, 0, 3],
      [14e6, 4, 9, 1, 2500, 1],
    ]);
    expect(grades).toEqual(['good']);
    expect(skipped).toEqual([
      { where: 'review history', why: 'Reviews with impossible dates: 1.' },
    ]);
  });

  test('a card whose early reviews are lost is not taken for a new one', async () => {
    const { schedule } = await historyOf([[0, 3, 250, 100, 2500, 1]]);
    expect(schedule.memory.stability).toBeGreaterThan(100);
  });

  test('a miss on a learning step of days is no lapse', async () => {
    const { schedule } = await historyOf([
      [0, 3, 1, 0, 0, 0],
      [1, 1, 1, 1, 0, 0],
      [2, 3, 4, 1, 2500, 0],
      [6, 1, 1, 4, 2300, 1],
      [7, 1, 1, 1, 2300, 2],
    ]);
    expect(schedule.lapses).toBe(1);
  });

  test("a log that lacks its start takes its memory from the first interval and Anki's difficulty", async () => {
    const { schedule } = await historyOf([[0, 3, 250, 100, 600, 1]]);
    expect(schedule.memory).toEqual({ stability: 250, difficulty: 5.5 });
  });

  test('a card that Anki forgot without a row is new', async () => {
    const { schedule } = await historyOf(
      [[0, 4, 4, 0, 2500, 0]],
      'update cards set type = 0, queue = 0',
    );
    expect(schedule).toMatchObject({ phase: 'new', due: null });
  });

  test('a step taken in a filtered deck is due at its instant, not at its old place', async () => {
    const inSteps = 'update cards set type = 1, queue = 1, due = 1704900000, odid = did, odue = 7';
    const { schedule } = await historyOf([[0, 3, -600, 0, 0, 0]], inSteps);
    expect(schedule).toMatchObject({ phase: 'learning', due: { atMs: 1_704_900_000_000 } });
  });

  test('a later review here outlasts the imported due date', async () => {
    const { history } = await historyOf([[0, 4, 4, 0, 2500, 0]]);
    const [first] = history;
    const own = {
      ...first,
      id: 'own',
      order: first.order + DAY_MS,
      day: first.day + 1,
      interval: { days: 10 },
    };
    expect(scheduleOf([...history, own], first.cardKey).due).toEqual({ day: first.day + 11 });
  });
});

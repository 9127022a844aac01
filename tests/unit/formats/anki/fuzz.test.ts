import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { clozeNumbers, clozeSide } from '$lib/formats/anki/templates/cloze';
import { applyFilters } from '$lib/formats/anki/templates/filters';
import { escapeGenerics } from '$lib/formats/anki/templates/generics';
import { MediaLibrary } from '$lib/formats/anki/read/media';
import { readMessage } from '$lib/formats/anki/container/protobuf';
import { scopeCss } from '$lib/formats/anki/templates/scope-css';
import { fillTemplate, parseTemplate } from '$lib/formats/anki/templates/template';
import { openZip } from '$lib/formats/anki/container/zip';
import { unzstd } from '$lib/formats/anki/container/zstd';
import { entrySchema } from '$lib/formats/backup/entry-schema';
import { FormatError } from '$lib/formats/format-error';
import { LIMITS } from '$lib/formats/limits';
import { readFile } from '$lib/formats/read-file';
import { renderFieldHtml } from '$lib/rendering/field-html';
import { withoutCode } from '$lib/rendering/html-pieces';
import { plainText } from '$lib/rendering/plain-text';
import { altered, cardsOf, sample, scheduleOf } from '../../../support/anki';

const MARKS = [
  ...['{{', '}}', '{{#A}}', '{{^A}}', '{{/A}}', '{{A}}', '{{c1::', '{{c2,', '::', '{{=<% %>=}}'],
  ...[
    '<',
    '>',
    '<pre>',
    '</pre>',
    '<img ',
    'src=',
    '<!--',
    '<script>',
    'a<T',
    '&',
    '"',
    "'",
    ' ',
    '\n',
  ],
  ...['[sound:', '[', ']', '\\(', '\\)', '\\[', '[$]', '[latex]', '/*', '{', '}', '(', 'a', '\\'],
];
const markup = fc.string({ unit: fc.constantFrom(...MARKS), maxLength: 30 });

const damaged = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 12 })
    .map((changes) => {
      const copy = new Uint8Array(bytes);
      for (const [at, value] of changes) copy[at] = value;
      return copy;
    });

async function worksOrGivesCause(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
  }
}

const holds = (arbitrary, work, numRuns) =>
  fc.assert(
    fc.asyncProperty(arbitrary, (value) => worksOrGivesCause(() => work(value))),
    { numRuns },
  );

function throughEveryParser(text) {
  fillTemplate(parseTemplate(withoutCode(text).html), { value: () => 'x', filtered: () => 'x' });
  applyFilters(text, ['furigana', 'text'], { field: 'A', side: 'front', gap: 1 });
  for (const number of clozeNumbers(text))
    expect(clozeSide(text, number, 'front')).toContain('class="cloze"');
  renderFieldHtml(new MediaLibrary([]).link(escapeGenerics(text)));
  scopeCss(text, 'scope');
}

test('any markup is read', () => holds(markup, throughEveryParser, 1000));

// Quadratic work on fields this long would outlast the test's time limit.
test.each(MARKS)('the longest field of nothing but %j is read', (mark) =>
  worksOrGivesCause(() => throughEveryParser(mark.repeat(LIMITS.fieldLength / mark.length))),
);

test('colouring code never changes its text', () => {
  const rust = fc.string({
    unit: fc.constantFrom(
      'fn a(',
      '&lt;',
      '&amp;',
      "'a",
      '"',
      '\\(',
      '\\)',
      '<br>',
      '//',
      ' ',
      '\n',
      '😀',
    ),
  });
  fc.assert(
    fc.property(rust, (code) => {
      const html = `<pre class="rust">.${code}.</pre>`;
      expect(plainText(renderFieldHtml(html))).toBe(plainText(html));
    }),
  );
});

test('a zip file gives back what fflate put in', () => {
  const files = fc.dictionary(
    fc.stringMatching(/^[a-zé0-9]{1,8}$/),
    fc.uint8Array({ maxLength: 300 }),
    { minKeys: 1 },
  );
  fc.assert(
    fc.property(files, fc.constantFrom(0, 6), (content, level) => {
      const entries = [...openZip(zipSync(content, { level }))].map(([name, { read }]) => [
        name,
        read(),
      ]);
      expect(Object.fromEntries(entries)).toEqual({ ...content });
    }),
  );
});

test('a damaged zip file gives its cause', () => {
  const zip = zipSync({ a: new Uint8Array(500), b: [new Uint8Array(9), { level: 0 }] });
  return holds(damaged(zip), (bytes) => openZip(bytes).forEach(({ read }) => read()), 1000);
});

test('damaged zstd and protobuf give their cause', async () => {
  const { media } = unzipSync(sample('modern.apkg'));
  await holds(damaged(media), (bytes) => unzstd('it', bytes, 2 ** 23), 300);
  await holds(fc.uint8Array({ maxLength: 40 }), (bytes) => readMessage(bytes).messages(1), 1000);
});

test('a damaged database gives its cause', () => {
  const packed = unzipSync(sample('modern.apkg'))['collection.anki21b'];
  const database = unzstd('it', packed, Infinity);
  // Most of a small database is padding, so only bytes in use are changed.
  const inUse = [...database.keys()].filter((at) => at >= 16 && database[at] !== 0);
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat(inUse.length - 1)), fc.nat(255)), {
    minLength: 5,
    maxLength: 30,
  });
  return holds(
    changes,
    (list) => {
      const copy = new Uint8Array(database);
      for (const [at, value] of list) copy[inUse[at]] = value;
      return readFile(copy, 'collection.anki2');
    },
    80,
  );
});

test('any values in the tables give a history that can be replayed and backed up', () => {
  const column = fc.constantFrom(
    ...['type', 'queue', 'due', 'ivl', 'odue', 'odid', 'mod', 'ord', 'data'].map(
      (name) => `cards set ${name}`,
    ),
    ...['ease', 'ivl', 'lastIvl', 'factor', 'time', 'type'].map((name) => `revlog set ${name}`),
    'col set crt',
  );
  const value = fc.constantFrom(0, 1, 2, 3, 4, -1, 2.5, 2e9, 9e18, -9e18, "'text'", "x'00'");
  return holds(
    fc.array(fc.tuple(column, value), { minLength: 2, maxLength: 6 }),
    async (updates) => {
      const sql = updates.map(([where, to]) => `update ${where} = ${to};`).join('');
      const reading = await readFile(await altered(sql), 'deck.apkg');
      v.parse(v.array(entrySchema), [...reading.history, ...reading.suspensions]);
      for (const { key } of cardsOf(reading))
        expect(scheduleOf(reading.history, key).memory?.stability ?? 1).toBeGreaterThan(0);
    },
    40,
  );
});

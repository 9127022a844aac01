import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isAnkiFile } from '$lib/formats/anki/container/recognise';
import { FormatError } from '$lib/formats/format-error';
import { LIMITS } from '$lib/formats/limits';
import { readFile } from '$lib/formats/read-file';
import { altered, sample } from '../../../support/anki';

const modernWith = (entries) =>
  zipSync({ ...unzipSync(sample('modern.apkg')), ...entries }, { level: 0 });
const counting = (count) =>
  `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`;
const everyFront = (sql) =>
  `update col set models = replace(models, '"qfmt":"', '"qfmt":"' || ${sql})`;
const repeated = (text, count) => `replace(hex(zeroblob(${count})), '00', '${text}')`;

/** A zip whose index says that its one entry unpacks to `size`. */
function declaring(size) {
  const bytes = zipSync({ 'collection.anki2': new Uint8Array(1e6) });
  const view = new DataView(bytes.buffer);
  view.setUint32(view.getUint32(bytes.length - 6, true) + 24, size, true);
  return bytes;
}

/** A zstd frame of run-length blocks: four bytes for each 128 kB. */
function zstdOfZeros(blocks) {
  const block = (isLast) => [2 | isLast, 0, 0x10, 0];
  const body = Array.from({ length: blocks }, (_, at) => block(Number(at === blocks - 1)));
  return new Uint8Array([0x28, 0xb5, 0x2f, 0xfd, 0, 0x58, ...body.flat()]);
}

function withByteChanged(bytes, at) {
  bytes[at] ^= 1;
  return bytes;
}

test.each([
  ['half a download', () => sample('modern.apkg').subarray(0, 30_000), /cut short/],
  [
    'a changed byte',
    () => withByteChanged(sample('modern.apkg'), 2000),
    /damaged: its entry "collection.anki21b"/,
  ],
  ['a newer package', () => modernWith({ meta: new Uint8Array([8, 4]) }), /newer Anki/],
  [
    'a missing collection',
    () => altered('', { 'collection.anki21': null }),
    /has no collection.anki21/,
  ],
  ['text for a collection', () => altered('', { 'collection.anki21': 'hello' }), /not a database/],
  [
    'text for zstd',
    () => modernWith({ 'collection.anki21b': strToU8('hello') }),
    /cannot be unpacked/,
  ],
  ['a wrong list of media', () => altered('', { media: '{"0":' }), /list of media cannot be read/],
  ['wrong note types', () => altered("update col set models = '['"), /note types cannot be read/],
  [
    'a zipped package',
    () => zipSync({ 'a.apkg': sample('modern.apkg') }, { level: 0 }),
    /Unzip it and import "a.apkg"/,
  ],
  [
    'a view without end for a table',
    () =>
      altered(
        'drop table cards; create view cards as with recursive n(id) as (select 1 union all select id + 1 from n) select id from n',
      ),
    /no table "cards"/,
  ],
  ['an entry that outgrows its size', () => declaring(100), /cannot be unpacked/],
  [
    'a large collection',
    () => declaring(LIMITS.collectionBytes + 1),
    /collection is too large: 501 MB/,
  ],
  ['a large package', () => declaring(2 ** 31), /package is too large: 2048 MB/],
  [
    'a large compressed collection',
    () => modernWith({ 'collection.anki21b': zstdOfZeros(8192) }),
    /collection is too large: 1024 MB/,
  ],
  [
    'a large compressed picture',
    () => modernWith({ 0: zstdOfZeros(8192) }),
    /file ".*" is too large/,
  ],
  [
    'too many cards',
    () =>
      altered(
        `drop table cards; create table cards (id); ${counting(LIMITS.cards + 1)} insert into cards select 0 from n`,
      ),
    /too many cards: the limit is 200,000/,
  ],
  ['deep conditionals', () => altered(everyFront(repeated('{{#Front}}', 51))), /nested too deeply/],
  [
    'a template that repeats a long field',
    () =>
      altered(
        `${everyFront(repeated('{{Front}}', 5000))}; update notes set flds = hex(zeroblob(200000))`,
      ),
    /makes a card too long/,
  ],
])('%s is refused with its cause', async (_, make, cause) => {
  const error = await readFile(await make(), 'deck.apkg').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FormatError);
  expect(error.message).toMatch(cause);
});

test('other zip files, and text that names a collection, are not taken for packages', () => {
  expect(isAnkiFile(zipSync({ 'xl/workbook.xml': strToU8('<workbook/>') }))).toBe(false);
  expect(isAnkiFile(zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument') }))).toBe(
    false,
  );
  expect(isAnkiFile(strToU8('PK,collection.anki2\n'))).toBe(false);
});

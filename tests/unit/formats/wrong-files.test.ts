import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { FormatError } from '../../../src/lib/formats/format-error';
import { LIMITS } from '../../../src/lib/formats/limits';
import { fixture, read } from '../../support/text-files';

const bytes = (text) => Buffer.from(text, 'latin1');
const zip = (name, content = 'x') => zipSync({ [name]: bytes(content) }, { level: 0 });

test.each([
  ['a damaged xlsx', zip('xl/workbook.xml'), /spreadsheet.*CSV/],
  ['xlsb', zip('xl/workbook.bin'), /spreadsheet.*CSV/],
  ['a Mochi package', zip('data.edn'), /Mochi.*CSV/],
  ['a newer Mochi package', zip('data.json'), /Mochi.*CSV/],
  ["Mochi's EDN", '{:version 2, :decks []}', /Mochi/],
  ["Mochi's JSON", '{"~:decks":[],"~:version":2}', /Mochi/],
  ['a RemNote package', zip('rem.json'), /RemNote.*apkg/],
  ["RemNote's JSON", '{"userId":"a","knowledgebaseId":"b","docs":[]}', /RemNote/],
  ['ods', zip('mimetype', 'application/vnd.oasis.opendocument.spreadsheet'), /spreadsheet.*CSV/],
  ['numbers', zip('Index/Document.iwa'), /spreadsheet.*CSV/],
  ['xls', bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'), /spreadsheet.*CSV/],
  ['docx', zip('word/document.xml'), /document/],
  ['PDF', '%PDF-1.7\n1,2\n', /PDF/],
  ['PNG', bytes('\x89PNG\r\n\x1a\n'), /image/],
  ['JPEG', bytes('\xff\xd8\xff\xe0'), /image/],
  ['gzip', bytes('\x1f\x8b\x08'), /compressed/],
  ['a web page', '\n<!DOCTYPE html><title>a, b</title>', /web page/],
  ['JSON', '{"name": "a", "version": 1}', /JSON/],
  ['a JSON list', '[1, 2]', /JSON/],
  ['a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:0', /LFS/],
  ['no bytes', '', /empty/],
  ['only a mark and spaces', '\uFEFF \n\n', /empty/],
  ['only a header row', 'front,back\n', /no cards/],
  ['only Anki headers', '#separator:tab\n#html:true\n', /no cards/],
  ['prose', 'Dear diary\nToday I borrowed twice\nIt went badly', /No cards.*tab, comma/],
  ['noise', Uint8Array.from({ length: 999 }, (_, at) => (at * 37) % 256), /neither text/],
  ['a lock cut short', fixture('deck.lock.json').slice(0, 500), /cut short/],
  ['a quiz cut short', fixture('quiz.toml').slice(0, -40), /TOML at line \d+/],
  ['a deck without cards', '---\nid: a\n---\nOnly a lesson.', /"## " heading/],
  ['a question alone', 'Q: Anyone there?', /line 1: a question without/],
  ['too much text', Buffer.alloc(LIMITS.textFileBytes + 1, 'a'), /limit is 50 MB/],
  ['too many rows', 'x,y\n'.repeat(LIMITS.cards + 2), /too many cards/],
  ['too many headings', '## a\n'.repeat(LIMITS.cards + 1), /too many cards/],
  ['too many columns', 'x,'.repeat(LIMITS.columns + 1), /too many columns/],
  ['too long a field', `x\t${'y'.repeat(LIMITS.fieldLength + 1)}`, /too long/],
  ['too many gaps', `C: ${'[x] '.repeat(LIMITS.gaps + 1)}`, /501 gaps/],
])('%s is refused with its cause', async (_, content, cause) => {
  const error = await read(content, {}, 'cards.csv').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FormatError);
  expect(error.message).toMatch(cause);
});

test.each([
  ['deck.md', 'Outlives deck'],
  ['deck.lock.json', 'Outlives lock'],
  ['hashcards.md', 'hashcards'],
  ['quiz.toml', 'mdbook-quiz'],
  ['anki-notes.txt', 'Anki text export'],
  ['rust.csv', 'Text separated by comma'],
  ['words.tsv', 'Text separated by tab'],
])('%s is known under a wrong name', async (name, format) => {
  expect(await read(fixture(name), {}, 'deck.xlsx')).toMatchObject({ format, skipped: [] });
});

test.each([
  'PK,primary key\nFK,foreign key',
  'ID3,a tag\nEXIF,another',
  '[u8],a slice\n{},a block',
])('a table that only starts like another format is read: %j', async (text) => {
  expect((await read(text)).decks[0].cards).toHaveLength(2);
});

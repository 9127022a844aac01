import { expect, test } from 'vitest';
import { read, sidesOf } from '../../support/text-files';

const TEXT = 'Größe\tsize\n借用\tborrow\n';
const SIDES = [
  ['Größe', 'size'],
  ['借用', 'borrow'],
];
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', utf16(`\uFEFF${TEXT}`)],
  ['utf-16le', utf16(TEXT)],
  ['utf-16be', utf16(`\uFEFF${TEXT}`).swap16()],
  ['utf-16be', utf16(TEXT).swap16()],
])('%s is read without a question, with or without a mark (%#)', async (encoding, bytes) => {
  expect(await read(bytes)).toMatchObject({ encoding, ambiguities: [] });
  expect(await sidesOf(bytes)).toEqual(SIDES);
});

// The bytes are those of Python's codecs.
test.each([
  ['windows-1252', 'café – “crème” à 5 €', '636166e9209620936372e86d659420e020352080'],
  ['windows-1252', 'Größe', '4772f6df65'],
  ['gb18030', '你好', 'c4e3bac3'],
  ['gb18030', '猫 狗', 'c3a820b9b7'],
  ['gb18030', '所有权', 'cbf9d3d0c8a8'],
  ['gb18030', '借用，引用', 'bde8d3c3a3acd2fdd3c3'],
  ['gb18030', '苹果 香蕉', 'c6bbb9fb20cfe3bdb6'],
  ['gb18030', '生命周期', 'c9fac3fcd6dcc6da'],
  [
    'euc-kr',
    '사과 학교 사람 친구 감사합니다',
    'bbe7b0fa20c7d0b1b320bbe7b6f720c4a3b1b820b0a8bbe7c7d5b4cfb4d9',
  ],
  ['windows-1251', 'кошка собака', 'eaeef8eae020f1eee1e0eae0'],
  ['windows-1252', 'ÄÖl größer', 'c4d66c206772f6df6572'],
  ['windows-1250', 'pożyczyć własność, błąd', '706fbf79637a79e62077b361736e6f9ce62c2062b3b964'],
  [
    'windows-1251',
    'время жизни ссылки и владение',
    'e2f0e5ecff20e6e8e7ede820f1f1fbebeae820e820e2ebe0e4e5ede8e5',
  ],
  [
    'windows-1253',
    'η διάρκεια ζωής της αναφοράς',
    'e720e4e9dcf1eae5e9e120e6f9def220f4e7f220e1ede1f6eff1dcf2',
  ],
  [
    'shift_jis',
    '参照はそのもちぬしよりながくいきられません',
    '8e518fc682cd82bb82cc82e082bf82ca82b582e682e882c882aa82ad82a282ab82e782ea82dc82b982f1',
  ],
  [
    'gb18030',
    '这是一个引用的生命周期，我们不能在这里使用',
    'd5e2cac7d2bbb8f6d2fdd3c3b5c4c9fac3fcd6dcc6daa3acced2c3c7b2bbc4dcd4dad5e2c0efcab9d3c3',
  ],
  [
    'euc-kr',
    '참조는 그 소유자보다 오래 살 수 없습니다',
    'c2fcc1b6b4c220b1d720bcd2c0afc0dabab8b4d920bfc0b7a120bbec20bcf620bef8bdc0b4cfb4d9',
  ],
])('%s is guessed for "%s", and the guess is reported', async (encoding, text, hex) => {
  const bytes = Buffer.concat([
    Buffer.from('own\thave\nHow is it said?\t'),
    Buffer.from(hex, 'hex'),
  ]);
  expect(await read(bytes)).toMatchObject({
    encoding,
    ambiguities: [{ choice: 'encoding', why: expect.stringContaining('Line 2') }],
  });
  expect((await sidesOf(bytes))[1][1]).toBe(text);
});

test('a chosen encoding is used without a question', async () => {
  const bytes = Buffer.from('yes\t\xe4\xe0', 'latin1');
  expect((await read(bytes, { encoding: 'windows-1251' })).ambiguities).toEqual([]);
  expect(await sidesOf(bytes, { encoding: 'windows-1251' })).toEqual([['yes', 'да']]);
});

test('one bad byte does not garble a UTF-8 file', async () => {
  const bytes = Buffer.concat([Buffer.from(`${TEXT}cut\tshort`), Buffer.from([0xe5])]);
  expect((await sidesOf(bytes)).slice(0, 2)).toEqual(SIDES);
  expect((await read(bytes)).ambiguities[0].why).toContain('Line 3');
});

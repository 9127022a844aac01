import { analyse } from 'chardet';
import type { Encoding } from '../read-options';
import { isShortChinese } from './short-chinese';

const SAMPLE_BYTES = 64 * 1024;

/** chardet's names for the code pages that we read. It names the ISO twin where the two agree. */
const LATIN: Record<string, Encoding> = {
  'ISO-8859-1': 'windows-1252',
  'windows-1252': 'windows-1252',
  'ISO-8859-2': 'windows-1250',
  'windows-1250': 'windows-1250',
  'ISO-8859-9': 'windows-1254',
  'windows-1254': 'windows-1254',
};
const OTHER: Record<string, Encoding> = {
  'windows-1251': 'windows-1251',
  'ISO-8859-7': 'windows-1253',
  'windows-1253': 'windows-1253',
  'ISO-8859-8': 'windows-1255',
  'windows-1255': 'windows-1255',
  'windows-1256': 'windows-1256',
  'windows-874': 'windows-874',
  Shift_JIS: 'shift_jis',
  GB18030: 'gb18030',
  Big5: 'big5',
  'EUC-KR': 'euc-kr',
};

export interface CodePageGuess {
  encoding: Encoding;
  /** The guess by statistics alone, where that differs. Cards' ids were first made under it. */
  idEncoding?: Encoding;
}

/** The likeliest code page of text that is not UTF-8. It is always a guess. */
export function guessCodePage(bytes: Uint8Array): CodePageGuess {
  // A deck pairs its language with English, which would outvote it: only the foreign words are weighed.
  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 20);
  const words = Array.from(bytes.subarray(from, from + SAMPLE_BYTES), (byte) =>
    String.fromCharCode(byte),
  )
    .join('')
    .split(/[\0-\x2f:;]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .join(' ');
  const encoding = byStatistics(words);
  const isOverruled = encoding !== 'gb18030' && isShortChinese(words);
  return isOverruled ? { encoding: 'gb18030', idEncoding: encoding } : { encoding };
}

function byStatistics(words: string): Encoding {
  const sample = Uint8Array.from(` ${words} `, (character) => character.charCodeAt(0));
  // Accents stand alone among Latin letters; other scripts fill whole words.
  const isLatin =
    sample.filter((byte) => byte > 0x7f).length < sample.length * 0.4 ||
    !/[\x80-\xff]{3}/.test(words);
  const known = isLatin ? LATIN : OTHER;
  const fits = analyse(sample).filter(({ name }) => name in known && decodes(sample, known[name]));
  if (!isLatin)
    return (
      fits.map(({ name }) => known[name]).find((page) => isLikely(page, words)) ?? 'windows-1251'
    );
  // Inside a word these bytes are letters in Central Europe and signs in the West.
  if (
    /[a-z][\x9d\x9f\xa3\xa5\xb3\xb9\xbe\xbf][a-z]|[\xb3\xb9\xe8\xf8\xec][\xea\xed\xe6\x9c\x9e]/i.test(
      words,
    )
  )
    return 'windows-1250';
  const western = fits.find(({ name }) => known[name] === 'windows-1252')?.confidence ?? 0;
  const isClear = fits.length > 0 && words.length > 200 && fits[0].confidence > western * 1.5 + 5;
  return isClear ? known[fits[0].name] : 'windows-1252';
}

/** chardet cannot tell these apart in a short text, but the ranges of their common characters can. */
function isLikely(page: Encoding, words: string): boolean {
  const pairs = words.match(/[\x81-\xfe]./gs) ?? [];
  if (page === 'shift_jis')
    return pairs.filter((pair) => pair[0] < '\xa0').length * 2 > pairs.length;
  if (page === 'big5') return pairs.some((pair) => pair[1] < '\x7f');
  return page !== 'euc-kr' || pairs.filter((pair) => pair[0] > '\xc8').length <= pairs.length / 10;
}

function decodes(sample: Uint8Array, encoding: Encoding): boolean {
  const text = new TextDecoder(encoding).decode(sample);
  return (text.match(/\uFFFD/g)?.length ?? 0) <= text.length / 200;
}

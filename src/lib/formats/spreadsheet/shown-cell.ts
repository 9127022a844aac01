import { dateToSerial, type CellValue } from 'hucre';
import { format } from 'numfmt';

/** The library's name for the short date that Excel writes as the reader's system does. */
const SYSTEM_DATE = 'm/d/yyyy';
/** As many as a spreadsheet keeps. */
const DIGITS = 15;

/** A cell as its spreadsheet shows it in a wide column. */
export function shownCell(
  value: CellValue | undefined,
  pattern = 'General',
  locale?: string,
): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value.replace(/\r\n?/g, '\n').normalize('NFC').trimEnd();
  if (value instanceof Date && pattern === SYSTEM_DATE && !Number.isNaN(value.getTime()))
    return value.toLocaleDateString(locale, { timeZone: 'UTC' });
  const plain = value instanceof Date ? dateToSerial(value) : value;
  // "General" would round an ISBN to 9.78E+12.
  const isLongWhole = Number.isInteger(plain) && Math.abs(Number(plain)) < 10 ** DIGITS;
  if (isLongWhole && /^(?:General|@)$/i.test(pattern)) return String(plain);
  return format(pattern, plain, {
    locale,
    throws: false,
    invalid: String(plain),
    nbsp: false,
  }).trim();
}

import { SEPARATORS, type ColumnRole, type Separator } from '../read-options';

/** What the lines above a table say about it: Anki's `#key:value` headers, or Excel's `sep=;`. */
export interface Directives {
  isAnki: boolean;
  separator?: Separator;
  html?: boolean;
  tags: string[];
  deck?: string;
  notetype?: string;
  /** The names of the columns, not yet split. */
  columns?: string;
  roles: Map<number, ColumnRole>;
  /** The text after them, and its first line. */
  body: string;
  bodyLine: number;
}

const KEYS =
  'separator|html|tags|columns|notetype|deck|(?:notetype|deck|tags|guid) column|if matches|match scope';
export const ANKI_HEADER = new RegExp(`^"?# ?(${KEYS}) ?:(.*)$`, 'i');
const COLUMN_KEYS: Record<string, ColumnRole> = {
  'notetype column': 'notetype',
  'deck column': 'deck',
  'tags column': 'tags',
  'guid column': 'id',
};

export function readDirectives(text: string): Directives {
  const found: Directives = { isAnki: false, tags: [], roles: new Map(), body: text, bodyLine: 1 };
  for (let [at, line] = [0, 1]; at < text.length; line++) {
    const lineEnd = text.indexOf('\n', at);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const content = text.slice(at, end);
    at = end + 1;
    const header = ANKI_HEADER.exec(
      line === 1 ? content.replace(/^tags:(?!.*\t)/, '#$&') : content,
    );
    const excel = /^"?sep=(.)/i.exec(content);
    if (header) apply(found, header[1].toLowerCase(), header[2]);
    else if (excel) found.separator = separatorNamed(excel[1]);
    else if (/^[\s,;]*$|^#(?!!?\[)/.test(content)) continue;
    else break;
    found.body = text.slice(at);
    found.bodyLine = line + 1;
  }
  return found;
}

function apply(found: Directives, key: string, written: string): void {
  found.isAnki = true;
  // A spreadsheet pads every line to the width of the table.
  let end = written.length;
  while (end > 0 && /[\s,;|"]/.test(written[end - 1])) end--;
  const value = written.slice(0, end).trim();
  if (key === 'separator')
    found.separator = separatorNamed(value) ?? separatorNamed(written.replace(/^ (?=.)/, '')[0]);
  if (key === 'html' && /^(true|false)$/i.test(value)) found.html = value.toLowerCase() === 'true';
  if (key === 'tags') found.tags = value.match(/\S+/g) ?? [];
  if (key === 'deck' || key === 'notetype' || key === 'columns') found[key] = value || undefined;
  if (key in COLUMN_KEYS && /^[1-9]\d*$/.test(value))
    found.roles.set(Number(value) - 1, COLUMN_KEYS[key]);
}

function separatorNamed(name = ''): Separator | undefined {
  const separators = Object.keys(SEPARATORS) as Separator[];
  return separators.find((known) => known === name.toLowerCase() || SEPARATORS[known] === name);
}

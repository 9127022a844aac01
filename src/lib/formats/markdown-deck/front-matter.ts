import { parseDocument } from 'yaml';
import { EDITIONS, type Edition } from '../../cards/card';
import { deckSlug, fileStem } from '../slug';
import type { Report } from './problem';

export const ALLOWED_CRATES = ['tokio', 'futures', 'async-trait'];
const KEYS = ['id', 'title', 'description', 'edition', 'crates', 'style'];
export const DECK_ID = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u;

export interface FrontMatter {
  id: string;
  title: string;
  description: string;
  edition: Edition;
  crates: string[];
  style?: string;
  lineCount: number;
}

export function readFrontMatter(lines: string[], fileName: string, report: Report): FrontMatter {
  const { values, lineCount } = readYaml(lines, report);
  const lineOf = (key: string): number =>
    lines.slice(0, lineCount).findIndex((line) => line.startsWith(key)) + 1 || 1;
  const text = (key: string): string | undefined => {
    const value = values[key];
    if (typeof value === 'string') return value.trim() || undefined;
    if (value !== undefined) report(lineOf(key), `"${key}" must be plain text`);
    return undefined;
  };

  for (const key of Object.keys(values)) {
    // Other tools add keys of their own, but a miscased one of ours would be ignored in silence.
    if (!KEYS.includes(key) && KEYS.includes(key.toLowerCase())) {
      report(lineOf(key), `write "${key}" in lower case`);
    }
  }

  const id = text('id') ?? deckSlug(fileStem(fileName));
  if (!DECK_ID.test(id))
    report(lineOf('id'), 'a deck id holds only letters, digits, "-", "_" and "."');

  const editionText = text('edition') ?? '2024';
  const edition = EDITIONS.find((known) => known === editionText);
  if (!edition) {
    report(lineOf('edition'), `unknown edition "${editionText}": use ${EDITIONS.join(', ')}`);
  }

  const crates = [values.crates ?? []]
    .flat()
    .flatMap((name) => String(name).match(/[^\s,]+/g) ?? []);
  for (const name of crates.filter((name) => !ALLOWED_CRATES.includes(name))) {
    report(lineOf('crates'), `crate "${name}" is not available: use ${ALLOWED_CRATES.join(', ')}`);
  }

  const style = text('style');
  return {
    id,
    title: text('title') ?? fileStem(fileName),
    description: text('description') ?? '',
    edition: edition ?? '2024',
    crates: [...new Set(crates)].filter((name) => ALLOWED_CRATES.includes(name)),
    ...(style && { style }),
    lineCount,
  };
}

function readYaml(
  lines: string[],
  report: Report,
): { values: Record<string, unknown>; lineCount: number } {
  const isRule = (line: string): boolean => line.trimEnd() === '---';
  const start = lines.findIndex((line) => line.trim() !== '');
  if (start < 0 || !isRule(lines[start])) return { values: {}, lineCount: 0 };
  const end = lines.findIndex((line, at) => at > start && isRule(line));
  if (end < 0) {
    report(start + 1, 'the front matter has no closing "---"');
    return { values: {}, lineCount: start + 1 };
  }
  // The failsafe schema keeps every value as text, so that `id: 007` stays "007".
  const document = parseDocument(lines.slice(start + 1, end).join('\n'), { schema: 'failsafe' });
  const empty = { values: {}, lineCount: end + 1 };
  const [error] = document.errors;
  if (error) {
    const cause = error.message.split(/ at line \d/)[0];
    report(start + 1 + (error.linePos?.[0].line ?? 0), `the front matter is not YAML: ${cause}`);
    return empty;
  }
  try {
    const values: unknown = document.toJS({ maxAliasCount: 0 }) ?? {};
    if (typeof values === 'object' && !Array.isArray(values))
      return { ...empty, values: { ...values } };
  } catch {
    // An alias; reported below.
  }
  report(start + 2, 'the front matter must be plain "key: value" lines');
  return empty;
}

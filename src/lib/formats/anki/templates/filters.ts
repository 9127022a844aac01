import { escapeHtml } from '../../../rendering/highlight';
import { withoutTags } from '../../../rendering/html-pieces';
import { clozeGapsOnly, clozeSide, type Side } from './cloze';
import { speechTag } from './speech';
import { checkSideLength, isEmptyField } from './template';

export interface FilterContext {
  field: string;
  side: Side;
  gap: number;
}

type Filter = (html: string, context: FilterContext) => string;

// The look-behind tries each word once, rather than once from every letter.
const READING = / ?(?<![^ >\]])([^ >[\]]+)\[([^[\]]+)\]/g;

function readingFilter(show: (word: string, reading: string) => string): Filter {
  return (html) =>
    html
      .replaceAll('&nbsp;', ' ')
      .replace(READING, (whole, word: string, reading: string) =>
        reading.startsWith('sound:') ? whole : show(word, reading),
      );
}

const FILTERS = new Map<string, Filter>([
  ['text', withoutTags],
  ['cloze', (html, { gap, side }) => clozeSide(html, gap, side)],
  ['cloze-only', (html, { gap, side }) => clozeGapsOnly(html, gap, side)],
  [
    'furigana',
    readingFilter((word, reading) => `<ruby><rb>${word}</rb><rt>${reading}</rt></ruby>`),
  ],
  ['kana', readingFilter((_, reading) => reading)],
  ['kanji', readingFilter((word) => word)],
  [
    'hint',
    (html, { field }) =>
      isEmptyField(html) ? '' : `<details><summary>${escapeHtml(field)}</summary>${html}</details>`,
  ],
]);

/** As in Anki, unknown filters are skipped. */
export function applyFilters(html: string, filters: string[], context: FilterContext): string {
  if (filters.includes('tts-voices')) return '';
  if (filters.includes('type')) {
    if (context.side === 'front') return '';
    return filters.includes('cloze') ? clozeGapsOnly(html, context.gap, 'back') : html;
  }
  return filters.reduce((value, name) => {
    const lang = /^tts +([\w-]*)/.exec(name)?.[1];
    const filtered =
      lang === undefined ? (FILTERS.get(name)?.(value, context) ?? value) : speechTag(lang, value);
    checkSideLength(filtered);
    return filtered;
  }, html);
}

import { FormatError } from '../../format-error';
import { LIMITS } from '../../limits';

interface Replacement {
  field: string;
  /** From the field outwards. */
  filters: string[];
}

interface Conditional {
  field: string;
  whenEmpty: boolean;
  parts: Part[];
}

export type Part = string | Replacement | Conditional;

export interface Filling {
  value: (field: string) => string;
  filtered: (replacement: Replacement) => string;
}

const OLD_DELIMITERS = '{{=<% %>=}}';
const LINE_TAGS = /<\/?(?:br|div) ?\/?>/gi;

/** Where Anki would show an error for an unbalanced conditional, this does what was likely meant. */
export function parseTemplate(source: string): Part[] {
  const trimmed = source.trimStart();
  const pieces = trimmed.startsWith(OLD_DELIMITERS)
    ? trimmed.slice(OLD_DELIMITERS.length).split(/<%((?:(?!<%).)*?)%>/s)
    : source.split(/\{\{((?:(?!\{\{).)*?)\}\}/s);
  const top: Part[] = [];
  const open: Conditional[] = [];
  pieces.forEach((piece, at) => {
    const parts = open.at(-1)?.parts ?? top;
    if (at % 2 === 0) return void (piece && parts.push(piece));
    const tag = piece.replace(/^\{/, '').trim();
    const name = tag.slice(1).trim();
    if (tag.startsWith('#') || tag.startsWith('^')) {
      const conditional = { field: name, whenEmpty: tag.startsWith('^'), parts: [] };
      parts.push(conditional);
      if (open.push(conditional) > LIMITS.templateNesting) throw nestedTooDeeply();
    } else if (tag.startsWith('/')) {
      const closed = open.findLastIndex(({ field }) => field === name);
      if (closed >= 0) open.length = closed;
    } else {
      const [field, ...filters] = tag.split(':').reverse();
      if (filters.length > LIMITS.templateNesting) throw nestedTooDeeply();
      parts.push({ field, filters });
    }
  });
  return top;
}

export function fillTemplate(parts: Part[], filling: Filling): string {
  let html = '';
  for (const part of parts) {
    if (typeof part === 'string') html += part;
    else if ('filters' in part) html += filling.filtered(part);
    else if (isEmptyField(filling.value(part.field)) === part.whenEmpty)
      html += fillTemplate(part.parts, filling);
    checkSideLength(html);
  }
  return html;
}

export function checkSideLength(html: string): void {
  if (html.length <= LIMITS.sideLength) return;
  throw new FormatError(
    `A template makes a card too long: the limit is ${LIMITS.sideLength.toLocaleString('en')} characters a side.`,
  );
}

export function isEmptyField(html: string): boolean {
  return html.replace(LINE_TAGS, '').trim() === '';
}

function nestedTooDeeply(): FormatError {
  return new FormatError(
    `A card template is nested too deeply: the limit is ${LIMITS.templateNesting} levels.`,
  );
}

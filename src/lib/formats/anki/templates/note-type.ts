import { contentHash } from '../../hash';
import { withoutCode } from '../../../rendering/html-pieces';
import type { NoteType, Template } from '../read/collection';
import { EXPORT_CSS } from '../export/note-types';
import { scopeCss } from './scope-css';
import { parseTemplate, type Part } from './template';

export interface CompiledTemplate {
  name: string;
  front: Part[];
  back: Part[];
  hasScript: boolean;
}

/** A note type made ready once for all of its cards. */
export interface CompiledNoteType extends Pick<NoteType, 'name' | 'isCloze'> {
  fieldPositions: Map<string, number>;
  templates: CompiledTemplate[];
  style: { className: string; css: string } | null;
}

const TYPE_IN = /\{\{type:[^{}]*\}\}/g;
/** Anki's own black on white and blue gaps, which would only fight the app's themes. */
const STOCK_RULES =
  /\.card\{font-family:arial;font-size:20px;(line-height:1\.5;)?text-align:center;color:black;background-color:white;?\}|\.cloze\{font-weight:bold;color:blue;?\}|\.nightMode\.cloze\{color:lightblue;?\}/g;

export function compileNoteType({
  name,
  isCloze,
  css,
  fields,
  templates,
}: NoteType): CompiledNoteType {
  const sheets = templates.flatMap(({ front, back }) =>
    [front, back].map((side) => withoutCode(side).css),
  );
  const allCss = [...new Set([css.replace(EXPORT_CSS, ''), ...sheets])].join('').trim();
  const isStock = allCss.replace(/\s/g, '').replace(STOCK_RULES, '') === '';
  const className = `note-${contentHash(name).slice(0, 6)}`;
  return {
    name,
    isCloze,
    fieldPositions: new Map(fields.map((field, at) => [field, at])),
    templates: templates.map((template) => compileTemplate(template, isCloze)),
    style: isStock ? null : { className, css: scopeCss(allCss, className) },
  };
}

function compileTemplate(template: Template, isCloze: boolean): CompiledTemplate {
  const front = withoutCode(template.front).html;
  let back = withoutCode(template.back).html.trim();
  const question = front.replace(TYPE_IN, '').trim();
  if (!isCloze && question && back.startsWith(question)) back = back.slice(question.length);
  // Anki shows the answer to a type-in box wherever the back repeats the box.
  const box = front.match(TYPE_IN)?.[0];
  if (box) {
    const field = box.slice(box.lastIndexOf(':') + 1);
    const showsField = back.includes(`{{${field}`) || back.includes(`:${field}`);
    if (!showsField) back += `<div>${box}</div>`;
  }
  return {
    name: template.name,
    front: parseTemplate(front),
    back: parseTemplate(back),
    hasScript: /<script\b/i.test(template.front + template.back),
  };
}

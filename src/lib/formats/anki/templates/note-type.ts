import { contentHash } from '../../hash';
import { withoutCode } from '../../../rendering/html-pieces';
import type { NoteType, Template } from '../read/collection';
import { EXPORT_CSS } from '../export/note-types';
import type { Side } from './cloze';
import { scopeCss } from './scope-css';
import { scriptsOf } from './script-effects';
import { parseTemplate, type Part } from './template';
import { fieldsIn, settleSide } from './without-scripts';

export interface CompiledTemplate {
  name: string;
  front: Part[];
  back: Part[];
  hasScript: boolean;
  /** A script would have changed what the front says, in a way that is lost here. */
  isRewritten: boolean;
}

/** A note type made ready once for all of its cards. */
export interface CompiledNoteType extends Pick<NoteType, 'name' | 'isCloze'> {
  fieldPositions: Map<string, number>;
  templates: CompiledTemplate[];
  style: { className: string; css: string } | null;
}

export const ANSWER_RULE = /<hr\s+id=["']?answer["']?\s*\/?>/i;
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
    templates: templates.map((template) => compileTemplate(template, isCloze, allCss)),
    style: isStock ? null : { className, css: scopeCss(allCss, className) },
  };
}

function compileTemplate(template: Template, isCloze: boolean, css: string): CompiledTemplate {
  const sides = settledSides(template, css);
  const { front, isRewritten } = sides;
  let back = sides.back.trim();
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
    hasScript: scriptsOf(template.front + template.back) !== undefined,
    isRewritten,
  };
}

/** A side is empty where a script would have drawn all of it. */
function settledSides(
  template: Template,
  css: string,
): Record<Side, string> & Pick<CompiledTemplate, 'isRewritten'> {
  const back = settleSide(template.back, 'back', css, []);
  const belowRule = back.html.split(ANSWER_RULE).slice(1).join('');
  const below = belowRule || (back.html.includes('{{FrontSide}}') ? back.html : '');
  const answers = fieldsIn(below).filter((field) => !field.includes('cloze:'));
  const front = settleSide(template.front, 'front', css, answers);
  const isNews = (field: string): boolean => !front.visible.includes(field);
  const lost = back.visible.some(isNews) ? [] : back.unseen.filter(isNews);
  const isDrawn = front.visible.length === 0 && front.unseen.length > 0;
  return {
    front: isDrawn ? '' : front.html,
    back:
      isDrawn && lost.length > 0
        ? ''
        : back.html + lost.map((field) => `<div>{{${field}}}</div>`).join(''),
    isRewritten: front.isRewritten,
  };
}

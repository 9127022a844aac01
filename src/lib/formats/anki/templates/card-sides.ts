import { escapeHtml } from '../../../rendering/highlight';
import { withoutTags } from '../../../rendering/html-pieces';
import { clozeNumbers, clozeSide, isImageOcclusion, type Side } from './cloze';
import { applyFilters } from './filters';
import { ANSWER_RULE, type CompiledNoteType, type CompiledTemplate } from './note-type';
import { occludedPicture } from './occlusion';
import { withSpeech } from './speech';
import { fillTemplate, isEmptyField } from './template';

export interface Note {
  guid: string;
  type: CompiledNoteType;
  fields: string[];
  tags: string[];
}

export interface Placing {
  id: number;
  ordinal: number;
  deckName: string;
}

export interface Sides {
  kind: 'basic' | 'cloze';
  front: string;
  back: string;
  /** Why the card cannot be studied as it stands. */
  fault?: string;
}

const LEADING_BREAKS = /^(?:\s|<[bh]r\s*\/?>)+/i;
const PICTURE = /<img\b[^<>]*>/i;
const MEDIA = /<(?:img|audio|video|object|svg|math|data)\b[^<>]*>|\[sound:/gi;

/** A card's HTML as its template gives it. The back of a basic card does not repeat its front. */
export function cardSides(note: Note, template: CompiledTemplate, placing: Placing): Sides {
  const { type, fields } = note;
  const gap = placing.ordinal + 1;
  if (type.isCloze && fields.some(isImageOcclusion)) return occlusionSides(fields, gap);
  if (type.isCloze && !fields.some((field) => clozeNumbers(field).includes(gap)))
    return { ...faulty(`The note has no gap ${gap}.`, fields.slice(1)), front: fields[0] };

  const fill = (side: Side, frontSide: string): string => {
    const value = (field: string): string => {
      if (field === 'FrontSide') return frontSide;
      const at = type.fieldPositions.get(field);
      return at === undefined ? builtIn(field, note, template, placing) : (fields[at] ?? '');
    };
    const html = fillTemplate(template[side], {
      value,
      filtered: ({ field, filters }) => applyFilters(value(field), filters, { field, side, gap }),
    });
    // Some templates leave the gaps' markup for a script to hide.
    const isLeftToScript = template.hasScript && type.isCloze;
    return withSpeech((isLeftToScript && clozeSide(html, gap, side)) || html).trim();
  };
  const front = fill('front', '');
  const back = type.isCloze ? fill('back', front) : withoutFront(fill('back', ''), front);
  const kind = type.isCloze ? 'cloze' : 'basic';
  if (!template.hasScript || (shown(front) && shown(back))) {
    return shown(front) ? { kind, front, back } : faulty('The front is blank.', fields);
  }
  // A script would have drawn the card. Its fields are the best that is left.
  const plain = (side: Side): string[] =>
    fields.map(
      (html) => (type.isCloze && applyFilters(html, ['cloze'], { field: '', side, gap })) || html,
    );
  const first = Math.max(
    0,
    fields.findIndex((html) => (type.isCloze ? clozeNumbers(html).includes(gap) : shown(html))),
  );
  return {
    kind,
    front: shown(front) ? front : plain('front')[first],
    back: shown(back) ? back : listed(plain('back').slice(type.isCloze ? 0 : first + 1)),
  };
}

/** The fields of Anki's own note type are the shapes, the picture, a header, an extra and comments. */
function occlusionSides(fields: string[], gap: number): Sides {
  const shapes = fields.find(isImageOcclusion) ?? '';
  const rest = fields.filter((field) => !isImageOcclusion(field));
  const pictureAt = rest.findIndex((field) => PICTURE.test(field));
  const [picture] = PICTURE.exec(rest[pictureAt] ?? '') ?? [];
  const [header = '', extra = ''] = rest.filter((_, at) => at !== pictureAt);
  const [front, back] = (['front', 'back'] as const).map(
    (side) => picture && occludedPicture(shapes, picture, gap, side),
  );
  if (!front || !back) return faulty('The masks of this image occlusion cannot be drawn.', rest);
  return {
    kind: 'cloze',
    front: listed([header]) + front,
    back: listed([header]) + back + listed([extra]),
  };
}

function builtIn(field: string, note: Note, template: CompiledTemplate, placing: Placing): string {
  switch (field) {
    case 'Tags':
      return escapeHtml(note.tags.join(' '));
    case 'Type':
      return escapeHtml(note.type.name);
    case 'Deck':
      return escapeHtml(placing.deckName);
    case 'Subdeck':
      return escapeHtml(placing.deckName.split('::').at(-1) ?? '');
    case 'Card':
      return escapeHtml(template.name);
    case 'CardID':
      return String(placing.id);
    default:
      // Lets `{{#c2}}` hold what only the second gap's card shows.
      return field === `c${placing.ordinal + 1}` ? '1' : '';
  }
}

function withoutFront(back: string, front: string): string {
  const rule = ANSWER_RULE.exec(back);
  if (!rule) return back.replace(LEADING_BREAKS, '');
  const [above, below] = [back.slice(0, rule.index), back.slice(rule.index + rule[0].length)];
  if (shown(above) !== '' && shown(above) !== shown(front)) return back;
  return stillOpen(above) + below.replace(LEADING_BREAKS, '');
}

/** The opening tags of the boxes that enclose whatever follows. */
function stillOpen(html: string): string {
  const open: string[] = [];
  for (const [tag, closes] of html.matchAll(/<(\/?)(?:div|section|center)\b[^<>]*>/gi)) {
    if (closes) open.pop();
    else open.push(tag);
  }
  return open.join('');
}

/** The text and media of some HTML, whatever its layout. */
function shown(html: string): string {
  return withoutTags(html).replace(/\s|&nbsp;/g, '') + (html.match(MEDIA)?.join() ?? '');
}

function faulty(fault: string, fields: string[]): Sides {
  return { kind: 'basic', front: `<p><em>${fault}</em></p>`, back: listed(fields), fault };
}

function listed(fields: string[]): string {
  return fields.flatMap((html) => (isEmptyField(html) ? [] : `<div>${html}</div>`)).join('');
}

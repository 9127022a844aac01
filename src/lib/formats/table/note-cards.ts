import type { Card, Prose } from '../../cards/card';
import { clozeNumbers, clozeSide, isImageOcclusion } from '../anki/templates/cloze';
import { withSpeech } from '../anki/templates/speech';
import { gapsFault } from '../limits';
import { renderFieldHtml } from '../../rendering/field-html';
import { escapeHtml } from '../../rendering/highlight';
import { renderMarkdown } from '../../rendering/markdown';
import { textAsMarkdown, type MathsNotations } from '../../rendering/text-markdown';
import { hasMarkup, sparingRust } from './cell-html';

/** One row, sorted by the roles of its columns. */
export interface Note {
  id: string;
  front: string[];
  back: string[];
  notetype: string;
}

export interface CellRules {
  html: boolean;
  isAnki: boolean;
  maths?: MathsNotations;
}

const ANKI_MARKUP = /\[anki:tts |\\\(|\\\[|\[\$|\[latex\]/;

/** The cards of a row, or why it has none. */
export function noteCards(note: Note, rules: CellRules): Card[] | string {
  const { id, notetype } = note;
  const isOptional = /optional reversed/i.test(notetype);
  const [frontCells, backCells] = [note.front, isOptional ? note.back.slice(0, 1) : note.back].map(
    (cells) => cells.filter(Boolean),
  );
  if (frontCells.length === 0) return 'the front is empty';
  if (frontCells.some(isImageOcclusion))
    return 'an image occlusion needs its picture, so import the deck as an .apkg';
  if (!/^basic\b/i.test(notetype) && frontCells.some((cell) => clozeNumbers(cell).length > 0))
    return clozeCards(id, frontCells, backCells, rules);
  if (backCells.length === 0 && !rules.isAnki) return 'the row has a front but no back';

  const [front, back] = [side(frontCells, rules), side(backCells, rules)];
  const cards: Card[] = [{ kind: 'basic', id, front, back }];
  const isReversed = isOptional ? note.back[1] : /reversed/i.test(notetype);
  if (isReversed && back.html)
    cards.push({ kind: 'basic', id: `${id}.reversed`, front: back, back: front });
  return cards;
}

function clozeCards(
  id: string,
  front: string[],
  back: string[],
  rules: CellRules,
): Card[] | string {
  const text = front.map((cell) => asHtml(cell, rules)).join('<br>');
  const numbers = clozeNumbers(text);
  const extra = side(back, rules).html;
  return (
    gapsFault(text + extra, numbers.length) ??
    numbers.map((number) => {
      const [asked, answered] = (['front', 'back'] as const).map((side) =>
        renderFieldHtml(clozeSide(text, number, side)),
      );
      return {
        kind: 'cloze',
        id: number === 1 ? id : `${id}.c${number}`,
        front: { html: asked },
        back: { html: extra ? `${answered}<div>${extra}</div>` : answered },
      };
    })
  );
}

function side(cells: string[], rules: CellRules): Prose {
  const isField = (cell: string): boolean =>
    isHtml(cell, rules) || ((rules.html || rules.isAnki) && ANKI_MARKUP.test(cell));
  if (!cells.some(isField))
    return renderMarkdown(cells.map((cell) => textAsMarkdown(cell, rules.maths)).join('\n\n'));
  const parts = cells.map((cell) => renderFieldHtml(withSpeech(asHtml(cell, rules))));
  return {
    html: parts.length === 1 ? parts[0] : parts.map((html) => `<div>${html}</div>`).join(''),
  };
}

function isHtml(cell: string, { html }: CellRules): boolean {
  return (
    html &&
    (hasMarkup(cell) ||
      /&[a-zA-Z]{2,8}(?:acute|grave|uml|dash|quo|arr|llip);|&[a-z](?:uml|acute|grave);/.test(cell))
  );
}

function asHtml(cell: string, rules: CellRules): string {
  if (isHtml(cell, rules)) return sparingRust(cell);
  // Gaps are cut from this HTML afterwards, so its code is coloured later too.
  const pieces = escapeHtml(cell).split(/^```(\w*)\n([^`]*)\n```$\n?/m);
  const shown = pieces.map((piece, at) => {
    if (at % 3 === 1) return piece ? `<pre><code class="language-${piece}">` : '<pre><code>';
    if (at % 3 === 2) return `${piece}</code></pre>`;
    return piece
      .replace(/`([^`\n]+)`/g, '<code>$1</code>')
      .replace(/^ +/gm, (indent) => '&nbsp;'.repeat(indent.length))
      .replaceAll('\n', '<br>');
  });
  return shown.join('');
}

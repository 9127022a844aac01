import type { ClozeCard } from '../cards/card';
import { GAP_END, GAP_START } from './gap-marks';
import { splitAtTags } from './html-pieces';
import { renderMarkdown } from './markdown';

export interface Gap {
  /** Gaps with the same number are asked together. */
  number: number;
  text: string;
  hint?: string;
}

/** Markdown and the gaps in it, in order. */
export type GappedText = (string | Gap)[];

const MARKS = new RegExp(`([${GAP_START}${GAP_END}])`, 'g');

export function gapNumbers(pieces: GappedText): number[] {
  const numbers = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : piece.number));
  return [...new Set(numbers)].sort((a, b) => a - b);
}

/** The card that asks for one number's gaps. Its front keeps the Markdown, with those gaps alone. */
export function gapCard(id: string, pieces: GappedText, number: number): ClozeCard {
  const written = (asked: (gap: Gap) => string): string =>
    pieces
      .map((piece) => {
        if (typeof piece === 'string') return piece;
        return piece.number === number ? asked(piece) : piece.text;
      })
      .join('');
  const side = (shown: (gap: Gap) => string): string =>
    withGapSpans(renderMarkdown(written((gap) => marked(shown(gap)))).html);
  return {
    kind: 'cloze',
    id,
    front: {
      html: side(({ hint }) => `[${hint ?? '...'}]`),
      markdown: written(({ text, hint }) => `{{c1::${text}${hint ? ` :: ${hint}` : ''}}}`),
    },
    back: { html: side(({ text }) => text) },
  };
}

function marked(text: string): string {
  const apart = /^\s*(?:```|~~~|\$\$\n)/.test(text) ? '\n\n' : '';
  return GAP_START + apart + text + apart + GAP_END;
}

/** A gap may cross tags, so each stretch of its text gets a span of its own. */
function withGapSpans(html: string): string {
  let isInGap = false;
  const pieces = splitAtTags(html);
  const shown = pieces.map((piece, at) => {
    if (at % 2 === 1 || pieces[at - 1]?.startsWith('<annotation')) return piece.replace(MARKS, '');
    const stretches = piece.split(MARKS).map((text) => {
      if (text !== GAP_START && text !== GAP_END)
        return isInGap && text.trim() ? `<span class="cloze">${text}</span>` : text;
      isInGap = text === GAP_START;
      return '';
    });
    return stretches.join('');
  });
  return shown.join('').replaceAll('<p></p>', '').trim();
}

import { splitAtTags, withoutTags } from '../../../rendering/html-pieces';

const GAP_START = '<span class="cloze">';

/** Anki's markup for a cloze card's front, or null where its gaps cannot be found on both sides. */
export function clozeMarkup(front: string, back: string): string | null {
  const [hidden, filled] = [splitAtGaps(front), splitAtGaps(back)];
  if (hidden.length === 1 || filled.length < hidden.length) return null;
  const pieces = hidden.map((html, at) => {
    if (at % 2 === 0) return html.replaceAll('{{', '{&#123;');
    const hint = withoutTags(html).replace(/^\[|\]$/g, '');
    const answer = insideGap(filled[at]);
    return /^(\.\.\.|…)$/.test(hint)
      ? `{{c1::${answer}}}`
      : `{{c1::${answer}::${insideGap(hint)}}}`;
  });
  return pieces.join('');
}

/** Or `String::new()` would become the answer "String" with a hint. */
function insideGap(html: string): string {
  return html.replace(/[{}]|:(?=:|$)|(?<=:):/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** What surrounds the gaps at the even positions, and what is in them at the odd ones. */
function splitAtGaps(html: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const piece of splitAtTags(html)) {
    const wasInGap = depth > 0;
    if (wasInGap ? /^<span\b/i.test(piece) : piece === GAP_START) depth++;
    else if (wasInGap && /^<\/span>/i.test(piece)) depth--;
    if (wasInGap === depth > 0) parts[parts.length - 1] += piece;
    else parts.push('');
  }
  return depth === 0 ? parts : [html];
}

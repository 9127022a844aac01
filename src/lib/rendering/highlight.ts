import { highlightTree, tagHighlighter, tags } from '@lezer/highlight';
import { parser } from '@lezer/rust';
import type { Code } from '../cards/card';

/** Longer code is shown without colours. */
export const MAX_HIGHLIGHTED_LENGTH = 20_000;

const PLAIN = '.';

// Each letter has a `.c-LETTER` rule in the app's style sheet.
const colourLetters = tagHighlighter([
  { tag: [tags.keyword, tags.bool], class: 'k' },
  { tag: [tags.typeName, tags.namespace], class: 't' },
  { tag: [tags.string, tags.character, tags.escape], class: 's' },
  { tag: tags.number, class: 'n' },
  { tag: tags.comment, class: 'c' },
  { tag: [tags.macroName, tags.meta], class: 'm' },
  { tag: tags.special(tags.variableName), class: 'l' },
]);

export function highlightRust(text: string): Code {
  if (text.length > MAX_HIGHLIGHTED_LENGTH) return { text, colours: PLAIN.repeat(text.length) };
  const colours = new Array<string>(text.length).fill(PLAIN);
  highlightTree(parser.parse(text), colourLetters, (from, to, classes) => {
    colours.fill(classes.slice(-1), from, to);
  });
  return { text, colours: colours.join('') };
}

export function escapeHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

export function highlightRustAsHtml(text: string): string {
  return colouredHtml(highlightRust(text));
}

export function colouredHtml({ text, colours }: Code): string {
  const runs = [...colours.matchAll(/(.)\1*/g)];
  return runs
    .map(({ 0: run, 1: colour, index }) => {
      const html = escapeHtml(text.slice(index, index + run.length));
      return colour === PLAIN ? html : `<span class="c-${colour}">${html}</span>`;
    })
    .join('');
}

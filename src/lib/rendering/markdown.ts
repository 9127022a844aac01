import MarkdownIt from 'markdown-it';
import type { Prose } from '../cards/card';
import { LOOKS_LIKE_RUST } from './code-html';
import { dollarMaths } from './dollar-maths';
import { highlightRustAsHtml } from './highlight';

// Raw HTML stays off so that `Vec<T>` outside backticks is text, not a tag.
export const markdown = new MarkdownIt({
  html: false,
  highlight: (code: string, language: string): string => {
    const isRust = language
      ? /^(rust|rs|compile_fail)\b/i.test(language)
      : LOOKS_LIKE_RUST.test(code);
    return isRust ? highlightRustAsHtml(code) : '';
  },
})
  // Both would swallow Rust: `<std::vec::Vec>` as an address, `[T]: Sized` as a definition.
  .disable(['autolink', 'reference'])
  .use(dollarMaths);

/** One line in which Markdown finds nothing to do. Most cards of a large deck are such. */
const BARE_WORDS = /^\p{L}[\p{L}\p{M}\p{N} ,.;:?!'()/-]*$/u;

export function renderMarkdown(source: string): Prose {
  const text = source.replace(/^\s*\n/, '').trimEnd();
  const html = BARE_WORDS.test(text) ? `<p>${text}</p>` : markdown.render(text).trim();
  return { html, markdown: text };
}

export function renderInlineMarkdown(source: string): Prose {
  return { html: markdown.renderInline(source), markdown: source };
}

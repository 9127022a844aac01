import MarkdownIt from 'markdown-it';
import type { Prose } from '../../cards/card';
import { highlightRustAsHtml } from './highlight';

// Raw HTML stays off so that `Vec<T>` outside backticks is text, not a tag.
export const markdown = new MarkdownIt({
  html: false,
  highlight: (code: string, language: string): string =>
    /^(rust|rs)\b/.test(language) ? highlightRustAsHtml(code) : '',
});

export function renderMarkdown(source: string): Prose {
  const text = source.replace(/^\s*\n/, '').trimEnd();
  return { html: markdown.render(text).trim(), markdown: text };
}

export function renderInlineMarkdown(source: string): Prose {
  return { html: markdown.renderInline(source), markdown: source };
}

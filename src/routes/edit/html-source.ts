import { renderFieldHtml } from '$lib/rendering/field-html';

/** The element that ties a card to its Anki note type's CSS. */
const WRAPPER = /^(<div class="card [^"]*">)(.*)<\/div>$/s;
const COLOURED = /<span class="c-\w">([^<]*)<\/span>/g;
const MATHS =
  /<math\b([^>]*)>(?:(?!<\/math>).)*?<annotation[^>]*>([^<]*)<\/annotation><\/semantics><\/math>/gs;

/** A side's HTML as someone would write it: without the colours and MathML that an import added. */
export function htmlSource(html: string): string {
  return (WRAPPER.exec(html)?.[2] ?? html)
    .replace(COLOURED, '$1')
    .replace(MATHS, (_, attributes: string, tex: string) =>
      attributes.includes('display="block"') ? `\\[${tex}\\]` : `\\(${tex}\\)`,
    );
}

export function renderHtmlSource(source: string, earlierHtml: string): string {
  const opening = WRAPPER.exec(earlierHtml)?.[1];
  const html = renderFieldHtml(source);
  return opening ? `${opening}${html}</div>` : html;
}

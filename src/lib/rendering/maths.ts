import temml from 'temml';
import { escapeHtml } from './highlight';

/** Longer TeX is shown as it was written. */
const MAX_FORMULA_LENGTH = 5_000;

/** TeX as MathML, which browsers draw without a script or a font. Bad TeX is shown as written. */
export function renderMaths(tex: string, isDisplay: boolean): string {
  if (tex.length <= MAX_FORMULA_LENGTH) {
    try {
      return temml.renderToString(tex, {
        displayMode: isDisplay,
        annotate: true,
        throwOnError: true,
      });
    } catch {
      // Falls through to the source.
    }
  }
  return `<code>${escapeHtml(tex)}</code>`;
}

import temml from 'temml';
import { LIMITS } from '../limits';
import { escapeHtml } from './highlight';

/** TeX as MathML, which browsers draw without a script or a font. Bad TeX is shown as written. */
export function renderMaths(tex: string, isDisplay: boolean): string {
  if (tex.length <= LIMITS.formulaLength) {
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

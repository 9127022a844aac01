import { inBothThemes } from './theme-colours';

const FETCHING_FUNCTION = /(?:url|src|image|image-set)\(/i;
const REACHES_OUT = /:host|::slotted|::backdrop/i;
const DROPPED = /^(?:animation|transition|view-transition|anchor|color-scheme|background-image)/;
const VIEWPORT_HEIGHT = /\d[sdl]?v(?:h|max)\b/i;

/** An escape could spell the name of any function. */
export function mayFetch(value: string): boolean {
  return FETCHING_FUNCTION.test(value) || (value.includes('\\') && value.includes('('));
}

/** A deck's CSS without anything that loads or leaves the card. The browser's own parser reads it. */
export function deckStyleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  // This ignores @import, and nothing is fetched for a sheet that is not yet in use.
  sheet.replaceSync(css);
  cleanRules(sheet);
  return sheet;
}

function cleanRules(parent: Pick<CSSStyleSheet, 'cssRules' | 'deleteRule'>): void {
  for (let at = parent.cssRules.length - 1; at >= 0; at--) {
    const rule = parent.cssRules[at];
    if (rule instanceof CSSStyleRule && !REACHES_OUT.test(rule.selectorText)) {
      cleanDeclarations(rule.style);
      // Decks define their variables on the page's root, which a shadow tree lacks.
      rule.selectorText = rule.selectorText.replace(/:root\b/g, ':is(.prose, .card)');
      if (rule.cssRules) cleanRules(rule);
    } else if (rule instanceof CSSMediaRule || rule instanceof CSSSupportsRule) {
      cleanRules(rule);
    } else {
      parent.deleteRule(at);
    }
  }
}

export function cleanDeclarations(style: CSSStyleDeclaration): void {
  // A shorthand that holds a variable hides its text from its longhands, which are then empty.
  const hidesFetch = mayFetch(style.cssText);
  // Animations are dropped, so what one would have faded in must not stay hidden.
  if (!/^(?:none)?$/.test(style.animationName))
    for (const property of ['opacity', 'visibility']) style.removeProperty(property);
  for (const property of [...style]) {
    const value = style.getPropertyValue(property);
    const isUnsafe = value === '' ? hidesFetch : mayFetch(value);
    if (isUnsafe || DROPPED.test(property) || VIEWPORT_HEIGHT.test(value)) {
      style.removeProperty(property);
    } else if (property === 'color' || property === 'background-color') {
      if (value === '') style.removeProperty(property);
      // A browser that cannot parse the new value keeps the old one.
      else
        style.setProperty(
          property,
          inBothThemes(property, value),
          style.getPropertyPriority(property),
        );
    }
  }
}

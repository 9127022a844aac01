/** Comments, strings, escapes and brackets are matched whole, so that their braces and commas do not count. */
const TOKEN =
  /\/\*.*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\\.|[{}();,]|[^{}();,"'\\/]+|./gs;
const PSEUDO_ELEMENT = /::|:(?:before|after|first-line|first-letter)\b/;
const HOLDS_RULES = /^\s*@(?:media|supports|layer|container)\b/i;

/**
 * Confines a style sheet to the element of one class, since a deck may mix note types.
 * This is no defence: the sheet is sanitised when it is shown.
 */
export function scopeCss(css: string, className: string): string {
  const scope = `:where(.${className}, .${className} *)`;
  const blocksHoldRules: boolean[] = [];
  let scoped = '';
  let selectors = [''];
  let parentheses = 0;
  for (const [token] of css.matchAll(TOKEN)) {
    if (token.startsWith('/*')) continue;
    if (token === '(') parentheses++;
    if (token === ')' && parentheses > 0) parentheses--;
    if (token === ',' && parentheses === 0) selectors.push('');
    else if (parentheses > 0 || !'{};'.includes(token)) selectors[selectors.length - 1] += token;
    else {
      const isRule =
        token === '{' && blocksHoldRules.at(-1) !== false && !/^\s*@/.test(selectors[0]);
      scoped += selectors.map((each) => (isRule ? confine(each, scope) : each)).join() + token;
      if (token === '{') blocksHoldRules.push(HOLDS_RULES.test(selectors[0]));
      if (token === '}') blocksHoldRules.pop();
      selectors = [''];
    }
  }
  return scoped + selectors.join() + '}'.repeat(blocksHoldRules.length);
}

function confine(selector: string, scope: string): string {
  // In Anki the card is the page.
  const inCard = selector
    .trimEnd()
    .replace(/(?<![\w.#-])(?:html\s+body|html|body)(?![\w-])/, '.card');
  const at = PSEUDO_ELEMENT.exec(inCard)?.index ?? inCard.length;
  return inCard.slice(0, at) + scope + inCard.slice(at);
}

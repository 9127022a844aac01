import { Parser } from 'htmlparser2';
import { withoutCode } from '../../../rendering/html-pieces';
import type { Side } from './cloze';
import { effectsOn, scriptsOf, type Effects } from './script-effects';

/** A side of a template, put into the state in which its scripts would have left it. */
export interface SettledSide {
  html: string;
  /** The fields that can be seen, each with its filters. */
  visible: string[];
  /** The fields that only a script reads. */
  unseen: string[];
  /** A script would have changed a field's text in a way that cannot be told. */
  isRewritten: boolean;
}

interface Element extends Effects {
  from: number;
  contentFrom: number;
  contentTo: number;
  to: number;
  style: string;
  /** `faded` keeps its room, as is done against flicker. `folded` takes none. */
  hiding: 'faded' | 'folded' | null;
}

const FIELD =
  /\{\{(?![#^/!]|type:|(?:[\w-]+:)?(?:FrontSide|Tags|Type|Deck|Subdeck|Card(?:Flag|ID)?)\})([^{}]+)\}\}/g;
const FOLDED = /(?<![\w-])display\s*:\s*none/i;
const FADED = /(?<![\w-])(?:visibility\s*:\s*hidden|opacity\s*:\s*0(?![.\d]))/i;
const UNHIDDEN = /display\s*:\s*(?!none)\w|visibility\s*:\s*visible|opacity\s*:\s*1/i;
const SHOWN = 'visibility:visible!important;opacity:1!important';
const MOST_ELEMENTS = 500;

/** The note's own fields that a template names, each with its filters. */
export function fieldsIn(template: string): string[] {
  return Array.from(template.matchAll(FIELD), ([, field]) => field.trim());
}

/**
 * Shows what a script would have shown, and hides what it would have hidden.
 * `answers` are the fields that the back gives as its answer, and that a front must not give away.
 */
export function settleSide(
  template: string,
  side: Side,
  css: string,
  answers: string[],
): SettledSide {
  const script = scriptsOf(template);
  const { html } = withoutCode(template);
  if (script === undefined)
    return { html, visible: fieldsIn(html), unseen: [], isRewritten: false };

  const elements = elementsOf(html, css, script);
  const fieldsOf = ({ from, to }: Element): string[] => fieldsIn(html.slice(from, to));
  const outside = (left: Element[]): string[] =>
    Array.from(html.matchAll(FIELD)).flatMap(({ 1: field, index }) =>
      left.some(({ from, to }) => index >= from && index < to) ? [] : field.trim(),
    );
  const hidden = elements.filter(({ hiding }) => hiding);
  const isBlank = outside(hidden).length === 0;
  // What is folded on a front that shows something else is a hint or the answer, which waits for a tap.
  const revealed = hidden.filter(
    (one) =>
      one.shows &&
      (side === 'back' ||
        (isBlank && one === hidden.find(({ shows }) => shows)) ||
        (one.hiding === 'faded' && !(holdsAnswer(one) && !isBlank))),
  );
  const stillHidden = hidden.filter((one) => !revealed.includes(one));
  const [question] = outside(stillHidden);
  const concealed = elements.filter(
    (one) =>
      side === 'front' &&
      !one.hiding &&
      fieldsOf(one).length > 0 &&
      !fieldsOf(one).includes(question) &&
      (one.hides
        ? !one.shows || holdsAnswer(one)
        : one.rewrites && fieldsOf(one).includes(answers[0])),
  );
  function holdsAnswer(element: Element): boolean {
    return fieldsOf(element).some((field) => answers.includes(field));
  }

  const edits = [
    ...revealed.map(({ from, contentFrom, style, hiding }): Edit => {
      const tag = html.slice(from, contentFrom).replace(/\sstyle\s*=\s*(?:"[^"]*"|'[^']*')/i, '');
      const look = `${style};${SHOWN}${hiding === 'folded' ? ';display:revert!important' : ''}`;
      const styled = tag
        .replace(/\shidden(?:="\w*")?(?=[\s>])/i, '')
        .replace(/\/?>$/, () => ` style="${look.replaceAll('"', '&quot;')}">`);
      return [from, contentFrom, styled];
    }),
    ...concealed.flatMap((one): Edit[] =>
      holdsAnswer(one)
        ? [[one.contentFrom, one.contentTo, blanked(html.slice(one.contentFrom, one.contentTo))]]
        : [
            [one.from, one.from, '<details>'],
            [one.to, one.to, '</details>'],
          ],
    ),
  ];
  const visible = outside([...stillHidden, ...concealed]);
  return {
    html: edited(html, edits),
    visible,
    unseen: [...new Set(fieldsIn(template))].filter((field) => !visible.includes(field)),
    isRewritten: elements.some(
      (one) => one.rewrites && !one.hiding && !concealed.includes(one) && fieldsOf(one).length > 0,
    ),
  };
}

/** Conditionals stay, since one may close outside. */
function blanked(template: string): string {
  return template.replace(FIELD, '');
}

type Edit = [from: number, to: number, text: string];

/** An edit inside another is dropped. */
function edited(html: string, edits: Edit[]): string {
  let [result, end] = ['', 0];
  for (const [from, to, text] of edits.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (from < end) continue;
    result += html.slice(end, from) + text;
    end = to;
  }
  return result + html.slice(end);
}

/** Those that are hidden or have a name, in the order in which they open. */
function elementsOf(html: string, css: string, script: string): Element[] {
  const rules = hidingRules(css, html);
  const elements: Element[] = [];
  const open: (Element | null)[] = [];
  const parser = new Parser({
    onopentag(_, { id, class: classes = '', style = '', hidden }) {
      const selectors = [
        ...(id ? [`#${id}`] : []),
        ...(classes.match(/\S+/g) ?? []).map((name) => `.${name}`),
      ];
      const look = selectors.map((selector) => rules.get(selector) ?? '').join() + `;${style}`;
      const isFolded = hidden !== undefined || FOLDED.test(look);
      const hiding = isFolded ? 'folded' : FADED.test(look) ? 'faded' : null;
      if ((!hiding && selectors.length === 0) || elements.length === MOST_ELEMENTS)
        return void open.push(null);
      const names = selectors.map((selector) => selector.slice(1));
      const [from, to] = [parser.startIndex, parser.endIndex + 1];
      const place = { from, contentFrom: to, contentTo: to, to };
      const element: Element = { ...place, style, hiding, ...effectsOn(names, script) };
      open.push(element);
      elements.push(element);
    },
    onclosetag(_, isImplied) {
      const element = open.pop();
      if (!element) return;
      element.contentTo = Math.max(element.contentFrom, parser.startIndex);
      element.to = isImplied ? element.contentTo : parser.endIndex + 1;
    },
  });
  parser.end(html);
  return elements;
}

/** The declarations of the rules that name one id or class, unless CSS alone shows it in this template. */
function hidingRules(css: string, html: string): Map<string, string> {
  const rules = new Map<string, string>();
  const shown: string[] = [];
  let depth = 0;
  let selectors = '';
  const pieces = css.replace(/\/\*.*?(?:\*\/|$)/gs, '').split(/([{}])/);
  for (let at = 1; at < pieces.length; at += 2) {
    if (pieces[at] === '{') selectors = ++depth === 1 ? pieces[at - 1] : '';
    else if (--depth === 0)
      for (const selector of selectors.split(/[,;]/)) {
        const name = /^(?:\.card )?[a-z]*([#.][\w-]+)$/.exec(selector.trim())?.[1];
        if (name) rules.set(name, `${rules.get(name) ?? ''};${pieces[at - 1]}`);
        // `.back .answer`, or `.hint:hover .text`.
        const [, outer, inner] =
          /^[a-z]*[#.]([\w-]+)\S*[ >~+]+[a-z]*([#.][\w-]+)$/.exec(selector.trim()) ?? [];
        if (inner && UNHIDDEN.test(pieces[at - 1]) && html.includes(outer)) shown.push(inner);
      }
  }
  for (const name of shown) rules.delete(name);
  return rules;
}

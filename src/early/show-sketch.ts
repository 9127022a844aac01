import type { Early } from '../lib/device/opening';
import type { Sketch } from '../lib/storage/study/opening';
import { shield } from '../lib/ui/focus';

/** Stands in for the study screen, and keeps the first press for it. */
export function showSketch(sketch: Sketch, early: Early): void {
  if (early.isAppHere) return;
  let screen: HTMLElement;
  try {
    screen = build(sketch) as HTMLElement;
  } catch {
    // A deck's HTML can have names that only the parser accepts.
    return;
  }
  early.sketch = document.body.appendChild(screen);
  shield(screen.querySelector('.dock .controls')!);
  screen.onclick = ({ target }) => {
    const keys = (target as Element).closest('[aria-keyshortcuts]')?.ariaKeyShortcuts;
    early.key ??= keys?.split(' ')[0].replace('Space', ' ');
  };
  addEventListener('keydown', ({ key, altKey, ctrlKey, metaKey, repeat }) => {
    if (key.length === 1 && !(altKey || ctrlKey || metaKey || repeat)) early.key ??= key;
  });
}

function build(node: Sketch | string): Element | string {
  if (typeof node === 'string') return node;
  const element = document.createElementNS(node.space, node.tag);
  for (const [name, value] of node.attributes) element.setAttribute(name, value);
  const shadow = node.sheets && element.attachShadow({ mode: 'open' });
  if (shadow) shadow.adoptedStyleSheets = node.sheets!.map(styleSheet);
  (shadow ?? element).append(...node.children.map(build));
  return element;
}

function styleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

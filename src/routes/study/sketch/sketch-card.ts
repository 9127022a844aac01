import { flushSync, mount, unmount } from 'svelte';
import { isBuiltIn } from '$lib/cards/deck';
import type { Opening, Sketch } from '$lib/storage/study/opening';
import { untrustedProse } from '$lib/ui/untrusted/load.svelte';
import { isLessonDue } from '../session/session';
import SketchedReview from './SketchedReview.svelte';

// These come only once the app runs.
const LOADED_LATER = ['img', 'audio', 'video'];

/** The study screen with this card, built outside the page. Null if it needs more than its markup. */
export async function sketchCard(opening: Opening): Promise<Sketch | null> {
  if (isLessonDue(opening.card, opening.today.day)) return null;
  if (!isBuiltIn(opening.card.deck.id)) {
    await untrustedProse.load();
    if (!untrustedProse.component) throw new Error('The sanitiser did not load.');
  }
  const { title } = document;
  const target = document.createElement('div');
  target.dataset.sketch = '';
  const review = mount(SketchedReview, { target, props: opening });
  try {
    flushSync();
    const sketch = sketchOf(target);
    return target.querySelector('[data-card-id]') && isWhole(sketch) ? sketch : null;
  } finally {
    void unmount(review);
    document.title = title;
  }
}

function sketchOf(element: Element): Sketch {
  const { namespaceURI, localName, attributes, shadowRoot } = element;
  return {
    space: namespaceURI,
    tag: localName,
    attributes: Array.from(attributes, ({ name, value }) => [name, value]),
    sheets: shadowRoot?.adoptedStyleSheets.map(({ cssRules }) =>
      Array.from(cssRules, ({ cssText }) => cssText).join(''),
    ),
    children: [...(shadowRoot ?? element).childNodes].flatMap((node): Sketch['children'] => {
      if (node instanceof Element) return [sketchOf(node)];
      return node instanceof Text && node.data ? [node.data] : [];
    }),
  };
}

function isWhole(node: Sketch | string): boolean {
  return (
    typeof node === 'string' || (!LOADED_LATER.includes(node.tag) && node.children.every(isWhole))
  );
}

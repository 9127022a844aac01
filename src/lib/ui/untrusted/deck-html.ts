import DOMPurify, { type Config } from 'dompurify';
import { cleanDeclarations, mayFetch } from './deck-css';

const CONTROLS = ['form', 'input', 'button', 'select', 'textarea', 'dialog', 'area', 'marquee'];
const LOADERS = ['image', 'feimage', 'use', 'tref', 'mglyph', 'track', 'template', 'slot'];
const LANDMARKS = ['main', 'nav', 'header', 'footer', 'aside'];

const CONFIG = {
  RETURN_DOM_FRAGMENT: true,
  // Or a leading <style> would be lost in the head.
  FORCE_BODY: true,
  ADD_TAGS: ['semantics', 'annotation'],
  FORBID_TAGS: [...CONTROLS, ...LOADERS, ...LANDMARKS],
  FORBID_ATTR: [
    ...['srcset', 'poster', 'background', 'xlink:href', 'download', 'usemap'],
    ...['autoplay', 'popover', 'tabindex', 'role', 'part', 'exportparts'],
  ],
  // The router and the study screen read data attributes.
  ALLOW_DATA_ATTR: false,
  ALLOW_ARIA_ATTR: false,
  // Addresses are judged below, each by the element that holds it.
  ALLOW_UNKNOWN_PROTOCOLS: true,
} satisfies Config;

const WEB_LINK = /^(?:https?:\/\/|mailto:)/i;
const EMBEDDED = /^data:(?:image|audio|video)\//i;

export interface DeckHtml {
  content: DocumentFragment;
  /** The text of its `<style>` elements, not yet cleaned. */
  css: string;
  /** Elements that wait for a file of the media table. */
  media: { element: Element; id: string }[];
}

/** Works in an inert document, so that nothing loads before it has been judged. */
export function sanitiseDeckHtml(html: string): DeckHtml {
  const content = DOMPurify.sanitize(html, CONFIG) ?? new DocumentFragment();
  const result: DeckHtml = { content, css: '', media: [] };
  for (const element of result.content.querySelectorAll<HTMLElement>('*')) {
    if (element.localName === 'style') {
      result.css += `${element.textContent}\n`;
      element.remove();
      continue;
    }
    cleanLook(element);
    cleanLink(element);
    const source = element.getAttribute('src') ?? '';
    if (!EMBEDDED.test(source)) element.removeAttribute('src');
    if (source.startsWith('media:')) result.media.push({ element, id: source.slice(6) });
    else if (element.localName === 'img' && !element.hasAttribute('src')) {
      showAbsence(element, source ? 'Picture not loaded from outside the deck' : 'Missing picture');
    }
    if (element.matches('img:not([alt])')) element.setAttribute('alt', 'Picture');
    if (element.matches('audio, video')) element.setAttribute('controls', '');
  }
  return result;
}

/** Puts a note in the place of a picture or sound that cannot be shown. */
export function showAbsence(element: Element, cause: string): void {
  const note = element.ownerDocument.createElement('span');
  const description = element.getAttribute('alt');
  note.className = 'absent-media';
  note.textContent = description && description !== 'Picture' ? description : cause;
  element.replaceWith(note);
}

function cleanLook(element: HTMLElement): void {
  const { style } = element;
  for (const [attribute, property] of [
    ['color', 'color'],
    ['mathcolor', 'color'],
    ['bgcolor', 'background-color'],
    ['mathbackground', 'background-color'],
  ]) {
    const colour = element.getAttribute(attribute);
    if (colour && !style.getPropertyValue(property)) style.setProperty(property, colour);
    element.removeAttribute(attribute);
  }
  if (element.hasAttribute('style')) {
    cleanDeclarations(style);
    // The attribute still holds whatever this browser did not parse.
    element.setAttribute('style', style.cssText);
  }
  if (!(element instanceof SVGElement)) return;
  for (const { name, value } of [...element.attributes]) {
    if (mayFetch(value.replace(/^url\(#[\w-]+\)$/, ''))) element.removeAttribute(name);
  }
}

function cleanLink(element: Element): void {
  if (element instanceof HTMLAnchorElement && WEB_LINK.test(element.getAttribute('href') ?? '')) {
    element.target = '_blank';
    element.rel = 'noopener noreferrer';
  } else {
    element.removeAttribute('href');
  }
}

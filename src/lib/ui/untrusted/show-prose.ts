import mathsCss from 'temml/dist/Temml-Local.css?raw';
import proseCss from '../styles/prose.css?inline';
import { deckStyleSheet } from './deck-css';
import { sanitiseDeckHtml, showAbsence } from './deck-html';
import { setDirections } from './direction';
import fitCss from './fit.css?inline';
import { mediaAddress, type MediaSource } from './media-source';
import { offerSpeech } from './speech';

const ownSheet = new CSSStyleSheet();
ownSheet.replaceSync(mathsCss + proseCss + fitCss);

// Both sides of a card, and the next card too, usually share their CSS.
let latest = { css: '', sheet: new CSSStyleSheet() };

/** Fills the shadow root of `host`. Call the result to release the media. */
export function showProse(
  host: HTMLElement,
  html: string,
  deckCss: string,
  findMedia: MediaSource,
): () => void {
  const { content, css, media } = sanitiseDeckHtml(html);
  const allCss = deckCss + css;
  if (allCss !== latest.css) latest = { css: allCss, sheet: deckStyleSheet(allCss) };

  const card = document.createElement('div');
  card.className = 'prose';
  card.append(content);
  setDirections(card);
  const stopSpeech = offerSpeech(card);
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [ownSheet, latest.sheet];
  root.replaceChildren(card);

  const addresses = media.map(async ({ element, id }): Promise<string> => {
    const file = await findMedia(id).catch(() => undefined);
    if (!file) {
      showAbsence(element, 'Missing picture or sound');
      return '';
    }
    const address = await mediaAddress(file);
    element.setAttribute('src', address);
    if (element.parentElement instanceof HTMLMediaElement) element.parentElement.load();
    return address;
  });
  for (const frame of card.querySelectorAll('#io-wrapper')) void unveil(frame, addresses);
  return () => {
    stopSpeech();
    addresses.forEach(async (address) => URL.revokeObjectURL(await address));
  };
}

/** The occlusion add-on lays one picture over another, which must not show before its masks do. */
async function unveil(frame: Element, loading: Promise<unknown>[]): Promise<void> {
  await Promise.allSettled(loading);
  await Promise.allSettled(Array.from(frame.querySelectorAll('img'), (image) => image.decode()));
  frame.classList.add('unveiled');
}

import { stringify } from 'yaml';
import { BUILT_IN_PREFIX, isBuiltIn, type Deck } from '../../cards/deck';
import { slug } from '../slug';
import type { Export } from '../contents';
import { printMedia } from './embedded-media';
import { DECK_ID } from './front-matter';
import { printCard } from './print-card';
import { quoted } from './quoted-text';

export function writeMarkdownDeck({ decks: [deck], media }: Export): Uint8Array {
  const text = printDeck(deck);
  const used = new Set(text.match(/(?<=media:)\w+/g));
  const files = media.filter(({ id }) => used.has(id)).map((file) => `\n${printMedia(file)}\n`);
  return new TextEncoder().encode(text + files.join(''));
}

export function printDeck({ id, title, description, crates, style, lesson, cards }: Deck): string {
  const ownId = isBuiltIn(id) ? id.slice(BUILT_IN_PREFIX.length) : id;
  const frontMatter = {
    id: DECK_ID.test(ownId) ? ownId : slug(ownId),
    title,
    description: description || undefined,
    crates: crates.length > 0 ? crates : undefined,
    style,
  };
  const text = lesson?.markdown ?? '';
  const parts = [
    `---\n${stringify(frontMatter, { lineWidth: 0, schema: 'failsafe' })}---\n`,
    text && `${/^ {0,3}##(?:\s|$)/m.test(text) ? quoted(text, 'markdown') : text}\n`,
    ...cards.map(printCard),
  ];
  return parts.filter(Boolean).join('\n');
}

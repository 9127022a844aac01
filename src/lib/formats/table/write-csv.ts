import Papa from 'papaparse';
import type { Card } from '../../cards/card';
import { printCard } from '../markdown-deck/print-card';
import { sameContent } from '../../cards/same-content';
import type { Export } from '../contents';
import { noteCards } from './note-cards';
import { guarded, sideCells, SOURCE_COLUMN } from './own-export';

const HEADER = ['front', 'back', 'tags', 'deck', 'id', SOURCE_COLUMN];

/** With a byte-order mark, without which Excel takes UTF-8 for a code page. */
export function writeCsv({ decks }: Export): Uint8Array {
  const rows = decks.flatMap(({ title, cards }) =>
    cards.map((card) => {
      const [front, back] = sideCells(card);
      const source = isPlain(card, front, back) ? '' : printCard(card);
      return [front, back, card.tags?.join(' ') ?? '', title, card.id, source].map(guarded);
    }),
  );
  // Quoting everything keeps a cell whole in a spreadsheet that expects semicolons.
  const csv = Papa.unparse([HEADER, ...rows], { quotes: true });
  return new TextEncoder().encode(`\uFEFF${csv}\r\n`);
}

function isPlain(card: Card, front: string, back: string): boolean {
  if (/^\s/.test(front) || /^\s/.test(back)) return false;
  const note = { id: card.id, front: [front], back: [back], notetype: '' };
  return sameContent(noteCards(note, { html: false, isAnki: false }), [{ ...card, tags: [] }]);
}

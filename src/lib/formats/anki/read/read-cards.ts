import type { Prose } from '../../../cards/card';
import type { Deck } from '../../../cards/deck';
import { FormatError } from '../../format-error';
import { LIMITS } from '../../limits';
import type { Skipped } from '../../reading';
import { renderFieldHtml } from '../../../rendering/field-html';
import { plainText } from '../../../rendering/plain-text';
import { readCardRows, type CardRow } from './card-rows';
import { cardSides, type Note } from '../templates/card-sides';
import type { Collection } from './collection';
import { DeckList } from './deck-list';
import { cardIdFor, originOf } from '../ids';
import type { MediaLibrary } from './media';
import { noteReader } from './note-rows';
import type { Database } from '../container/sqlite';

export interface ReadCards {
  decks: Deck[];
  origins: Map<string, string>;
  /** By Anki's id. */
  kept: Map<number, { key: string; row: CardRow }>;
  skipped: Skipped[];
  warnings: string[];
}

interface Context {
  collection: Collection;
  media: MediaLibrary;
  fileTitle: string;
  onProgress: (done: number) => void;
}

const CARDS_PER_REPORT = 500;

export function readCards(database: Database, context: Context): ReadCards {
  const { collection, media, fileTitle, onProgress } = context;
  const rows = readCardRows(database);
  const noteOf = noteReader(
    database,
    collection,
    rows.map(({ noteId }) => noteId),
  );
  const decks = new DeckList(collection.decks);
  const kept: ReadCards['kept'] = new Map();
  const skipped: Skipped[] = [];
  const rewritten = new Set<string>();
  let totalLength = 0;

  rows.forEach((row, at) => {
    if (at % CARDS_PER_REPORT === 0) onProgress(at / rows.length);
    const note = noteOf(row.noteId);
    const deckName = decks.infoOf(row.deckId).name;
    const skip = (why: string): void =>
      void skipped.push({ where: placeOf(deckName, row, note), why });
    if (!note) return skip(`Its note${note === null ? "'s type" : ''} is not in the package.`);
    const template = note.type.templates[note.type.isCloze ? 0 : row.ordinal];
    if (!template) return skip('Its template is not in the package.');
    if (note.fields.some(({ length }) => length > LIMITS.fieldLength))
      return skip(
        `A field is too long: the limit is ${LIMITS.fieldLength.toLocaleString('en')} characters.`,
      );

    const sides = cardSides(note, template, { id: row.id, ordinal: row.ordinal, deckName });
    const { kind, fault } = sides;
    if (fault) skip(`${fault} The card is kept, suspended.`);
    if (template.isRewritten) rewritten.add(note.type.name);
    const { style } = note.type;
    const [front, back] = [sides.front, sides.back].map((side): Prose => {
      const html = renderFieldHtml(media.link(side));
      totalLength += html.length;
      if (!style || !html) return { html };
      return { html: `<div class="card card${row.ordinal + 1} ${style.className}">${html}</div>` };
    });
    checkTotalLength(totalLength);
    const id = cardIdFor(note.guid, row.ordinal);
    const { tags } = note;
    const card = tags.length > 0 ? { id, kind, front, back, tags } : { id, kind, front, back };
    const key = decks.add(row.deckId, {
      card,
      position: row.position,
      css: style?.css,
      origin: originOf(note.guid),
    });
    kept.set(row.id, { key, row: fault ? { ...row, suspended: true } : row });
  });
  const warnings = Array.from(
    rewritten,
    (name) =>
      `In Anki, a script changes the fronts of the note type "${name}". Scripts do not run here, so check that those cards give nothing away.`,
  );
  return { decks: decks.finish(fileTitle), origins: decks.origins(), kept, skipped, warnings };
}

function placeOf(deckName: string, { id }: CardRow, note: Note | null | undefined): string {
  const texts = note?.fields.map((html) => plainText(html.slice(0, 2000)).replace(/\s+/g, ' '));
  const start = texts?.find((text) => text && !text.includes('::image-occlusion:'))?.slice(0, 40);
  return `${deckName}, card ${start ? `"${start}"` : id}`;
}

/** A long template over many notes can make far more text than the file holds. */
function checkTotalLength(length: number): void {
  if (length <= LIMITS.totalLength) return;
  throw new FormatError(
    `The cards are too long in all: the limit is ${LIMITS.totalLength.toLocaleString('en')} characters. Export fewer decks at a time.`,
  );
}

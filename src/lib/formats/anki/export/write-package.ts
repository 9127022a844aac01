import { sha1 } from '@noble/hashes/legacy.js';
import { strToU8, zipSync, type Zippable } from 'fflate';
import { cardKey, type Deck } from '../../../cards/deck';
import type { LogEntry } from '../../../scheduling/log';
import { MemoryModel } from '../../../scheduling/memory-model';
import { replay } from '../../../scheduling/replay';
import { DEFAULT_SETTINGS } from '../../../scheduling/settings';
import type { MediaFile, Export } from '../../contents';
import { escapeHtml } from '../../../rendering/highlight';
import { plainText } from '../../../rendering/plain-text';
import { guidFor } from '../ids';
import { extensionOf } from '../media-types';
import { newDatabase } from '../container/sqlite';
import { CollectionWriter } from './collection-writer';
import { noteFields, type NameMedia } from './note-fields';
import { noteTypeRecord, numberFor } from './note-types';
import { reviewRows, scheduleColumns } from './schedule-columns';

const DECAY_WEIGHT = 20;

/** An .apkg of the second generation, with one note for each card. */
export async function writePackage(content: Export): Promise<Uint8Array> {
  const available = new Map(content.media.map((file) => [file.id, file]));
  const used = new Map<string, MediaFile>();
  const nameMedia: NameMedia = (id) => {
    const file = available.get(id);
    if (!file) return undefined;
    const name = `${id.slice(0, 32)}.${extensionOf(file.type)}`;
    used.set(name, file);
    return name;
  };
  const database = await newDatabase();
  try {
    const entries: Zippable = {
      'collection.anki21': writeCollection(new CollectionWriter(database), content, nameMedia),
      media: strToU8(JSON.stringify({ ...[...used.keys()] })),
    };
    [...used.values()].forEach(({ bytes }, number) => (entries[number] = [bytes, { level: 0 }]));
    return zipSync(entries, { level: 3 });
  } finally {
    database.close();
  }
}

function writeCollection(
  writer: CollectionWriter,
  { decks, log, settings = DEFAULT_SETTINGS }: Export,
  nameMedia: NameMedia,
): Uint8Array {
  const nowMs = Date.now();
  const mod = Math.floor(nowMs / 1000);
  const logs = logsByCard(log);
  const model = new MemoryModel(settings);
  const curve = { decay: model.weights[DECAY_WEIGHT], dr: settings.retention };
  const deckRecords = deckRecordsOf(decks);
  const noteTypes = new Map<number, { id: number }>();
  const reviewIds = new Set<number>();
  // Anki takes a card's id for the time of its making.
  const firstId =
    log.reduce((earliest, { atMs }) => Math.min(earliest, Math.floor(atMs)), nowMs) -
    decks.reduce((count, { cards }) => count + cards.length, 0);
  let position = 0;

  decks.forEach((deck, deckAt) => {
    const types = {
      basic: noteTypeRecord('basic', deck.style ?? ''),
      cloze: noteTypeRecord('cloze', deck.style ?? ''),
    };
    for (const card of deck.cards) {
      const id = firstId + position++;
      const key = cardKey(deck.id, card.id);
      const { kind, fields } = noteFields(card, nameMedia);
      noteTypes.set(types[kind].id, types[kind]);
      const sfld = plainText(fields[0]);
      const csum = new DataView(sha1(strToU8(sfld)).buffer).getUint32(0);
      const tags = (card.tags ?? []).map((tag) => ` ${tag.replace(/\s+/g, '_')}`).join('');
      writer.insert('notes', {
        id,
        guid: guidFor(key),
        mid: types[kind].id,
        mod,
        tags: tags && `${tags} `,
        flds: fields.join('\x1f'),
        sfld,
        csum,
      });

      const entries = logs.get(key) ?? [];
      const standing = scheduleColumns(replay(entries, model), position, curve);
      writer.insert('cards', { id, nid: id, did: deckRecords[deckAt].id, mod, ...standing });
      for (const { atMs, button, interval, previousInterval, factor, tookMs, type } of reviewRows(
        entries,
      )) {
        let reviewId = atMs;
        while (reviewIds.has(reviewId)) reviewId++;
        reviewIds.add(reviewId);
        writer.insert('revlog', {
          id: reviewId,
          cid: id,
          ease: button,
          ivl: interval,
          lastIvl: previousInterval,
          factor,
          time: tookMs,
          type,
        });
      }
    }
  });
  return writer.finish([...noteTypes.values()], deckRecords, nowMs);
}

/** Anki tells decks apart by name, in any case. */
function deckRecordsOf(decks: Deck[]): { id: number; name: string; desc: string }[] {
  const taken = new Set<string>();
  return decks.map(({ id, title, description, lesson }) => {
    const wanted = title.trim() || id;
    let name = wanted;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${wanted} (${count})`;
    taken.add(name.toLowerCase());
    const desc = escapeHtml(description) + (lesson?.html ?? '');
    return { id: name.toLowerCase() === 'default' ? 1 : numberFor(id), name, desc };
  });
}

function logsByCard(log: LogEntry[]): Map<string, LogEntry[]> {
  const logs = new Map<string, LogEntry[]>();
  for (const entry of log) {
    const ofCard = logs.get(entry.cardKey);
    if (ofCard) ofCard.push(entry);
    else logs.set(entry.cardKey, [entry]);
  }
  return logs;
}

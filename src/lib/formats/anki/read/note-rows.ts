import type { Note } from '../templates/card-sides';
import type { Collection } from './collection';
import { escapeGenerics } from '../templates/generics';
import { compileNoteType, type CompiledNoteType } from '../templates/note-type';
import { integer, rows, text, type Database } from '../container/sqlite';

/** The wanted notes by id. Null stands for a note whose type is not in the collection. */
export function readNotes(
  database: Database,
  { noteTypes }: Collection,
  wanted: Set<number>,
): Map<number, Note | null> {
  const compiled = new Map<number, CompiledNoteType>();
  const notes = new Map<number, Note | null>();
  const query = 'select id, mid, guid, flds, tags from notes';
  for (const [idValue, typeValue, guid, fields, tags] of rows(database, query)) {
    const [id, typeId] = [integer(idValue), integer(typeValue)];
    if (!wanted.has(id)) continue;
    const stored = noteTypes.get(typeId);
    const type = compiled.get(typeId) ?? (stored && compileNoteType(stored));
    if (type) compiled.set(typeId, type);
    notes.set(
      id,
      type
        ? {
            guid: text(guid) || String(id),
            type,
            fields: text(fields).split('\x1f').map(escapeGenerics),
            tags: text(tags).match(/\S+/g) ?? [],
          }
        : null,
    );
  }
  return notes;
}

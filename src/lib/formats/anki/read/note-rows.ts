import type { Note } from '../templates/card-sides';
import type { Collection } from './collection';
import { escapeGenerics } from '../templates/generics';
import { compileNoteType, type CompiledNoteType } from '../templates/note-type';
import { integer, rows, text, type Database, type SqlValue } from '../container/sqlite';

/**
 * Gives notes by id, and null for one whose type is not in the collection. `ids` are all that will be
 * asked for. It reads no further than it must, and lets go of a note after its last card.
 */
export function noteReader(
  database: Database,
  { noteTypes }: Collection,
  ids: number[],
): (id: number) => Note | null | undefined {
  const compiled = new Map<number, CompiledNoteType>();
  const noteOf = ([id, typeValue, guid, fields, tags]: SqlValue[]): Note | null => {
    const typeId = integer(typeValue);
    const stored = noteTypes.get(typeId);
    const type = compiled.get(typeId) ?? (stored && compileNoteType(stored));
    if (!type) return null;
    compiled.set(typeId, type);
    return {
      guid: text(guid) || String(integer(id)),
      type,
      fields: text(fields).split('\x1f').map(escapeGenerics),
      tags: text(tags).match(/\S+/g) ?? [],
    };
  };

  const uses = new Map<number, number>();
  for (const id of ids) uses.set(id, (uses.get(id) ?? 0) + 1);
  const unread = rows(database, 'select id, mid, guid, flds, tags from notes');
  const held = new Map<number, Note | null>();
  return (wanted) => {
    while (!held.has(wanted)) {
      const { done, value } = unread.next();
      if (done) return undefined;
      if (uses.get(integer(value[0]))) held.set(integer(value[0]), noteOf(value));
    }
    const note = held.get(wanted);
    uses.set(wanted, uses.get(wanted)! - 1);
    if (uses.get(wanted) === 0) held.delete(wanted);
    return note;
  };
}

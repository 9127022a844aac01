// Progress is stored under these ids: how they are made must never change.
import { contentHash } from '../hash';
import { slug } from '../slug';

const OWN_GUID = /^outlives:([^/]+)\/(.+)$/s;

/** Names such as "C" and "C++" share a slug. */
export function deckIdFor(name: string, identity = name): string {
  return `${slug(name)}-${contentHash(identity.normalize('NFC').toLowerCase()).slice(0, 6)}`;
}

/** A note's guid outlives edits, and moves between collections; its number does not. */
export function cardIdFor(guid: string, ordinal: number): string {
  const exportedId = ordinal === 0 ? OWN_GUID.exec(guid)?.[2] : undefined;
  return exportedId ?? `${contentHash(guid).slice(0, 12)}-${ordinal + 1}`;
}

/** The deck from which we exported a note. */
export function originOf(guid: string): string | undefined {
  return OWN_GUID.exec(guid)?.[1];
}

/** Whether a log entry came from a package, and was not made here. */
export function isFromAnki({ id }: { id: string }): boolean {
  return id.startsWith('anki:');
}

export function guidFor(cardKey: string): string {
  return `outlives:${cardKey}`;
}

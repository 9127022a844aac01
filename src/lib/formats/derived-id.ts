import type { Card } from '../cards/card';
import { contentHash } from './hash';
import { slug } from './slug';

const MARK = '~';
/** It takes a hash, which is too slow to make for each card of a package. */
const NO_WORDS = slug('');

/** An id for a card whose file gives it none. It only starts the card off: see `matchCards`. */
export function derivedId(front: string): string {
  return MARK + contentHash(front.normalize('NFC').replace(/\s+/g, ' ')).slice(0, 12);
}

/** Whether the id came from the card's text, and so changes when that is edited. */
export function hasDerivedId(card: Card): boolean {
  if (card.id.startsWith(MARK)) return true;
  return (
    'front' in card && card.id === (card.front.markdown ? slug(card.front.markdown) : NO_WORDS)
  );
}

/** Hands out each id once: a second `a` becomes `a-2`. */
export function uniqueIds(reserved: Iterable<string> = []): (id: string) => string {
  const counts = new Map([...reserved].map((id) => [id, 1]));
  return (id) => {
    let unique = id;
    while (counts.has(unique)) {
      const count = (counts.get(id) ?? 1) + 1;
      counts.set(id, count);
      unique = `${id}-${count}`;
    }
    counts.set(unique, 1);
    return unique;
  };
}

import type { Card } from '../cards/card';
import type { Deck } from '../cards/deck';
import { DAY_MS } from '../scheduling/study-day';

/** Of two versions of a row from two devices, the later `changedAtMs` wins. */
export interface Stamped {
  changedAtMs: number;
  /** The earliest that the change can have been made. It counts if `changedAtMs` proves to be ahead. */
  earliestAtMs?: number;
}

export interface DeckRow extends Omit<Deck, 'cards'>, Stamped {
  order: number;
  /** A deleted deck keeps its row, so that the deletion survives a merge and can be undone. */
  deleted: boolean;
  /** Deleted for good, with the media that it had. No other version of the row wins over this. */
  removed?: { mediaIds: string[] };
  /** Built-in decks: the hash of the content that is installed. */
  version?: string;
  /**
   * Raised by whatever changes the deck's cards (an edit, an import, a merge), so that caches of them
   * can be keyed on it. It stays on this device. Such a change leaves `changedAtMs` alone: that is for
   * the deck's own fields, or an edit here would undo a rename or a deletion made elsewhere.
   */
  cardsRevision?: number;
  /** The learner set its title, description or lesson in the app, so an import asks first. */
  edited?: boolean;
}

export interface CardRow extends Stamped {
  key: string;
  position: number;
  retired: boolean;
  card: Card;
  /** The learner wrote, changed or deleted it in the app, so an import asks first. */
  edited?: boolean;
  /** Retired because a file moved it to another deck. */
  moved?: boolean;
}

/** A setting, or a choice about one deck. It travels in backups. */
export interface PreferenceRow extends Stamped {
  name: string;
  value: unknown;
}

/** State that belongs to this browser alone. */
export interface DeviceRow {
  name: string;
  value: unknown;
}

/** An ArrayBuffer, because WebKit can fail to store a Blob. */
export interface MediaRow {
  /** A hash of the bytes. */
  id: string;
  type: string;
  bytes: ArrayBuffer;
}

/** The stamps of a row's next version: later than its last, even when the clock was set back. */
export function stampAfter(previous: Stamped | undefined): Stamped {
  const changedAtMs = Math.max(Date.now(), (previous?.changedAtMs ?? 0) + 1);
  if (!previous) return { changedAtMs, earliestAtMs: 0 };
  const { changedAtMs: lastMs, earliestAtMs = 0 } = previous;
  // Two changes close together share a clock, right or wrong. Of two far apart, believe the earlier.
  const believedMs = Math.abs(Date.now() - lastMs) > DAY_MS ? Math.min(Date.now(), lastMs) : 0;
  return { changedAtMs, earliestAtMs: Math.max(believedMs, earliestAtMs) + 1 };
}

/** The row to store when cards of `deck` have changed. */
export function withChangedCards(deck: DeckRow): DeckRow {
  return { ...deck, cardsRevision: Math.max(Date.now(), (deck.cardsRevision ?? 0) + 1) };
}

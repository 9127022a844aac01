import type { Card } from '../cards/card';
import type { Deck } from '../cards/deck';

/** Of two versions of a row from two devices, the later `changedAtMs` wins. */
export interface Stamped {
  changedAtMs: number;
}

export interface DeckRow extends Omit<Deck, 'cards'>, Stamped {
  order: number;
  /** A deleted deck keeps its row, so that the deletion survives a merge and can be undone. */
  deleted: boolean;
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

/** Later than the row's last change even when the clock was set back. */
export function nextStamp(previous: Stamped | undefined): number {
  return Math.max(Date.now(), (previous?.changedAtMs ?? 0) + 1);
}

/** The row to store when cards of `deck` have changed. */
export function withChangedCards(deck: DeckRow): DeckRow {
  return { ...deck, cardsRevision: Math.max(Date.now(), (deck.cardsRevision ?? 0) + 1) };
}

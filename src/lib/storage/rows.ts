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
}

export interface CardRow extends Stamped {
  key: string;
  position: number;
  retired: boolean;
  card: Card;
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

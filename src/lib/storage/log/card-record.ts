import { deckIdOf } from '../../cards/deck';
import { liveEntries, type LogEntry } from '../../scheduling/log';
import type { QueuedCard } from '../../scheduling/queued-card';
import type { Settings } from '../../scheduling/settings';
import { readCardLog } from './read-log';
import { db, read } from '../database/database';
import { findRow } from '../pages/find-rows';
import { readSettings } from '../database/preferences';
import type { CardRow, DeckRow } from '../../importing/rows';

/** All that is known of one card. */
export interface CardRecord {
  deck: DeckRow;
  row: CardRow;
  queued: QueuedCard;
  /** Oldest first, without what was undone. */
  history: LogEntry[];
  settings: Settings;
}

export function readCardRecord(key: string): Promise<CardRecord | null> {
  return read(async () => {
    const [deck, row, queued, log, settings] = await Promise.all([
      db.decks.get(deckIdOf(key)),
      findRow('cards', key),
      findRow('schedules', key),
      readCardLog(key),
      readSettings(),
    ]);
    // A move has an entry under each of its keys.
    const history = liveEntries(log).filter(
      (entry) => entry.type !== 'seen' && (entry.type !== 'link' || entry.cardKey < entry.to),
    );
    return deck && row && queued ? { deck, row, queued, history, settings } : null;
  });
}

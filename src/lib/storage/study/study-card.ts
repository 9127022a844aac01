import type { Card } from '../../cards/card';
import { deckIdOf } from '../../cards/deck';
import type { QueuedCard } from '../../scheduling/queued-card';
import { db, read } from '../database/database';
import { findRow } from '../pages/find-rows';
import { readPreference } from '../database/preferences';
import type { DeckRow } from '../../importing/rows';

/** All that is needed to put one card to the learner. */
export interface StudyCard {
  card: Card;
  deck: DeckRow;
  queued: QueuedCard;
  isLessonRead: boolean;
}

/** Null for a card that is unknown here, or retired. */
export function readStudyCard(key: string): Promise<StudyCard | null> {
  return read(async () => {
    const deckId = deckIdOf(key);
    const [row, deck, queued, isLessonRead = false] = await Promise.all([
      findRow('cards', key),
      db.decks.get(deckId),
      findRow('schedules', key),
      readPreference(`lesson-read:${deckId}`),
    ]);
    if (!row || !deck || !queued || queued.retired) return null;
    return { card: row.card, deck, queued, isLessonRead };
  });
}

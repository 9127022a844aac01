import { nextDetour, type Level } from '../../scheduling/level/new-card-order';
import { ALL_DECKS, type Load } from '../../scheduling/load';
import { FIRST_OWN_RANK, rankOf, type QueuedCard } from '../../scheduling/queued-card';
import type { StudyDay } from '../../scheduling/study-day';
import type { Tally } from '../../scheduling/tally';
import { db } from '../database/database';

// Call these inside `read`.

/** The first cards of a queue, of all decks or of one. */
export function readHead(
  scope: string,
  field: 'newRank' | 'dueAtMs' | 'dueDay',
  [from, upTo]: [number, number],
  count: number,
): Promise<QueuedCard[]> | QueuedCard[] {
  // Dexie would still open a cursor.
  if (count === 0) return [];
  const range =
    scope === ALL_DECKS
      ? db.schedules.where(field).between(from, upTo)
      : db.schedules.where(`[deckId+${field}]`).between([scope, from], [scope, upTo]);
  return range.limit(count).toArray();
}

/** The course's next new cards after placement: from its start, with a detour, then the skipped. */
export async function readNewFromLevel(
  level: Level,
  deckLoads: Load[],
  tallies: Tally[],
  today: StudyDay,
  count: number,
): Promise<{ cards: QueuedCard[]; sampleKey?: string }> {
  const start = rankOf((await db.decks.get(level.start))?.order ?? 0, 0);
  const detour = nextDetour(level, deckLoads, tallies, today);
  const [ahead, aside = []] = await Promise.all([
    readHead(ALL_DECKS, 'newRank', [start, FIRST_OWN_RANK], count),
    detour && readHead(detour.deckId, 'newRank', [0, FIRST_OWN_RANK], detour.cards),
  ]);
  const behind = await readHead(ALL_DECKS, 'newRank', [0, start], count - ahead.length);
  const cards = [...ahead, ...behind].filter(({ key }) => !aside.some((card) => card.key === key));
  cards.splice(detour?.after ?? 0, 0, ...aside);
  return { cards: cards.slice(0, count), sampleKey: detour?.isSample ? aside[0]?.key : undefined };
}

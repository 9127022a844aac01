import type { CompilesCard } from '../../cards/card';
import { sparing } from '../../cards/compiles/draw';
import { isBuiltIn } from '../../cards/deck';
import { shuffled, type Random } from '../../cards/random';
import type { DeckRow } from '../../importing/rows';
import type { QueuedCard } from '../../scheduling/queued-card';
import { localMoment } from '../../scheduling/study-day';
import { read, write } from '../database/database';
import { rowsOfDeck } from '../pages/scan-rows';
import { readPreference, readSettings, savePreference } from '../database/preferences';
import { listDecks } from '../decks/deck-list';
import { setDeckOff } from '../decks/decks';
import { readStudyCard, type StudyCard } from './study-card';

/** In teaching order. */
export async function readCourseDecks(): Promise<DeckRow[]> {
  return (await listDecks()).map(({ deck }) => deck).filter(({ id }) => isBuiltIn(id));
}

/**
 * A compiles card of the deck, without the programs that its reviews will need. One that was
 * `asked` already, or is suspended, comes only if the deck has no other. Null if it has none.
 */
export async function drawCardToAsk(
  deckId: string,
  asked: string[],
  random: Random,
): Promise<(StudyCard & { card: CompilesCard }) | null> {
  const rows = await read(() => rowsOfDeck('schedules', deckId));
  const reluctance = ({ key, schedule }: QueuedCard): number =>
    Number(asked.includes(key) || schedule.suspended);
  const keys = shuffled(rows, random)
    .sort((a, b) => reluctance(a) - reluctance(b))
    .map(({ key }) => key);
  for (const key of keys) {
    const found = await readStudyCard(key);
    if (!found || !('programs' in found.card)) continue;
    const { lastSeen, reviews } = found.queued.schedule;
    return { ...found, card: sparing(found.card, lastSeen, reviews) };
  }
  return null;
}

/** Starts the course's new cards after `known` of its decks, or at the last. No card is changed. */
export function saveLevel(deckIds: string[], known: number, atMs: number): Promise<void> {
  return write(async () => {
    const skipped = deckIds.slice(0, Math.min(known, deckIds.length - 1));
    const start = deckIds[skipped.length];
    const { day } = localMoment(atMs, (await readSettings()).rolloverHour);
    await savePreference('level', { start, skipped, day });
    if (await readPreference(`deck-off:${start}`)) await setDeckOff(start, false);
  });
}

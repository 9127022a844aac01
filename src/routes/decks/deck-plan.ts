import { MemoryModel } from '$lib/scheduling/memory-model';
import { planDay, type DayPlan } from '$lib/scheduling/queue';
import { readDay, type StoredDay } from '$lib/storage/day';

/** What studying this deck alone would show now. */
export async function planDeck(deckId: string): Promise<{ day: StoredDay; plan: DayPlan }> {
  const day = await readDay(Date.now(), deckId);
  return { day, plan: planDay(day, day.now, new MemoryModel(day.settings)) };
}

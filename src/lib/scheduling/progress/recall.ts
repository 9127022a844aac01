import { STABILITY_UNITS_PER_DAY, type Cohorts, type Season } from '../cohorts';
import type { MemoryModel } from '../memory-model';
import type { StudyDay } from '../study-day';

/** How many of the cards would be recalled on `day`: the sum of their retrievabilities. */
export function expectedRecall(cohorts: Cohorts, day: StudyDay, model: MemoryModel): number {
  return Object.values(cohorts).reduce((sum, [cards, lastDays, stabilityUnits]) => {
    const stability = stabilityUnits / cards / STABILITY_UNITS_PER_DAY;
    return sum + cards * model.retrievability({ stability }, day - lastDays / cards);
  }, 0);
}

export function recallByDeck(
  seasons: Season[],
  day: StudyDay,
  model: MemoryModel,
): Map<string, number> {
  const recall = new Map<string, number>();
  for (const { deckId, cohorts } of seasons)
    recall.set(deckId, (recall.get(deckId) ?? 0) + expectedRecall(cohorts, day, model));
  return recall;
}

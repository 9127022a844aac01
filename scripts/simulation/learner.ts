import type { Grade } from '../../src/lib/cards/answer';
import { seededRandom, type Random } from '../../src/lib/cards/random';
import { KNOWS_NEW_CARD, RECALLS_SAME_DAY } from '../../src/lib/scheduling/forecast/simulate-days';
import { MemoryModel, type Memory } from '../../src/lib/scheduling/memory-model';
import { DEFAULT_SETTINGS } from '../../src/lib/scheduling/settings';
import type { StudyDay } from '../../src/lib/scheduling/study-day';

/** Forgets exactly as FSRS says, by weights of its own that the app cannot see, or is right by a fixed chance. */
export class Learner {
  private readonly mind: MemoryModel;
  private readonly random: Random;
  private readonly rightShare?: number;
  private readonly memories = new Map<string, { memory: Memory; day: StudyDay }>();

  constructor(seed: string, weights: number[] | null = null, rightShare?: number) {
    this.rightShare = rightShare;
    this.mind = new MemoryModel({ ...DEFAULT_SETTINGS, weights });
    this.random = seededRandom(seed);
  }

  answer(key: string, today: StudyDay): Grade {
    const last = this.memories.get(key);
    const elapsed = last ? today - last.day : 0;
    let chance = KNOWS_NEW_CARD;
    if (last) chance = elapsed ? this.mind.retrievability(last.memory, elapsed) : RECALLS_SAME_DAY;
    const grade = this.random() < (this.rightShare ?? chance) ? 'good' : 'again';
    const memory = this.mind.afterReview(last?.memory ?? null, elapsed, grade);
    this.memories.set(key, { memory, day: today });
    return grade;
  }

  /** The share of the cards seen so far that would be recalled on `day`. */
  recall(day: StudyDay): number {
    let sum = 0;
    for (const last of this.memories.values())
      sum += this.mind.retrievability(last.memory, day - last.day);
    return sum / this.memories.size;
  }
}

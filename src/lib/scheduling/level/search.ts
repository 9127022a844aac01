// A Bayesian search for a learner's level: the number of decks, from the first, that they know.

export const MOST_QUESTIONS = 12;
const PASSES_KNOWN = 0.9;
/** A guess at the verdict, and for a failing program at the line too. */
const PASSES_UNKNOWN = 0.3;
/** The search ends early once one level is this likely. */
const SURE = 0.9;

/** One program that was asked, by the position of its deck. */
export interface Probe {
  deck: number;
  passed: boolean;
}

/** The deck whose answer would tell the most, or null when enough is known. */
export function nextDeckToAsk(deckCount: number, probes: Probe[]): number | null {
  const chances = levelChances(deckCount, probes);
  if (probes.length >= MOST_QUESTIONS || Math.max(...chances) >= SURE) return null;
  let knows = 1;
  const gains = chances.slice(0, -1).map((chance) => {
    knows -= chance;
    const passes = knows * PASSES_KNOWN + (1 - knows) * PASSES_UNKNOWN;
    return entropy(passes) - knows * entropy(PASSES_KNOWN) - (1 - knows) * entropy(PASSES_UNKNOWN);
  });
  return gains.indexOf(Math.max(...gains));
}

/** From 0 to `deckCount`: the median, which one lucky or careless answer moves little. */
export function likelyLevel(deckCount: number, probes: Probe[]): number {
  let atMost = 0;
  return levelChances(deckCount, probes).findIndex((chance) => (atMost += chance) >= 0.5);
}

function levelChances(deckCount: number, probes: Probe[]): number[] {
  const weights = Array.from({ length: deckCount + 1 }, (_, level) =>
    probes.reduce((weight, { deck, passed }) => {
      const passes = deck < level ? PASSES_KNOWN : PASSES_UNKNOWN;
      return weight * (passed ? passes : 1 - passes);
    }, 1),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

function entropy(chance: number): number {
  return -chance * Math.log(chance) - (1 - chance) * Math.log(1 - chance);
}

import { seededRandom } from '../../src/lib/cards/random';
import { likelyLevel, nextDeckToAsk, type Probe } from '../../src/lib/scheduling/level/search';

type PlacementFigure = 'exact' | 'withinOne' | 'programs' | 'mostPrograms';

/** For each level, how learners are placed who pass 90% of what they know and 30% of the rest. */
export function placementByLevel(
  deckCount: number,
  learners: number,
): Record<PlacementFigure, number>[] {
  const random = seededRandom('placement');
  return Array.from({ length: deckCount + 1 }, (_, level) => {
    const runs = Array.from({ length: learners }, () => {
      const probes: Probe[] = [];
      for (let deck; (deck = nextDeckToAsk(deckCount, probes)) !== null;)
        probes.push({ deck, passed: random() < (deck < level ? 0.9 : 0.3) });
      return { off: Math.abs(likelyLevel(deckCount, probes) - level), asked: probes.length };
    });
    return {
      exact: runs.filter(({ off }) => off === 0).length / learners,
      withinOne: runs.filter(({ off }) => off <= 1).length / learners,
      programs: runs.reduce((sum, { asked }) => sum + asked, 0) / learners,
      mostPrograms: Math.max(...runs.map(({ asked }) => asked)),
    };
  });
}

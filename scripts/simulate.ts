// Prints the simulated figures of docs/scheduling.md.
import { largeBacklog, mean, OTHER_ORDERS, steadyYear, yearWithBreak } from './simulation/figures';

const SEEDS = ['1', '2', '3', '4', '5'];

/** The mean of each figure over the seeds, or the highest where the figure is itself a peak. */
function overSeeds(run: (seed: string) => Record<string, number>): Record<string, number> {
  const runs = SEEDS.map(run);
  return Object.fromEntries(
    Object.keys(runs[0]).map((name) => {
      const values = runs.map((figures) => figures[name]);
      const value = name.startsWith('most') ? Math.max(...values) : mean(values);
      return [name, Number(value.toPrecision(3))];
    }),
  );
}

console.log(`A simulated year, over ${SEEDS.length} seeds`);
console.table({
  'Desired 90%': overSeeds((seed) => steadyYear(seed, true)),
  'Desired 90%, not balanced': overSeeds((seed) => steadyYear(seed, false)),
  'Desired 80%': overSeeds((seed) => steadyYear(seed, true, 0.8)),
  'Desired 95%': overSeeds((seed) => steadyYear(seed, true, 0.95)),
});

console.log('With a 30-day break');
console.table(overSeeds(yearWithBreak));

console.log('Orders of review in a large backlog');
const orders = { 'Longest waiting first (Outlives)': undefined, ...OTHER_ORDERS };
console.table(
  Object.fromEntries(
    Object.entries(orders).map(([name, order]) => [
      name,
      overSeeds((seed) => largeBacklog(seed, order)),
    ]),
  ),
);

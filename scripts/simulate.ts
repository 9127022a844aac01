// Prints the simulated figures of docs/scheduling.md, and fails if one misses its target.
// `npm run simulate -- 400` tries only the budget, on a course of 400 cards.
import { readCourse } from './build/course';
import { budgetYear, courseOfSize, LEARNERS } from './simulation/budget';
import { placementByLevel } from './simulation/placement';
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

const decks = readCourse();
const size = process.argv[2];
if (size !== undefined && !/^[1-9]\d{0,3}$/.test(size)) {
  console.error(`"${size}" is not a number of cards from 1 to 9999.`);
  process.exit(2);
}
const course = size
  ? courseOfSize(Number(size))
  : decks.flatMap(({ id, cards }) => cards.map((card) => ({ ...card, key: `${id}/${card.id}` })));

function expectTarget(isMet: boolean, target: string): void {
  if (isMet) return;
  console.error(`Target missed: ${target}`);
  process.exitCode = 1;
}

console.log(`A year of five minutes a day: ${course.length} cards, ${SEEDS.length} seeds`);
const years = Object.fromEntries(
  Object.entries(LEARNERS).map(([name, learner]) => [
    name,
    overSeeds((seed) => budgetYear(seed, course, learner)),
  ]),
);
console.table(years);
for (const [name, { minutes, mostMinutes }] of Object.entries(years)) {
  expectTarget(minutes <= 6, `a mean of at most 6 minutes (${name})`);
  expectTarget(mostMinutes <= 8, `no day over 8 minutes (${name})`);
}
expectTarget(years['73% right'].repeats <= 0.25, 'at most 25% same-day repeats');
expectTarget(years['FSRS'].mostDaysToMeetAll <= 243, 'every card met within eight months');

if (size) process.exit();

console.log(`Placement among ${decks.length} decks, by the number of decks known`);
const levels = placementByLevel(decks.length, 2000);
console.table(levels);
expectTarget(
  levels.every(({ withinOne }) => withinOne >= 0.8),
  'placed within one deck 80% of the time',
);

console.log(`Own decks for a year, over ${SEEDS.length} seeds`);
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

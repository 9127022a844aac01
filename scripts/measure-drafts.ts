// How often `outlives draft` finds a cure for the course's failing programs, given only their code.
import { parseArgs } from 'node:util';
import { draftCard } from '../src/compiler/drafting/draft-card';
import { Trials } from '../src/compiler/drafting/trials';
import { findToolchain } from '../src/compiler/rustc/toolchain';
import { programsOf } from '../src/lib/cards/kinds';
import { contentHash } from '../src/lib/formats/hash';
import { readCourse } from './build/course';

const { values } = parseArgs({
  options: {
    sample: { type: 'string', default: '120' },
    seed: { type: 'string', default: '1' },
    verbose: { type: 'boolean' },
  },
});

const failing = readCourse().flatMap(({ cards, crates }) =>
  cards
    .flatMap(programsOf)
    .filter(({ claim }) => claim?.compiles === false)
    .map(({ text, edition }) => ({ text, edition, crates, lot: contentHash(values.seed + text) })),
);
const sample = failing.sort((a, b) => a.lot.localeCompare(b.lot)).slice(0, Number(values.sample));
const options = { toolchain: findToolchain(), timeLimitSeconds: 60 };
const outcomes = new Map<string, number>();
const seconds: number[] = [];
let cured = 0;
for (const { text, edition, crates } of sample) {
  const startedAt = performance.now();
  const trials = new Trials(edition, crates, options);
  const card = await draftCard((await trials.judge([{ text }]))[0], '2024', trials);
  seconds.push((performance.now() - startedAt) / 1000);
  const outcome = 'why' in card ? 'no card' : card.what;
  outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
  if ('cure' in card && card.cure) cured++;
  if (values.verbose) {
    const shown = 'why' in card ? `${text}\n${card.why}` : card.markdown;
    console.log(`=== ${outcome} (${seconds.at(-1)!.toFixed(1)} s)\n${shown}`);
  }
}

seconds.sort((a, b) => a - b);
const at = (share: number): string => seconds[Math.ceil(share * seconds.length) - 1].toFixed(1);
const percent = Math.round((100 * cured) / sample.length);
console.log(`A cure for ${cured} of ${sample.length} (${percent}%), drawn from ${failing.length}`);
for (const [outcome, count] of outcomes) console.log(`  ${count}: ${outcome}`);
console.log(`Seconds for one: median ${at(0.5)}, 95th percentile ${at(0.95)}, most ${at(1)}`);

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { buildCrates, crateFlags } from '../../src/compiler/rustc/crates';
import { compileAlone } from '../../src/compiler/rustc/batch';
import { findToolchain } from '../../src/compiler/rustc/toolchain';
import { seededRandom, shuffled } from '../../src/lib/cards/random';
import { programsOf } from '../../src/lib/cards/kinds';
import { readCourse } from '../build/course';
import { report, seconds, timed } from './figures';

const SAMPLE = 100;

/** `outlives check` on the course, against one rustc run for each program, one after another. */
export async function benchCheck(): Promise<void> {
  const toolchain = findToolchain();
  const libraries = await buildCrates(toolchain);
  const programs = readCourse().flatMap(({ cards, crates }) =>
    cards
      .flatMap(programsOf)
      .map((source) => ({ ...source, crateFlags: crateFlags(crates, libraries) })),
  );
  const sampleMs = await timed(async () => {
    for (const { text, ...how } of shuffled(programs, seededRandom('sample')).slice(0, SAMPLE))
      await compileAlone(text, {
        ...how,
        toolchain,
        polonius: false,
        brief: false,
        timeLimitSeconds: 60,
      });
  });
  const singlyMs = (sampleMs / SAMPLE) * programs.length;
  const decks = readdirSync('decks').flatMap((name) =>
    name.endsWith('.md') ? `decks/${name}` : [],
  );
  const ms = await timed(() =>
    execFileSync(process.execPath, ['bin/outlives.js', 'check', ...decks], { stdio: 'pipe' }),
  );
  report(
    `outlives check, ${programs.length} programs`,
    seconds(ms),
    seconds(singlyMs),
    `${(singlyMs / ms).toFixed(1)}× faster`,
  );
}

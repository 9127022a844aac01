import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileAlone, type How } from '../../src/compiler/rustc/batch';
import { crateFlags } from '../../src/compiler/rustc/crates';
import { keyOf } from '../../src/compiler/rustc/cache';
import { findToolchain } from '../../src/compiler/rustc/toolchain';
import { unitOf, type Unit } from '../../src/compiler/rustc/unit';
import { programsOf } from '../../src/lib/cards/kinds';
import { seededRandom, shuffled } from '../../src/lib/cards/random';
import { parseDeck } from '../../src/lib/formats/markdown-deck/parse-deck';
import { readUserFile } from '../../src/cli/user-files';
import { report, seconds, timed } from './figures';

const SAMPLE = 100;

/**
 * A cold `outlives check` of the course, against one rustc run, one after another, for each thing
 * that it establishes of each distinct program: that it parses, and its verdict in its own edition,
 * in the other, and under Polonius.
 */
export async function benchCheck(): Promise<void> {
  const folder = process.env.DECKS_DIR ?? 'decks';
  const files = readdirSync(folder).flatMap((name) =>
    name.endsWith('.md') ? join(folder, name) : [],
  );
  const programs = files.flatMap((file) => {
    const { cards, crates } = parseDeck(Buffer.from(readUserFile(file)).toString(), file).deck;
    return cards.flatMap(programsOf).map(({ text, edition }) => ({ text, edition, crates }));
  });
  const distinct = [...new Map(programs.map((program) => [keyOf(program), program])).values()];
  const rustc = { toolchain: findToolchain(), timeLimitSeconds: 60 };
  await crateFlags(['tokio'], rustc.toolchain);

  const sample = shuffled(distinct, seededRandom('sample')).slice(0, SAMPLE).map(unitOf);
  const singly = async (task: How['task'], brief: boolean, units: Unit[]): Promise<number> => {
    const ms = await timed(async () => {
      for (const unit of units) await compileAlone(unit, { ...rustc, task, brief });
    });
    return (ms / sample.length) * distinct.length;
  };
  const inOtherEditions = sample.flatMap((unit) =>
    (['2021', '2024'] as const).flatMap((edition) =>
      edition === unit.edition ? [] : { ...unit, edition },
    ),
  );
  const ownMs = await singly('build', false, sample);
  const allMs =
    ownMs +
    (await singly('parse', true, sample)) +
    (await singly('build', true, inOtherEditions)) +
    (await singly('polonius', true, sample));

  const cache = mkdtempSync(join(tmpdir(), 'outlives-bench-'));
  const check = (): Promise<number> =>
    timed(() =>
      execFileSync(process.execPath, ['bin/outlives.js', 'check', ...files], {
        stdio: 'pipe',
        env: { ...process.env, OUTLIVES_CACHE: cache },
      }),
    );
  const [coldMs, warmMs] = [await check(), await check()];
  rmSync(cache, { recursive: true });
  const faster = (ms: number): string => `${(ms / coldMs).toFixed(1)}× faster`;
  const name = `outlives check, ${distinct.length} programs, cold`;
  report(name, seconds(coldMs), seconds(allMs), faster(allMs));
  report('The same, against own verdicts alone', seconds(coldMs), seconds(ownMs), faster(ownMs));
  report('outlives check, cached', seconds(warmMs), seconds(allMs), '');
}

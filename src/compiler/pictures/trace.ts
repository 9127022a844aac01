import { batchesOf, crateOf, moduleFile } from '../rustc/batch';
import { Cache, keyOf } from '../rustc/cache';
import type { JudgeOptions } from '../rustc/judge';
import { ROOT_FILE, runRustc } from '../rustc/run-rustc';
import { unitOf, type Submission, type Unit } from '../rustc/unit';
import { loansOf, type Loan } from './loans';
import { readDump, UnreadableDump, type Body } from './mir-dump';

/** A dump takes some 30 kB for each function. */
const BATCH_SIZE = 100;

/** If the dump does not show this borrow, it cannot be trusted to show any. */
const WITNESS = 'const _: () = { fn witness(mut n: u8) { let outlives_witness = &mut n; } };';

/**
 * The loans of each program, or null where rustc's dump of them could not be read.
 * The programs must have passed the guards of `judgePrograms`.
 */
export async function traceLoans(
  programs: Submission[],
  options: JudgeOptions,
): Promise<(Loan[] | null)[]> {
  const cache = new Cache<Loan[]>(options.cache, options.toolchain, 'loans');
  const keys = programs.map(keyOf);
  const known = new Map(keys.map((key) => [key, cache.get(key)]));
  const unknown = new Map(programs.map((program, at) => [keys[at], program]));
  const units = [...unknown].flatMap(([key, program]) => (known.get(key) ? [] : unitOf(program)));
  options.progress?.expect(units.length);
  await Promise.all(
    batchesOf(units, BATCH_SIZE).map(async (batch) => {
      (await traceBatch(batch, options))?.forEach((loans, at) => {
        known.set(keyOf(batch[at]), loans);
        cache.set(keyOf(batch[at]), loans);
      });
      options.progress?.advance(batch.length);
    }),
  );
  return keys.map((key) => known.get(key) ?? null);
}

async function traceBatch(units: Unit[], options: JudgeOptions): Promise<Loan[][] | null> {
  const [{ text, edition, crates }] = units;
  const isAlone = units.length === 1;
  const files = isAlone
    ? new Map([[ROOT_FILE, `${text}\n${WITNESS}`]])
    : crateOf(
        units.map((unit) => unit.text),
        WITNESS,
      );
  const { dumps, failure } = await runRustc(
    files,
    { task: 'trace', edition, crates, brief: true },
    options,
  );
  if (failure || dumps === null) return null;
  try {
    const bodies = dumps.flatMap((dump) => readDump(dump) ?? []);
    const isWitness = ({ variables }: Body): boolean =>
      variables.some(({ name }) => name === 'outlives_witness');
    if (!bodies.some(isWitness)) return null;
    return units.map((unit, at) =>
      // The spans of a program's own macro lie in its definition, not where it is called.
      unit.words.has('macro_rules')
        ? []
        : bodies
            .filter(
              (body) => body.file === (isAlone ? ROOT_FILE : moduleFile(at)) && !isWitness(body),
            )
            .flatMap((body) => loansOf(body, unit.text)),
    );
  } catch (error) {
    if (error instanceof UnreadableDump) return null;
    throw error;
  }
}

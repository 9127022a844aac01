import { compileAlone, crateOf, inParts, type Results } from './batch';
import { filesOf } from '../../lib/formats/rustc/diagnostics';
import { runRustc, type Rustc } from './run-rustc';
import type { Unit } from './unit';

/** Makes rustc parse a module and then discard it, with nothing in it expanded. */
const DISCARD = '#![cfg(any())] ';
const BATCH_SIZE = 500;

/**
 * The programs that do not parse cleanly, with their errors. They must go no further: rustc mends
 * what it can, such as a sign that only looks like `!`, and would expand code that no guard saw.
 */
export async function findSyntaxErrors(units: Unit[], rustc: Rustc): Promise<Results> {
  const results: Results = new Map();

  async function parse(batch: Unit[]): Promise<void> {
    if (batch.length === 0) return;
    if (batch.length === 1) {
      const alone = { ...batch[0], crates: [] };
      const parsed = await compileAlone(alone, { ...rustc, task: 'parse', brief: false });
      if (parsed.failure || parsed.errors.length > 0) results.set(batch[0], parsed);
      return;
    }
    const { errors, failure } = await runRustc(
      crateOf(batch.map(({ text }) => DISCARD + text)),
      { task: 'check', edition: batch[0].edition, crates: [], brief: true },
      rustc,
    );
    if (!failure && errors.length === 0) return;
    const blamed = new Set(errors.flatMap(filesOf).map((file) => /^program_(\d+)/.exec(file)?.[1]));
    const suspects = batch.filter((_, at) => blamed.has(String(at)));
    const rest = batch.filter((_, at) => !blamed.has(String(at)));
    const parts =
      suspects.length > 0 ? [rest, ...suspects.map((unit) => [unit])] : inParts(batch, 2);
    await Promise.all(parts.map(parse));
  }

  const editions = new Set(units.map(({ edition }) => edition));
  const batches = [...editions].flatMap((edition) => {
    const alike = units.filter((unit) => unit.edition === edition);
    return inParts(alike, Math.ceil(alike.length / BATCH_SIZE));
  });
  await Promise.all(batches.map(parse));
  return results;
}

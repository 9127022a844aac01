import { VARIANTS, type Result, type Variant } from '../../lib/cards/card';
import { compileAll, COMPILES, type Compiled, type How, type Results } from './batch';
import { Cache, keyOf } from './cache';
import { findForbidden } from './forbidden';
import type { Rustc } from './run-rustc';
import { findSyntaxErrors } from './syntax';
import { unitOf, type Submission, type Unit } from './unit';
import { variantsToTry } from './variants';

/** Hears how many checks are coming, and how many are done. */
export interface Progress {
  expect(count: number): void;
  advance(count: number): void;
}

export interface JudgeOptions extends Rustc {
  /** The folder for results. Null keeps none; the default is in the user's cache. */
  cache?: string | null;
  /** False leaves `flippedBy` empty, and saves those runs. */
  variants?: boolean;
  progress?: Progress;
}

/** With a `failure` there is no verdict. Otherwise the program compiles if it has no errors. */
export interface Judgement extends Result, Compiled {
  /** It does not parse, so its errors are the parser's alone. */
  hasSyntaxError: boolean;
}

const PASSES: Judgement = { ...COMPILES, flippedBy: [], hasSyntaxError: false };

/**
 * What `cargo build` makes of each program as a library, and then `cargo test --no-run` if it
 * holds tests. The programs may be a stranger's: none is run, and none can read a file.
 */
export async function judgePrograms(
  programs: Submission[],
  options: JudgeOptions,
): Promise<Judgement[]> {
  const { cache: folder, toolchain, variants = true } = options;
  const cache = new Cache<Judgement>(folder, toolchain, variants ? 'verdicts' : 'own-verdicts');
  const keys = programs.map(keyOf);
  const known = new Map<string, Judgement>();
  const unknown = new Map<string, Unit>();
  programs.forEach((program, at) => {
    const key = keys[at];
    if (known.has(key) || unknown.has(key)) return;
    const judgement = cache.get(key) ?? refused(program);
    if (judgement) known.set(key, judgement);
    else unknown.set(key, unitOf(program));
  });

  const fresh = await judgeUnits([...unknown.values()], options);
  for (const [key, unit] of unknown) {
    const judgement = fresh.get(unit)!;
    known.set(key, judgement);
    // A time limit or a crash may be the machine's fault.
    if (!judgement.failure) cache.set(key, judgement);
  }
  return keys.map((key) => known.get(key)!);
}

function refused({ text, edition }: Submission): Judgement | null {
  const refusal = findForbidden(text, edition);
  return refusal && { ...PASSES, failure: refusal.message };
}

async function judgeUnits(units: Unit[], options: JudgeOptions): Promise<Map<Unit, Judgement>> {
  const unparsed = await findSyntaxErrors(units, options);
  const parsed = units.filter((unit) => !unparsed.has(unit));
  const built = await build(parsed, { ...options, task: 'build', brief: false }, options.progress);
  const judgements = new Map<Unit, Judgement>();
  for (const [unit, compiled] of [...unparsed, ...built])
    judgements.set(unit, { ...compiled, flippedBy: [], hasSyntaxError: unparsed.has(unit) });
  if (options.variants === false) return judgements;

  const toTry = new Map(
    [...judgements]
      .filter(([, { failure }]) => !failure)
      .map(([unit, { errors }]) => [unit, variantsToTry(unit, errors)]),
  );
  const tried = await Promise.all(
    VARIANTS.map((variant) => {
      const some = units.filter((unit) => toTry.get(unit)?.includes(variant));
      return buildUnder(variant, some, judgements, options);
    }),
  );
  VARIANTS.forEach((variant, at) => {
    for (const [unit, other] of tried[at]) {
      const own = judgements.get(unit)!;
      own.failure ??= other.failure;
      if (other.errors.length > 0 !== own.errors.length > 0) own.flippedBy.push(variant);
    }
  });
  return judgements;
}

/** Tests are compiled once the library passes. */
async function build(units: Unit[], how: How, progress?: Progress): Promise<Results> {
  progress?.expect(units.length);
  const results = await compileAll(units, how, (done) => progress?.advance(done));
  const passing = units.filter((unit) => unit.hasTests && passes(results.get(unit)!));
  for (const [unit, result] of await compileAll(passing, { ...how, withTests: true }))
    results.set(unit, result);
  return results;
}

function passes({ errors, failure }: Compiled): boolean {
  return errors.length === 0 && !failure;
}

async function buildUnder(
  variant: Variant,
  units: Unit[],
  own: Map<Unit, Judgement>,
  options: JudgeOptions,
): Promise<Results> {
  const changed = new Map(
    units.map((unit): [Unit, Unit] => {
      const likelyCompiles = passes(own.get(unit)!);
      const edition = variant === 'polonius' ? unit.edition : variant;
      // Editions 2021 and 2024 split a text into the same tokens; earlier ones may not.
      const same = unit.edition < '2021' ? unitOf({ ...unit, edition }) : unit;
      return [unit, { ...same, edition, likelyCompiles }];
    }),
  );
  const isDoubtful = (unit: Unit): boolean =>
    unit.edition < '2021' || own.get(unit)!.hasSyntaxError || /#["#]|\bgen\b/.test(unit.text);
  const doubtful = units.filter(isDoubtful).map((unit) => changed.get(unit)!);
  const stopped = await findSyntaxErrors(doubtful, options);
  for (const unit of doubtful) {
    const refusal = !stopped.has(unit) && refused(unit);
    if (refusal) stopped.set(unit, refusal);
  }
  const built = await build(
    [...changed.values()].filter((unit) => !stopped.has(unit)),
    { ...options, task: variant === 'polonius' ? 'polonius' : 'build', brief: true },
    options.progress,
  );
  return new Map([...changed].map(([unit, as]) => [unit, stopped.get(as) ?? built.get(as)!]));
}

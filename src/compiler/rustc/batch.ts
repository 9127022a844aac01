import { availableParallelism } from 'node:os';
import type { Diagnostic } from '../../lib/cards/diagnostic';
import { filesOf, toDiagnostic, type RawDiagnostic } from '../../lib/formats/rustc/diagnostics';
import { READS } from './forbidden';
import { ROOT_FILE, runRustc, type Job, type Rustc, type RustcRun } from './run-rustc';
import { suggestionsOf, type Edit, type Suggestion } from './suggestions';
import type { Unit } from './unit';

export interface Compiled {
  errors: Diagnostic[];
  suggestions: Suggestion[];
  /** Each puts `'_` where a type's lifetime arguments are left out. */
  hiddenLifetimes: Edit[];
  /** Why there is no verdict. */
  failure: string | null;
}

/** With `brief`, a failing program is given some of its errors, not all. */
export type How = Rustc & Omit<Job, 'edition' | 'crates'>;
export type Results = Map<Unit, Compiled>;

export const COMPILES: Compiled = {
  errors: [],
  suggestions: [],
  hiddenLifetimes: [],
  failure: null,
};

const BATCH_SIZE = 250;
/** Below this, starting rustc costs more than a second core saves. */
const SMALLEST_SHARE = 50;

// If rustc misses this borrow error, it stopped early and may have missed others.
const CANARY = 'fn canary() { let r; { let x = 0; r = &x; } drop(r); }';

// One faulty impl makes rustc give up on every impl of that trait in the crate.
const SPOILS_A_TRAIT =
  /^E0(11[6-9]|120|18[34]|19[7-9]|20[0467]|210|32[0-28]|36[67]|37[14-8]|390|569|592|751)$/;
// rustc finds the advice in these by searching the crate for impls.
const SURVEYS_THE_CRATE =
  /other types implement|is implemented for|implements (the )?trait|items from traits|multiple `impl`s|the following traits? defines?/;

/** Each program's errors, as from compiling it alone but not always in that order. */
export async function compileAll(
  units: Unit[],
  how: How,
  onProgress: (programsDone: number) => void = () => {},
): Promise<Results> {
  const results: Results = new Map();
  await Promise.all(
    batchesOf(units).map(async (batch) => {
      await settle(batch, how, results, !how.brief && !batch[0].likelyCompiles);
      onProgress(batch.length);
    }),
  );
  return results;
}

/** Programs that may share a crate, in parts that keep every core busy. The largest come first. */
export function batchesOf(units: Unit[], size: number = BATCH_SIZE): Unit[][] {
  const alike = new Map<unknown, Unit[]>();
  for (const unit of units) {
    const { edition, crates, likelyCompiles, needsOwnCrate } = unit;
    const key = needsOwnCrate ? unit : [edition, likelyCompiles, ...crates].join();
    if (!alike.has(key)) alike.set(key, []);
    alike.get(key)!.push(unit);
  }
  const share = Math.max(SMALLEST_SHARE, Math.min(size, units.length / availableParallelism()));
  return [...alike.values()]
    .flatMap((group) => inParts(group, Math.ceil(group.length / share)))
    .sort((a, b) => b.length - a.length);
}

export function inParts(units: Unit[], count: number): Unit[][] {
  const size = Math.ceil(units.length / count);
  return Array.from({ length: Math.ceil(units.length / size) }, (_, at) =>
    units.slice(at * size, (at + 1) * size),
  );
}

export async function compileAlone(unit: Unit, how: How): Promise<Compiled> {
  const run = await runRustc(new Map([[ROOT_FILE, unit.text]]), jobOf(unit, how), how);
  // Without a macro of its own, the text has already shown that it reads nothing.
  const isUnproven = how.task !== 'parse' && !run.listedReads && unit.words.has('macro_rules');
  if (isUnproven && ['env', 'path'].some((word) => unit.words.has(word)))
    return { ...COMPILES, failure: run.failure ?? `not allowed: this ${READS}` };
  return { ...compiled(run, ROOT_FILE, unit, (text) => text), failure: run.failure };
}

export function jobOf({ edition, crates }: Unit, { task, brief, withTests }: How): Job {
  return { edition, crates, task, brief, withTests };
}

/**
 * A whole list of errors counts only from a run that reached the canary. "Compiles" counts only
 * from a run with no error at all, since the last steps are skipped once anything has failed.
 */
async function settle(
  units: Unit[],
  how: How,
  results: Results,
  withCanary: boolean,
): Promise<void> {
  if (units.length === 0) return;
  if (units.length === 1) {
    results.set(units[0], await compileAlone(units[0], how));
    return;
  }
  const again = async (parts: Unit[][], canary: boolean): Promise<void> => {
    await Promise.all(parts.map((part) => settle(part, how, results, canary && !how.brief)));
  };
  const singly = (some: Unit[]): Unit[][] => some.map((unit) => [unit]);

  const { errorsOf, hiddenLifetimes, isWhole, isClean } = await compileTogether(
    units,
    how,
    withCanary,
  );
  const keep = (unit: Unit, at: number): void => {
    const own = { errors: errorsOf[at], hiddenLifetimes };
    results.set(unit, compiled(own, moduleFile(at), unit, asCrateRoot));
  };
  if (isClean) return units.forEach(keep);
  const spoilers = units.filter((_, at) =>
    errorsOf[at].some(({ code }) => SPOILS_A_TRAIT.test(code?.code ?? '')),
  );
  if (spoilers.length > 0)
    return again([units.filter((unit) => !spoilers.includes(unit)), ...singly(spoilers)], true);

  const failing = units.filter((_, at) => errorsOf[at].length > 0);
  const quiet = units.filter((_, at) => errorsOf[at].length === 0);
  if (!isWhole && failing.length === 0) return again(inParts(units, 2), withCanary);
  if (!isWhole && !how.brief) {
    if (quiet.length === 0) return again(withCanary ? singly(failing) : inParts(failing, 2), true);
    await Promise.all([again([failing], true), again([quiet], withCanary)]);
    return;
  }
  const doubtful: Unit[] = [];
  units.forEach((unit, at) => {
    if (errorsOf[at].length === 0) return;
    if (!how.brief && errorsOf[at].some((error) => mayNameOthers(error, at))) doubtful.push(unit);
    else keep(unit, at);
  });
  await again([quiet, ...singly(doubtful)], false);
}

export function moduleFile(at: number): string {
  return `program_${at}.rs`;
}

/** Each program is a module in a file of its own, which keeps its line numbers. */
export function crateOf(texts: string[], more: string = ''): Map<string, string> {
  const root = texts.map((_, at) => `pub mod program_${at};`);
  return new Map([
    ...texts.map((text, at): [string, string] => [moduleFile(at), text]),
    [ROOT_FILE, [...root, more].join('\n')],
  ]);
}

interface SharedRun extends Pick<RustcRun, 'hiddenLifetimes'> {
  errorsOf: RawDiagnostic[][];
  isWhole: boolean;
  isClean: boolean;
}

async function compileTogether(units: Unit[], how: How, withCanary: boolean): Promise<SharedRun> {
  const texts = units.map(({ text }) => text);
  const files = crateOf(texts, withCanary ? CANARY : '');
  const run = await runRustc(files, jobOf(units[0], how), how);

  const errorsOf = units.map((): RawDiagnostic[] => []);
  const unowned: RawDiagnostic[] = [];
  for (const raw of run.listedReads ? run.errors : []) {
    const owners = new Set(filesOf(raw).filter((file) => file !== ROOT_FILE && files.has(file)));
    const [file] = owners;
    if (owners.size === 1) errorsOf[Number(file.replace(/\D/g, ''))].push(raw);
    else unowned.push(raw);
  }
  return {
    errorsOf,
    hiddenLifetimes: run.hiddenLifetimes,
    isWhole: withCanary && unowned.length === 1 && unowned[0].code?.code === 'E0597',
    isClean: !withCanary && run.failure === null && run.errors.length === 0,
  };
}

function mayNameOthers({ rendered }: RawDiagnostic, own: number): boolean {
  const named = [...(rendered ?? '').matchAll(/\b(crate::)?program_(\d+)/g)];
  return (
    named.some(([, root, at]) => root || Number(at) !== own) ||
    SURVEYS_THE_CRATE.test(rendered ?? '')
  );
}

function compiled(
  { errors: raw, hiddenLifetimes }: Pick<RustcRun, 'errors' | 'hiddenLifetimes'>,
  file: string,
  { text }: Unit,
  rename: (message: string) => string,
): Compiled {
  const program = { file, text, rename };
  return {
    errors: raw.map((error) => toDiagnostic(error, program)),
    suggestions: raw.flatMap((error, at) => suggestionsOf(error, at, program)),
    hiddenLifetimes: hiddenLifetimes
      .flatMap((lint) => suggestionsOf(lint, 0, program))
      .flatMap(({ edits }) => edits),
    failure: null,
  };
}

function asCrateRoot(message: string): string {
  return message.replace(/\bprogram_\d+\.rs/g, ROOT_FILE).replace(/\bprogram_\d+::/g, '');
}

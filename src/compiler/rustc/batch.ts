import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Diagnostic } from '../../lib/cards/diagnostic';
import { filesOf, toDiagnostic, type RawDiagnostic } from './diagnostics';
import { ROOT_FILE, runRustc, type RustcOptions } from './run-rustc';

export interface Compiled {
  errors: Diagnostic[];
  /** Why there is no verdict. */
  failure: string | null;
}

type Results = Map<string, Compiled>;

const BATCH_SIZE = 200;
const onFreeCore = pLimit(availableParallelism());

/** Makes rustc parse a program and then discard it, so that only syntax errors remain. */
export const PARSE_ONLY = '#![cfg(any())] ';

// These mean something else in a module than at the root of a crate, or reach other modules.
const NEEDS_OWN_CRATE =
  /#\s*!|\b(crate|super|macro_export|macro_use|no_mangle|export_name|global_allocator|panic_handler|module_path|program_\d+)\b|\b(file|line)\s*!/;

// Another module's impl can make inference ambiguous.
const AMBIGUITY_CODES = ['E0282', 'E0283', 'E0284', 'E0790'];

// If rustc misses this borrow error, it stopped early and may have missed others.
const CANARY = 'fn canary() { let r; { let x = 0; r = &x; } drop(r); }';

/** Each distinct program's errors, as from compiling it alone but not always in that order. */
export async function compileAll(
  programs: string[],
  options: RustcOptions,
  onProgress: (programsDone: number) => void = () => {},
): Promise<Results> {
  const results: Results = new Map();
  const distinct = [...new Set(programs)];
  // In edition 2015, `use` paths start at the crate's root.
  const isLoner = (text: string): boolean =>
    options.edition === '2015' || NEEDS_OWN_CRATE.test(text.replace(PARSE_ONLY, ''));
  const groups = distinct.filter(isLoner).map((text) => [text]);
  const sociable = distinct.filter((text) => !isLoner(text));
  for (const alike of byCratesNamed(sociable, options.crateFlags)) {
    const size = Math.ceil(alike.length / Math.ceil(alike.length / BATCH_SIZE));
    for (let at = 0; at < alike.length; at += size) groups.push(alike.slice(at, at + size));
  }

  onProgress(programs.length - distinct.length);
  await Promise.all(
    groups.map(async (group) => {
      await settle(group, options, results, true);
      onProgress(group.length);
    }),
  );
  return results;
}

/** A crate that one module loads changes how types are named in every module's messages. */
function byCratesNamed(programs: string[], crateFlags: string[]): string[][] {
  const crates = crateFlags.flatMap((flag, at) =>
    crateFlags[at - 1] === '--extern' ? flag.split('=')[0] : [],
  );
  const groups = new Map<string, string[]>();
  for (const text of programs) {
    const named = crates.filter((name) => text.includes(name)).join();
    if (!groups.has(named)) groups.set(named, []);
    groups.get(named)!.push(text);
  }
  return [...groups.values()];
}

export async function compileAlone(text: string, options: RustcOptions): Promise<Compiled> {
  const { errors, failure } = await onFreeCore(() =>
    runRustc(new Map([[ROOT_FILE, text]]), options),
  );
  const program = { file: ROOT_FILE, text, rename: (message: string): string => message };
  return { errors: errors.map((error) => toDiagnostic(error, program)), failure };
}

/**
 * Errors count only from a run that reached the canary. "Compiles" counts only from a run with
 * no error at all, since some checks are skipped once anything has failed.
 */
async function settle(
  programs: string[],
  options: RustcOptions,
  results: Results,
  withCanary: boolean,
): Promise<void> {
  if (programs.length === 0) return;
  if (programs.length === 1) {
    results.set(programs[0], await compileAlone(programs[0], options));
    return;
  }
  const { errorsOf, isWhole, isClean } = await compileTogether(programs, options, withCanary);
  if (isClean) {
    for (const text of programs) results.set(text, { errors: [], failure: null });
    return;
  }
  const failing = programs.filter((_, at) => errorsOf[at].length > 0);
  const quiet = programs.filter((_, at) => errorsOf[at].length === 0);
  if (!isWhole) {
    const half = Math.ceil(programs.length / 2);
    const parts =
      failing.length > 0 && quiet.length > 0
        ? [failing, quiet]
        : [programs.slice(0, half), programs.slice(half)];
    await Promise.all(parts.map((part) => settle(part, options, results, true)));
    return;
  }
  const doubtful: string[] = [];
  programs.forEach((text, at) => {
    const errors = errorsOf[at];
    if (errors.some(({ code }) => AMBIGUITY_CODES.includes(code ?? ''))) doubtful.push(text);
    else if (errors.length > 0) results.set(text, { errors, failure: null });
  });
  await Promise.all(
    [quiet, ...doubtful.map((text) => [text])].map((part) => settle(part, options, results, false)),
  );
}

/** Each program is a module in a file of its own, which keeps its line numbers. */
async function compileTogether(
  programs: string[],
  options: RustcOptions,
  withCanary: boolean,
): Promise<{ errorsOf: Diagnostic[][]; isWhole: boolean; isClean: boolean }> {
  const files = new Map(programs.map((text, at) => [`program_${at}.rs`, text]));
  const root = programs.map((_, at) => `pub mod program_${at};`);
  files.set(ROOT_FILE, [...root, withCanary ? CANARY : ''].join('\n'));
  const run = await onFreeCore(() => runRustc(files, options));

  const errorsOf = programs.map((): Diagnostic[] => []);
  const unowned: RawDiagnostic[] = [];
  for (const raw of run.errors) {
    const owners = new Set(filesOf(raw).filter((file) => file !== ROOT_FILE && files.has(file)));
    const [file] = owners;
    if (owners.size !== 1) {
      unowned.push(raw);
      continue;
    }
    const at = Number(file.replace(/\D/g, ''));
    errorsOf[at].push(toDiagnostic(raw, { file, text: programs[at], rename: asCrateRoot }));
  }
  return {
    errorsOf,
    isWhole: withCanary && unowned.length === 1 && unowned[0].code?.code === 'E0597',
    isClean: !withCanary && run.failure === null && run.errors.length === 0,
  };
}

function asCrateRoot(message: string): string {
  return message.replace(/\bprogram_\d+\.rs/g, ROOT_FILE).replace(/\bprogram_\d+::/g, '');
}

import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { Edition } from '../../lib/cards/card';
import { crateFlags } from './crates';
import type { RawDiagnostic } from '../../lib/formats/rustc/diagnostics';
import { READS } from './forbidden';
import type { Toolchain } from './toolchain';

export const ROOT_FILE = 'lib.rs';

/** The compiler, and its limits for one run. */
export interface Rustc {
  toolchain: Toolchain;
  timeLimitSeconds: number;
  /** Of address space, and only on Linux. rustc needs about 1,500 to start. */
  memoryLimitMegabytes?: number;
  /** Stops rustc, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

// Bitcode is the last step at which a program can be at fault, and is never assembled or linked.
const BUILD = ['--emit=llvm-bc,dep-info', '-Ccodegen-units=1'];
const CHECK = ['--emit=metadata,dep-info'];
const TASKS = {
  /** Expands nothing. */
  parse: ['-Zparse-crate-root-only'],
  check: CHECK,
  build: BUILD,
  polonius: [...BUILD, '-Zpolonius=next'],
  trace: [...CHECK, '-Zdump-mir=nll', '-Zmir-include-spans=on'],
};
export type Task = keyof typeof TASKS;

export interface Job {
  task: Task;
  edition: Edition;
  crates: string[];
  /** Skips rendering the messages, for runs where only the verdict counts. */
  brief: boolean;
  withTests?: boolean;
}

export interface RustcRun {
  errors: RawDiagnostic[];
  /** Where a type's lifetime arguments are left out. Empty in a brief run. */
  hiddenLifetimes: RawDiagnostic[];
  /** Why the run gave no verdict. */
  failure: string | null;
  /** Whether rustc came as far as listing what it had read. */
  listedReads: boolean;
  /** From a trace: the borrow checker's dump of each function. Null if there is none. */
  dumps: string[] | null;
}

const onFreeCore = pLimit(availableParallelism());

/** Compiles `files` in a folder of their own, without running anything. */
export async function runRustc(
  files: Map<string, string>,
  job: Job,
  rustc: Rustc,
): Promise<RustcRun> {
  const externs = await crateFlags(job.crates, rustc.toolchain);
  return onFreeCore(async () => {
    rustc.signal?.throwIfAborted();
    const folder = mkdtempSync(join(tmpdir(), 'outlives-'));
    try {
      for (const [name, text] of files) writeFileSync(join(folder, name), `${text}\n`);
      const ended = await spawnRustc(folder, job, externs, rustc);
      rustc.signal?.throwIfAborted();
      const reads = readsIn(folder);
      const hasStrayed =
        reads?.some((name) => !files.has(name)) ||
        ended.errors.some(({ message }) => FAILED_READ.test(message));
      return hasStrayed
        ? { ...noVerdict(`not allowed: this ${READS}`), listedReads: true, dumps: null }
        : { ...ended, listedReads: reads !== null, dumps: dumpsIn(folder) };
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

// A file that is missing is not listed, but that it is missing is nobody's business either.
const FAILED_READ = /^(couldn't read |file not found for module)/;

/** The files and variables in rustc's dependency list, which it writes once macros are expanded. */
function readsIn(folder: string): string[] | null {
  const list = join(folder, 'lib.d');
  if (!existsSync(list)) return null;
  return readFileSync(list, 'utf8')
    .split('\n')
    .filter((line) => line.endsWith(':') || line.startsWith('# env-dep:'))
    .map((line) => line.replace(/:$/, ''));
}

function dumpsIn(folder: string): string[] | null {
  const dumps = join(folder, 'mir_dump');
  if (!existsSync(dumps)) return null;
  return readdirSync(dumps)
    .filter((name) => name.endsWith('.nll.0.mir'))
    .sort()
    .map((name) => readFileSync(join(dumps, name), 'utf8'));
}

type Ending = Pick<RustcRun, 'errors' | 'hiddenLifetimes' | 'failure'>;

function noVerdict(failure: string): Ending {
  return { errors: [], hiddenLifetimes: [], failure };
}

const HIDDEN_LIFETIMES = 'elided_lifetimes_in_paths';

function spawnRustc(
  cwd: string,
  { task, edition, brief, withTests }: Job,
  externs: string[],
  { toolchain, timeLimitSeconds, memoryLimitMegabytes, signal }: Rustc,
): Promise<Ending> {
  const command = [toolchain.rustc, ROOT_FILE, ...TASKS[task], `--edition=${edition}`];
  command.push(
    withTests ? '--test' : '--crate-type=lib',
    '--error-format=json',
    '-Awarnings',
    ...externs,
  );
  command.push(brief ? '--json=diagnostic-short' : `--force-warn=${HIDDEN_LIFETIMES}`);
  const isUnstable = TASKS[task].some((flag) => flag.startsWith('-Z'));
  if (isUnstable) command.push('-Zallow-features=');
  if (memoryLimitMegabytes && process.platform === 'linux')
    command.unshift('/bin/sh', '-c', `ulimit -v ${memoryLimitMegabytes * 1024}; exec "$@"`, 'sh');
  const env = { ...toolchain.environment, RUSTC_BOOTSTRAP: isUnstable ? '1' : undefined };
  const limits = {
    timeout: timeLimitSeconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  } as const;

  return new Promise((resolve) => {
    const stop = (): boolean => child.kill('SIGKILL');
    const child = execFile(
      command[0],
      command.slice(1),
      { cwd, env, ...limits },
      (exit, _, stderr) => {
        signal?.removeEventListener('abort', stop);
        if (exit?.killed)
          return resolve(noVerdict(`rustc ran past the time limit of ${timeLimitSeconds} s`));
        const ending = exit === null || exit.code === 1 ? readDiagnostics(stderr) : null;
        const hasCrashed = !ending || (exit !== null && ending.errors.length === 0);
        resolve(hasCrashed ? noVerdict(`rustc crashed (${exit?.signal ?? exit?.code})`) : ending);
      },
    );
    signal?.addEventListener('abort', stop);
  });
}

function readDiagnostics(stderr: string): Ending {
  const all = stderr
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as RawDiagnostic);
  return {
    errors: all.filter(({ level, message }) => level === 'error' && !/^aborting due/.test(message)),
    hiddenLifetimes: all.filter(({ code }) => code?.code === HIDDEN_LIFETIMES),
    failure: null,
  };
}

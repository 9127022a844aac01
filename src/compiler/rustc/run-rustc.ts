import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Edition } from '../../lib/cards/card';
import type { RawDiagnostic } from './diagnostics';
import type { Toolchain } from './toolchain';

export const ROOT_FILE = 'lib.rs';

export interface RustcOptions {
  toolchain: Toolchain;
  edition: Edition;
  polonius: boolean;
  crateFlags: string[];
  /** Skips rendering the messages, for runs where only the verdict counts. */
  brief: boolean;
  timeLimitSeconds: number;
}

export interface RustcRun {
  errors: RawDiagnostic[];
  /** Why the run gave no verdict. */
  failure: string | null;
}

/** Compiles `files` as a library, in a folder of their own, without running anything. */
export async function runRustc(
  files: Map<string, string>,
  options: RustcOptions,
): Promise<RustcRun> {
  const folder = mkdtempSync(join(tmpdir(), 'outlives-'));
  try {
    for (const [name, text] of files) writeFileSync(join(folder, name), `${text}\n`);
    return await spawnRustc(folder, options);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function spawnRustc(cwd: string, options: RustcOptions): Promise<RustcRun> {
  const { toolchain, edition, polonius, crateFlags, brief, timeLimitSeconds } = options;
  const args = [ROOT_FILE, '--crate-type=lib', '--emit=metadata', `--edition=${edition}`];
  args.push('--error-format=json', '-Awarnings', ...crateFlags);
  if (brief) args.push('--json=diagnostic-short');
  if (polonius) args.push('-Zpolonius=next', '-Zallow-features=');
  const env = { ...toolchain.environment, RUSTC_BOOTSTRAP: polonius ? '1' : undefined };
  const limits = {
    timeout: timeLimitSeconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  } as const;

  return new Promise((resolve) => {
    execFile(toolchain.rustc, args, { cwd, env, ...limits }, (exit, _, stderr) => {
      if (exit?.killed) {
        return resolve({
          errors: [],
          failure: `rustc ran past the time limit of ${timeLimitSeconds} s`,
        });
      }
      const errors = exit?.code === 1 ? readErrors(stderr) : [];
      const crashed = exit !== null && errors.length === 0;
      resolve({ errors, failure: crashed ? `rustc crashed (${exit.signal ?? exit.code})` : null });
    });
  });
}

function readErrors(stderr: string): RawDiagnostic[] {
  return stderr
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as RawDiagnostic)
    .filter(({ level, message }) => level === 'error' && !message.startsWith('aborting due to'));
}

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../command-error';

export interface Toolchain {
  rustc: string;
  version: string;
  /** All that rustc sees of the environment. */
  environment: NodeJS.ProcessEnv;
}

const FIRST_MINOR_WITH_2024 = 85;

export function findToolchain(): Toolchain {
  const command = process.env.RUSTC || 'rustc';
  const ask = (...args: string[]): string =>
    execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' }).trim();
  let version: string;
  let sysroot: string;
  try {
    version = ask('--version').split(' ')[1];
    sysroot = ask('--print', 'sysroot');
  } catch {
    throw new CommandError(
      `Checking a deck needs rustc, and "${command}" was not found or did not run. Install Rust from https://rustup.rs, or set RUSTC to the compiler's path.`,
    );
  }
  if (Number(version.split('.')[1]) < FIRST_MINOR_WITH_2024) {
    throw new CommandError(
      `rustc ${version} lacks edition 2024. Run "rustup update" to get 1.85 or later.`,
    );
  }
  // rustup's proxy costs time on each run, and needs the user's environment to find the compiler.
  const direct = join(sysroot, 'bin', process.platform === 'win32' ? 'rustc.exe' : 'rustc');
  if (process.env.RUSTC || !existsSync(direct))
    return { rustc: command, version, environment: process.env };
  return { rustc: direct, version, environment: { SystemRoot: process.env.SystemRoot } };
}

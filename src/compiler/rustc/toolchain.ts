import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { CommandError } from '../command-error';

export interface Toolchain {
  rustc: string;
  cargo: string;
  version: string;
  /** Tells apart any two compilers: the version, the commit and the host. */
  identity: string;
  /** All that rustc sees of the environment. */
  environment: NodeJS.ProcessEnv;
}

const FIRST_MINOR_WITH_2024 = 85;

/** The user's default toolchain, or the one that rustup knows by `name`. */
export function findToolchain(name?: string): Toolchain {
  const chosen = name ? undefined : process.env.RUSTC;
  const command = chosen && basename(chosen) !== chosen ? resolve(chosen) : chosen || 'rustc';
  const ask = (...args: string[]): string =>
    execFileSync(command, name ? [`+${name}`, ...args] : args, {
      encoding: 'utf8',
      stdio: 'pipe',
      // rustup obeys a rust-toolchain.toml in the folder or above it, which a stranger may have written.
      cwd: parse(process.execPath).root,
      env: { ...process.env, RUSTUP_AUTO_INSTALL: '0' },
    }).trim();
  let identity: string;
  let sysroot: string;
  try {
    identity = ask('-vV');
    sysroot = ask('--print', 'sysroot');
  } catch {
    throw new CommandError(
      name
        ? `rustup has no toolchain "${name}". "rustup toolchain list" shows those that it has.`
        : `Checking a deck needs rustc, and "${command}" was not found or did not run. Install Rust from https://rustup.rs, or set RUSTC to the compiler's path.`,
    );
  }
  const version = identity.split(/\s/)[1];
  if (Number(version.split('.')[1]) < FIRST_MINOR_WITH_2024) {
    throw new CommandError(
      `rustc ${version} lacks edition 2024. Run "rustup update" to get 1.85 or later.`,
    );
  }
  // rustup's proxy costs time on each run, and needs the user's environment to find the compiler.
  const direct = (tool: string): string | null => {
    const path = join(sysroot, 'bin', process.platform === 'win32' ? `${tool}.exe` : tool);
    return existsSync(path) ? path : null;
  };
  const rustc = chosen ? null : direct('rustc');
  return {
    rustc: rustc ?? command,
    cargo: direct('cargo') ?? 'cargo',
    version,
    identity,
    environment: rustc
      ? { SystemRoot: process.env.SystemRoot }
      : { ...process.env, RUSTUP_TOOLCHAIN: sysroot },
  };
}

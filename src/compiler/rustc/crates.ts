import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { CommandError } from '../command-error';
import { packageRoot } from '../package-root';
import { userCacheFolder } from './cache';
import type { Toolchain } from './toolchain';

/** The compiled library of each crate, by the name that programs use. */
type Libraries = Map<string, string>;

interface CargoMessage {
  reason: string;
  target: { name: string };
  filenames: string[];
}

const built = new Map<string, Promise<Libraries>>();

/** What tells rustc where the crates are. Only the first call on a machine takes time. */
export async function crateFlags(crates: string[], toolchain: Toolchain): Promise<string[]> {
  if (crates.length === 0) return [];
  if (!built.has(toolchain.identity)) built.set(toolchain.identity, buildCrates(toolchain));
  const libraries = await built.get(toolchain.identity)!.catch((error: unknown) => {
    built.delete(toolchain.identity);
    throw error;
  });
  return crates.flatMap((crate) => {
    const name = crate.replaceAll('-', '_');
    const library = libraries.get(name);
    if (!library) throw new CommandError(`cargo built no library for the crate "${crate}".`);
    return ['--extern', `${name}=${library}`, '-L', `dependency=${dirname(library)}`];
  });
}

async function buildCrates(toolchain: Toolchain): Promise<Libraries> {
  // `cargo check` leaves out the function bodies that generating a program's code needs.
  const args = ['build', '--locked', '--quiet', '--message-format=json'];
  args.push('--target-dir', join(userCacheFolder(), `crates-${toolchain.version}`));
  let output: string;
  try {
    ({ stdout: output } = await promisify(execFile)(toolchain.cargo, args, {
      cwd: join(packageRoot, 'crates'),
      env: { ...process.env, RUSTC: toolchain.rustc, CARGO_PROFILE_DEV_DEBUG: '0' },
      maxBuffer: Infinity,
    }));
  } catch (error) {
    const { code, stderr } = error as { code: unknown; stderr: string };
    throw new CommandError(
      code === 'ENOENT'
        ? 'A deck that names crates needs cargo. Install Rust from https://rustup.rs.'
        : `cargo could not build the crates (the first build needs a network):\n${stderr}`,
    );
  }
  const messages = output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as CargoMessage);
  return new Map(
    messages
      .filter((message) => message.reason === 'compiler-artifact')
      .map((message) => [message.target.name, message.filenames[0]]),
  );
}

import { execFile } from 'node:child_process';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { CommandError } from '../command-error';
import { packageRoot } from '../package-root';
import type { Toolchain } from './toolchain';

/** The compiled library of each crate, by the name that programs use. */
export type Libraries = Map<string, string>;

interface CargoMessage {
  reason: string;
  target: { name: string };
  filenames: string[];
}

/** Cargo keeps its output in the user's cache, so only the first call on a machine takes time. */
export async function buildCrates(toolchain: Toolchain): Promise<Libraries> {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const args = ['check', '--locked', '--quiet', '--message-format=json'];
  args.push('--target-dir', join(cache, 'outlives', `crates-${toolchain.version}`));
  let output: string;
  try {
    ({ stdout: output } = await promisify(execFile)('cargo', args, {
      cwd: join(packageRoot, 'crates'),
      env: { ...process.env, RUSTC: toolchain.rustc },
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

export function crateFlags(crates: string[], libraries: Libraries): string[] {
  return crates.flatMap((crate) => {
    const name = crate.replaceAll('-', '_');
    const library = libraries.get(name);
    if (!library) throw new CommandError(`cargo built no library for the crate "${crate}".`);
    return ['--extern', `${name}=${library}`, '-L', `dependency=${dirname(library)}`];
  });
}

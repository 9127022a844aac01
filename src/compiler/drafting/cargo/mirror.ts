import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  type Dirent,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, relative, sep } from 'node:path';

/**
 * Calls `work` with a folder of links to a workspace's files, in which cargo may write a lock file.
 * The folders above it are mirrored too, for dependencies such as `../other`.
 */
export async function inMirror<Result>(
  workspace: string,
  work: (mirror: string) => Promise<Result>,
): Promise<Result> {
  const top = mkdtempSync(join(tmpdir(), 'outlives-mirror-'));
  try {
    let [real, mirror] = [parse(workspace).root, top];
    for (const step of relative(real, workspace).split(sep).filter(Boolean)) {
      linkAll(real, mirror, step);
      [real, mirror] = [join(real, step), join(mirror, step)];
      mkdirSync(mirror);
    }
    linkAll(real, mirror, 'Cargo.lock');
    const lock = join(real, 'Cargo.lock');
    if (existsSync(lock)) copyFileSync(lock, join(mirror, 'Cargo.lock'));
    return await work(mirror);
  } finally {
    // This removes links, and never what they lead to.
    rmSync(top, { recursive: true, force: true });
  }
}

function linkAll(real: string, mirror: string, except: string): void {
  for (const entry of readableEntries(real).filter(({ name }) => name !== except)) {
    const [from, to] = [join(real, entry.name), join(mirror, entry.name)];
    // Windows lets only some users link to a file.
    if (process.platform !== 'win32' || entry.isDirectory()) symlinkSync(from, to, 'junction');
    else if (/\.(toml|rs|md)$/.test(entry.name)) copyFileSync(from, to);
  }
}

function readableEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

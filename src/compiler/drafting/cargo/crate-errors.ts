import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { EDITIONS, type Edition } from '../../../lib/cards/card';
import { filesOf, toDiagnostic, type RawDiagnostic } from '../../../lib/formats/rustc/diagnostics';
import { CommandError } from '../../command-error';
import { userCacheFolder } from '../../rustc/cache';
import type { Toolchain } from '../../rustc/toolchain';
import { isBorrowError } from '../borrow-errors';
import { CrateIndex, type SourceFile } from '../cutting/crate-index';
import type { Target } from '../cutting/cut-down';
import { inMirror } from './mirror';

export interface CrateError {
  /** `file:line`. */
  where: string;
  target: Target;
  edition: Edition;
  index: CrateIndex;
}

interface Message {
  reason: string;
  target: { src_path: string; edition: string };
  message: RawDiagnostic;
}

interface Metadata {
  workspace_root: string;
  packages: { name: string }[];
}

interface Ended {
  passed: boolean;
  stdout: string;
  stderr: string;
}

/** The borrow and lifetime errors that `cargo check` finds, and how many others. The crate is only read. */
export async function crateErrors(
  folder: string,
  toolchain: Toolchain,
): Promise<{ errors: CrateError[]; otherCount: number }> {
  if (!existsSync(folder)) throw new CommandError(`${folder}: there is no such folder`);
  const cargo = (cwd: string, ...args: string[]): Promise<Ended> => runCargo(toolchain, cwd, args);
  const described = await cargo(folder, 'metadata', '--no-deps', '--format-version=1');
  if (!described.passed)
    throw new CommandError(`cargo found no crate in ${folder}:\n${described.stderr}`);
  const { workspace_root: root, packages }: Metadata = JSON.parse(described.stdout);
  const manifest = (await cargo(folder, 'locate-project', '--message-format=plain')).stdout.trim();

  const check = async (base: string, ...flags: string[]): Promise<Ended & { base: string }> => ({
    base,
    ...(await cargo(
      base === root ? folder : base,
      ...['check', '--keep-going', '--message-format=json', ...flags],
      ...['--manifest-path', join(base, relative(root, manifest))],
      ...['--target-dir', join(userCacheFolder(), 'cargo-check')],
    )),
  });
  let checked = await check(root, '--locked');
  if (!checked.passed && checked.stderr.includes('--locked')) checked = await inMirror(root, check);

  const messages = checked.stdout
    .split('\n')
    .filter((line) => line.startsWith('{"reason":"compiler-message"'))
    .map((line) => JSON.parse(line) as Message)
    .filter(({ message }) => message.level === 'error' && message.spans.length > 0);
  if (!checked.passed && messages.length === 0)
    throw new CommandError(`cargo check failed:\n${checked.stderr}`);

  const distinct = [...new Map(messages.map((one) => [one.message.rendered, one])).values()];
  const ownNames = packages.map(({ name }) => name.replaceAll('-', '_'));
  const indexes = new Map<string, CrateIndex>();
  const errors = distinct
    .filter(({ message }) => isBorrowError({ ...message, code: message.code?.code ?? null }))
    .map(({ message, target }): CrateError => {
      const start = relative(checked.base, dirname(target.src_path));
      if (!indexes.has(start))
        indexes.set(start, new CrateIndex(sourcesBelow(root, start), ownNames));
      const index = indexes.get(start)!;
      const primary = message.spans.find((span) => span.is_primary) ?? message.spans[0];
      const inCrate = (file: string): string =>
        isAbsolute(file) ? relative(checked.base, file) : join(file);
      const marks = [...new Set(filesOf(message))].flatMap((file) => {
        const source = index.modules.find((module) => module.file === inCrate(file))?.source;
        if (!source) return [];
        const { spans } = toDiagnostic(message, {
          file,
          text: source.text,
          rename: (text) => text,
        });
        return spans.map((span) => ({ file: inCrate(file), ...source.rangeOf(span) }));
      });
      return {
        where: `${relative('', resolve(root, inCrate(primary.file_name)))}:${primary.line_start}`,
        target: { code: message.code?.code ?? null, message: message.message, marks },
        edition: EDITIONS.find((edition) => edition === target.edition) ?? '2024',
        index,
      };
    });
  return { errors, otherCount: distinct.length - errors.length };
}

/** Paths are relative to `root`, as rustc gives them. */
function sourcesBelow(root: string, folder: string): SourceFile[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory())
      return /^(\.|target$)/.test(entry.name) ? [] : sourcesBelow(root, path);
    if (!entry.name.endsWith('.rs') || !existsSync(join(root, path))) return [];
    const text = readFileSync(join(root, path), 'utf8');
    return { path, text: text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n') };
  });
}

function runCargo({ cargo, rustc }: Toolchain, cwd: string, args: string[]): Promise<Ended> {
  const options = { cwd, env: { ...process.env, RUSTC: rustc }, maxBuffer: Infinity };
  return new Promise((resolve, reject) => {
    execFile(cargo, args, options, (error, stdout, stderr) => {
      if (error?.code === 'ENOENT')
        reject(new CommandError('--cargo needs cargo. Install Rust from https://rustup.rs.'));
      else resolve({ passed: !error, stdout, stderr: stderr.trimEnd() });
    });
  });
}

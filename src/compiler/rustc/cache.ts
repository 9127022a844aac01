import { createHash, randomUUID } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageRoot } from '../package-root';
import type { Toolchain } from './toolchain';
import { cratesNamed, type Submission } from './unit';

const UNUSED_DAYS_KEPT = 14;
const DAY_MS = 86_400_000;

export function userCacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'outlives');
}

function defaultResultsFolder(): string {
  return process.env.OUTLIVES_CACHE || join(userCacheFolder(), 'results');
}

export function keyOf(submission: Submission): string {
  return `${submission.edition} ${cratesNamed(submission).join()}\n${submission.text}`;
}

/**
 * One kind of answer about programs, a file for each. A file appears whole or not at all, so runs
 * may share the folder. A cache that cannot be read or written only costs time.
 */
export class Cache<Answer> {
  private readonly folder: string | null;

  constructor(given: string | null | undefined, toolchain: Toolchain, kind: string) {
    const root = given === undefined ? defaultResultsFolder() : given;
    const name = `checker-${digest(checkerIdentity(), toolchain.identity)}`;
    this.folder = root && join(root, name, kind);
    if (!root) return;
    attempt(() => {
      mkdirSync(this.folder!, { recursive: true });
      utimesSync(join(root, name), new Date(), new Date());
      removeUnused(root);
    });
  }

  get(key: string): Answer | undefined {
    const { folder } = this;
    if (!folder) return undefined;
    return attempt(() => JSON.parse(readFileSync(join(folder, digest(key)), 'utf8')) as Answer);
  }

  set(key: string, answer: Answer): void {
    const { folder } = this;
    if (!folder) return;
    attempt(() => {
      const part = join(folder, `${randomUUID()}.part`);
      writeFileSync(part, JSON.stringify(answer));
      renameSync(part, join(folder, digest(key)));
    });
  }
}

function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function removeUnused(root: string): void {
  for (const name of readdirSync(root).filter((name) => /^checker-[0-9a-f]{32}$/.test(name))) {
    if (Date.now() - statSync(join(root, name)).mtimeMs > UNUSED_DAYS_KEPT * DAY_MS)
      rmSync(join(root, name), { recursive: true, force: true });
  }
}

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 32);
}

let identity: string | undefined;

/** A hash of the checker's own code, bundled or not, so that no one has to remember a version. */
function checkerIdentity(): string {
  if (identity) return identity;
  const own = fileURLToPath(import.meta.url);
  const folders = own.endsWith('.ts')
    ? ['src/compiler', 'src/lib/cards'].map((folder) => join(packageRoot, folder))
    : [dirname(own)];
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.[jt]s$/.test(name))
      .sort()
      .map((name) => join(folder, name)),
  );
  const pins = join(packageRoot, 'crates', 'Cargo.lock');
  return (identity = digest(...[...files, pins].map((file) => readFileSync(file))));
}

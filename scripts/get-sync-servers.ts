// Installs Gitea and SeaweedFS for `npm run test:sync`, unless they are there.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

const PACKAGES = ['gitea', 'seaweedfs', 'git'];

/** Returns the folder of their programs. */
function getSyncServers(): string {
  // Gitea refuses to run as root, and the user that runs it instead must be able to reach it.
  const isHidden = process.getuid?.() === 0 && !isOpenToAll(resolve('.'));
  const prefix = isHidden
    ? join(tmpdir(), 'outlives-sync-servers')
    : resolve('.cache/sync-servers');
  const bin = join(prefix, 'bin');
  if (['gitea', 'weed', 'git'].every((name) => existsSync(join(bin, name)))) return bin;

  const options = ['--yes', '--quiet', '--override-channels', '--channel', 'conda-forge'];
  const { error, status } = spawnSync(
    'micromamba',
    ['create', '--prefix', prefix, ...options, ...PACKAGES],
    { stdio: 'inherit' },
  );
  if (error) {
    throw new Error(
      'These tests install Gitea and SeaweedFS with micromamba, which is not on the PATH. See https://mamba.readthedocs.io for how to get it.',
    );
  }
  if (status !== 0)
    throw new Error(`micromamba could not install ${PACKAGES.join(', ')} from conda-forge.`);
  return bin;
}

function isOpenToAll(folder: string): boolean {
  const parent = dirname(folder);
  return (statSync(folder).mode & 0o001) !== 0 && (parent === folder || isOpenToAll(parent));
}

export default function globalSetup(): void {
  process.env.SYNC_SERVERS = getSyncServers();
}

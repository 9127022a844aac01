import { spawnSync } from 'node:child_process';

/** Installs Debian packages as root, or through a sudo that asks for no password. */
export function aptInstall(packages: string[]): boolean {
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const apt = (...args: string[]): boolean => {
    const [command, ...rest] = [
      ...asRoot,
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...args,
    ];
    return spawnSync(command, rest, { stdio: ['ignore', 'ignore', 'inherit'] }).status === 0;
  };
  if (spawnSync('apt-get', ['--version']).status !== 0) return false;
  console.log(`Installing ${packages.join(', ')} with apt`);
  // One unreachable source fails the update, yet the install may still work.
  apt('update');
  return apt('install', '-y', '--no-install-recommends', ...packages);
}

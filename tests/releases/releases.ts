import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Every commit that has been released. Add each new one, and never take one away. */
export const RELEASES = ['721331c'].map((commit) => ({
  commit,
  folder: resolve('.cache/releases', commit),
}));

/** Builds each release from its own lock file, once. */
export default function buildReleases() {
  for (const { commit, folder } of RELEASES) {
    const done = join(folder, '.built');
    if (existsSync(done)) continue;
    console.log(`Building release ${commit}`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const input = execFileSync('git', ['archive', commit], { maxBuffer: Infinity });
    execFileSync('tar', ['-x'], { cwd: folder, input });
    // Installing builds the site and the command.
    execFileSync('npm', ['ci', '--no-audit', '--no-fund'], { cwd: folder });
    writeFileSync(done, '');
  }
}

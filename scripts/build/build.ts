// Builds the site and the command, unless nothing has changed since the last build.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { writeCourse } from './course';
import { inlineEarlyScript } from './early-script';
import { filesBelow } from './files';
import { finishSite } from './finish-site';
import { waitForTurn } from './take-turns';

const VITE = 'node_modules/vite/bin/vite.js';
const SVELTE_KIT = 'node_modules/@sveltejs/kit/svelte-kit.js';
// A package holds the ordinary site, whatever the shell that packs or installs it has exported.
if (process.argv.includes('--package'))
  for (const name of ['BUILD_DIR', 'DECKS_DIR', 'BASE_PATH']) delete process.env[name];
const { BUILD_DIR = 'build', DECKS_DIR = 'decks', BASE_PATH = '' } = process.env;

function inputHash(): string {
  const folders = ['src', 'static', 'scripts/build', DECKS_DIR];
  const files = [
    ...readdirSync('.').filter((name) =>
      /^(LICENSE|package.*\.json|(vite|svelte)\..*[jt]s)$/.test(name),
    ),
    ...folders.flatMap((folder) => filesBelow(folder).map((path) => join(folder, path))),
  ];
  const hash = createHash('sha256').update(BASE_PATH);
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex').slice(0, 8);
}

/** Quiet unless it fails. */
function run(script: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, NODE_ENV: 'production', ...env },
  });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}

const buildVersion = `${version}+${inputHash()}`;

async function buildUnlessCurrent(
  folder: string,
  build: () => void | Promise<void>,
): Promise<void> {
  const stamp = join(folder, '.version');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === buildVersion) return;
  console.error(`Building ${folder}/`);
  await build();
  writeFileSync(stamp, buildVersion);
}

await waitForTurn();
// The command comes first: a stale lock stops the site's build, and the command is what mends it.
if (!process.env.BUILD_DIR) {
  await buildUnlessCurrent('dist', () => {
    if (!existsSync('.svelte-kit/tsconfig.json')) run(SVELTE_KIT, ['sync']);
    run(VITE, ['build', '--config', 'vite.cli.config.ts']);
  });
}
await buildUnlessCurrent(BUILD_DIR, async () => {
  writeCourse();
  run(VITE, ['build'], { BUILD_VERSION: buildVersion });
  await inlineEarlyScript(BUILD_DIR, buildVersion);
  finishSite(BUILD_DIR);
});

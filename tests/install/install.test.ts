import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { DANGLES, fence } from '../unit/cli/deck-folder';
import { skipRustc } from '../support/rustc';

const scratch = fs.mkdtempSync(join(tmpdir(), 'outlives-install-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

// A user's shell has none of this project's tools.
const env = {
  ...process.env,
  NODE_ENV: undefined,
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
};

async function run(cwd: string, [command, ...args]: string[], variables = {}) {
  const options = { cwd, env: { ...env, ...variables }, maxBuffer: Infinity };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

/** Packs as someone would who has just built for a sub-path, and still has BASE_PATH exported. */
async function packed() {
  const subSite = { BASE_PATH: '/sub', BUILD_DIR: '.cache/sites/sub' };
  await run('.', ['npm', 'run', 'build'], subSite);
  fs.rmSync('build', { recursive: true, force: true });
  fs.cpSync(subSite.BUILD_DIR, 'build', { recursive: true });
  const output = await run('.', ['npm', 'pack', '--pack-destination', scratch], subSite);
  return join(scratch, output.split('\n').at(-1)!);
}

/** The last commit: uncommitted changes are not in it. */
async function gitUrl() {
  return `git+${pathToFileURL('.')}#${await run('.', ['git', 'rev-parse', 'HEAD'])}`;
}

const SOURCES = { tarball: packed, git: gitUrl };

beforeAll(async () => {
  const installs = await Promise.allSettled(
    Object.entries(SOURCES).map(async ([name, source]) => {
      const folder = join(scratch, name);
      fs.mkdirSync(folder);
      await run(folder, ['npm', 'install', '--no-audit', '--prefix', '.', await source()]);
    }),
  );
  for (const install of installs) if (install.status === 'rejected') throw install.reason;
});

describe.each(Object.keys(SOURCES))('installed from %s', (name) => {
  const folder = join(scratch, name);
  const command = join(folder, 'node_modules/.bin/outlives');
  const outlives = (...args: string[]) => run(folder, [command, ...args]);
  const shipped = (path: string) =>
    fs.readFileSync(join(folder, 'node_modules/outlives', path), 'utf8');

  test('it brings no other package', () => {
    const packages = fs.readdirSync(join(folder, 'node_modules'));
    expect(packages.filter((entry) => !entry.startsWith('.'))).toEqual(['outlives']);
  });

  test('outlives serves the app at the root, with every file that it saves offline', async () => {
    const server = spawn(command, ['--port', '0'], { cwd: folder, env });
    onTestFinished(() => void server.kill());
    const said = String(await Promise.race([once(server.stdout, 'data'), text(server.stderr)]));
    expect(said).toMatch(/^Outlives is at http:\/\/127\.0\.0\.1:\d+\/\n$/);
    const get = async (path: string) => {
      const response = await fetch(new URL(path, said.trim().split(' ').at(-1)));
      expect(response.status, path).toBe(200);
      return response.text();
    };
    expect(await get('study')).toContain('href="/manifest.webmanifest"');
    const worker = await get('service-worker.js');
    const saved = [...worker.matchAll(/"url":"([^"]+)"/g)].map(([, path]) => path);
    expect(saved).toContain('index.html');
    expect(saved).toContain('licences.txt');
    for (const path of saved) await get(path);
  });

  test.skipIf(skipRustc)('outlives check passes a shipped deck with its lock', async () => {
    await expect(
      outlives('check', 'node_modules/outlives/decks/01-references.md'),
    ).resolves.toContain('01-references.md');
  });

  test.skipIf(skipRustc)('outlives check refuses a wrong claim, and knows tokio', async () => {
    const spawns = 'fn f(x: &u8) { tokio::spawn(async move { *x }); }';
    const deck = `---\nid: a\ntitle: A\ncrates: [tokio]\n---\n\n## A {#a .compiles}\n\n${fence('rust,compile_fail,E0521', spawns)}`;
    fs.writeFileSync(join(folder, 'right.md'), deck);
    fs.writeFileSync(join(folder, 'wrong.md'), `${deck}\n${fence('rust', DANGLES)}`);
    await outlives('check', 'right.md');
    await expect(outlives('check', 'wrong.md')).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/wrong\.md:\d+: .*E0597/),
    });
  });

  test('outlives inspect finds as many cards in an .apkg as Anki put there', async () => {
    const samples = resolve('tests/fixtures/anki');
    const { cards } = JSON.parse(fs.readFileSync(join(samples, 'expected.json'), 'utf8'));
    const found = JSON.parse(await outlives('inspect', join(samples, 'modern.apkg'), '--json'));
    expect(found.decks.flatMap((deck) => deck.cards)).toHaveLength(cards.length);
  });

  test('the site and the command carry the notices of what they bundle', () => {
    const site = shipped('build/licences.txt');
    // The page, its font, workers and their WebAssembly.
    for (const library of [
      'svelte',
      'dexie',
      '@fontsource/jetbrains-mono',
      'sql.js',
      'fsrs-browser',
    ])
      expect(site).toContain(`== ${library} `);
    expect(site).toContain('SIL OPEN FONT LICENSE');
    // Each Workbox library leaves its name in the bundle.
    const workbox = [...shipped('build/service-worker.js').matchAll(/workbox:([a-z-]+):\d/g)];
    expect(workbox).not.toEqual([]);
    for (const [, part] of workbox) expect(site).toContain(`== workbox-${part} `);
    for (const library of ['commander', 'sirv', 'sql.js'])
      expect(shipped('dist/licences.txt')).toContain(`== ${library} `);
  });
});

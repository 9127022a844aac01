import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { serveApp } from '../../../src/cli/serve';

const OUTLIVES = resolve('bin/outlives.js');

/** Sends the path as it is written, which `fetch` would tidy first. */
async function ask(address: string, path: string, headers = {}) {
  const { hostname, port } = new URL(address);
  const [response] = (await once(
    get({ hostname, port, path, headers, agent: false }),
    'response',
  )) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

async function startCommand(...args: string[]) {
  const command = spawn(process.execPath, [OUTLIVES, ...args], { cwd: tmpdir() });
  onTestFinished(() => void command.kill());
  const [line] = await once(command.stdout, 'data');
  return /^Outlives is at (\S+)\n$/.exec(String(line))![1];
}

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'outlives-serve-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A small site, with private files beside it and hidden in it. */
async function startSmallSite(base: string) {
  const folder = newFolder();
  for (const name of ['site/_app/immutable', 'site-private'])
    mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'site/index.html'), `<link href="${base}/manifest.webmanifest">`);
  writeFileSync(join(folder, 'site/_app/immutable/a.js'), '');
  for (const name of ['private.txt', 'site-private/private.txt', 'site/.private'])
    writeFileSync(join(folder, name), 'private');
  const { server, addresses } = await serveApp(join(folder, 'site'), {
    port: 0,
    host: '127.0.0.1',
  });
  onTestFinished(() => void server.close());
  return { folder, address: addresses[0] };
}

test.each([[[]], [['serve']], [['serve', '--host', '127.0.0.1']]])(
  'outlives %j serves the app on loopback, from any folder',
  async (args) => {
    const address = await startCommand(...args, '--port', '0');
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const shell = readFileSync('build/index.html', 'utf8');
    for (const path of ['/', '/study?deck=x', '/settings/'])
      expect(await ask(address, path)).toMatchObject({ status: 200, body: shell });
    expect((await ask(address, '/package.json')).status).toBe(404);
  },
);

test.each(['', '/sub'])('nothing outside the built app is served (base "%s")', async (base) => {
  const { folder, address } = await startSmallSite(base);
  for (const path of [
    '/../private.txt',
    '/%2e%2e/private.txt',
    '/..%2fprivate.txt',
    '/..%5cprivate.txt',
    '/%252e%252e/private.txt',
    '/_app/../../private.txt',
    '/../site-private/private.txt',
    `/${folder}/private.txt`,
    '/.private',
    '/%2Eprivate',
    '/index.html%00',
    '/%',
    '/_app/',
    '/__proto__',
    '/constructor',
  ]) {
    expect(await ask(address, base + path), path).toMatchObject({ status: 404, body: 'Not found' });
  }
  expect((await ask(address, `${base}/`)).status).toBe(200);
});

test('a site built for a sub-path is served there, and only hashed files are cached', async () => {
  const { address } = await startSmallSite('/sub');
  expect(address).toMatch(/\/sub\/$/);
  for (const path of ['/', '/sub'])
    expect(await ask(address, path)).toMatchObject({ status: 302, headers: { location: '/sub/' } });
  expect((await ask(address, '/index.html')).status).toBe(404);
  const caching = async (path: string) => (await ask(address, path)).headers['cache-control'];
  expect(await caching('/sub/')).toBe('no-cache');
  expect(await caching('/sub/_app/immutable/a.js')).toContain('immutable');
});

test('the server outlives a rebuild: it serves the new files, and no longer the old', async () => {
  const { folder, address } = await startSmallSite('');
  const shell = '<link href="/manifest.webmanifest"> and a good deal more than before';
  rmSync(join(folder, 'site/_app/immutable/a.js'));
  writeFileSync(join(folder, 'site/_app/immutable/b.js'), 'new');
  writeFileSync(join(folder, 'site/index.html'), shell);
  expect((await ask(address, '/_app/immutable/a.js')).status).toBe(404);
  expect((await ask(address, '/_app/immutable/b.js')).body).toBe('new');
  expect((await ask(address, '/')).body).toBe(shell);
});

test('a range that runs backwards gets the whole file', async () => {
  const { address } = await startSmallSite('');
  expect((await ask(address, '/', { Range: 'bytes=5-2' })).status).toBe(200);
});

function failure(...args: string[]) {
  const run = spawnSync(process.execPath, [OUTLIVES, 'serve', ...args], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect([run.status, run.stdout]).toEqual([1, '']);
  expect(run.stderr).not.toContain('    at ');
  return run.stderr;
}

test('a port in use is named, with the way out', async () => {
  const { port } = new URL((await startSmallSite('')).address);
  expect(failure('--port', port)).toContain(`port ${port}: it is in use; choose another`);
});

test.each([
  [['--port', 'http'], 'a whole number from 0 to 65535'],
  [['--port', '65536'], 'a whole number from 0 to 65535'],
  [['--prot', '1'], "unknown option '--prot'"],
])('serve %j is refused', (args, cause) => {
  expect(failure(...args)).toContain(cause);
});

test('an app that is not built says how to build it', async () => {
  await expect(serveApp(newFolder(), { port: 0, host: '127.0.0.1' })).rejects.toThrow(
    'Run "npm run build"',
  );
});

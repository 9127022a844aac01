import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveApp } from '../../../src/cli/serve';
import { expect, test as base } from '../../support/browser/browser';
import { SCENE_CARDS } from '../../support/scene-cards';

export const program = (page, name = 'Program') => page.getByRole('textbox', { name, exact: true });

export async function textIn(field) {
  await field.waitFor();
  return (await field.locator('.cm-line').allTextContents()).join('\n');
}

/** Replaces the first `from` in a code field, as typing over a selection does. */
export async function retype(field, from, to) {
  await field.fill((await textIn(field)).replace(from, to));
}

export async function paste(field, text) {
  await field.focus();
  await field.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

let lock;
/** The deck "scenes", as `outlives build` locks it. */
export function scenesLock() {
  if (lock) return lock;
  const folder = mkdtempSync(join(tmpdir(), 'deck-'));
  writeFileSync(join(folder, 'scenes.md'), SCENE_CARDS.join('\n'));
  const args = ['bin/outlives.js', 'build', '--no-cache', join(folder, 'scenes.md')];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  lock = { name: 'scenes.lock.json', content: readFileSync(join(folder, 'scenes.lock.json')) };
  rmSync(folder, { recursive: true });
  return lock;
}

/** `compilerUrl` is the app as `outlives serve --compiler` serves it. */
export const test = base.extend({
  compilerUrl: async ({ allowedOrigins }, use) => {
    const options = { port: 0, host: '127.0.0.1', compiler: true };
    const { server, addresses } = await serveApp('build', options);
    allowedOrigins.push(new URL(addresses[0]).origin);
    await use(addresses[0]);
    server.close();
    server.closeAllConnections();
  },
});

export const atHome = test.extend({ baseURL: ({ compilerUrl }, use) => use(compilerUrl) });

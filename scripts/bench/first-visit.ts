import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { filesBelow } from '../build/files';
import { report, spread } from './figures';
import { SHOWN } from './launch';
import { slowTab, withPhone } from './phone';

const VISITS = 5;
const SITE = '.cache/bench/gzipped';
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 100_000,
};

/** From nothing stored to the first card, past a lesson that is left at once, on a host that compresses. */
export async function benchFirstVisit(): Promise<void> {
  rmSync(SITE, { recursive: true, force: true });
  cpSync('build', SITE, { recursive: true });
  for (const path of filesBelow(SITE).map((name) => join(SITE, name)))
    if (/\.(html|js|css|json)$/.test(path))
      writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
  const server = createServer(sirv(SITE, { gzip: true }));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  const times: number[] = [];
  for (let visit = 0; visit < VISITS; visit++) {
    await withPhone(async (phone) => {
      const page = await slowTab(phone);
      const devtools = await phone.newCDPSession(page);
      await devtools.send('Network.enable');
      await devtools.send('Network.emulateNetworkConditions', NETWORK);
      await page.addInitScript(`
        globalThis.shownAt = new Promise((resolve) => {
          const look = () => {
            [...document.querySelectorAll('button')].find((button) => button.textContent.trim() === 'Start')?.click();
            ${SHOWN.card} ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
          };
          requestAnimationFrame(look);
        })`);
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/study`, {
        waitUntil: 'commit',
      });
      times.push(await page.evaluate<number>('shownAt'));
    });
  }
  server.close();
  report('First visit to first card', spread(times));
}

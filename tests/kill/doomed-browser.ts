import { EventEmitter } from 'node:events';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../scripts/find-browser';
import { announceWrites, type Signal } from './in-page';

export type DoomedBrowser = Awaited<ReturnType<typeof launchDoomed>>;

/** Chromium on a profile on disk, with all that its page and workers have announced. */
export async function launchDoomed(profile: string, serviceWorkers?: 'block') {
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    serviceWorkers,
  });
  const devTools = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  const { id: pid } = processInfo.find(({ type }) => type === 'browser')!;
  const [page] = context.pages();
  await page.addInitScript(announceWrites);
  // A miss that the last kill left ungraded would be counted in this round, among its answers.
  await page.addInitScript(() => origin === 'null' || localStorage.clear());

  const heard: Signal[] = [];
  const listeners = new EventEmitter();
  page.on('console', (message) => {
    if (message.type() !== 'debug' || !message.text().startsWith('{"is"')) return;
    heard.push(JSON.parse(message.text()));
    listeners.emit('signal');
  });

  return {
    page,
    heard,
    /** Resolves once `count` such signals have been heard. */
    hear: (is: Signal['is'], count = 1) =>
      new Promise<void>((resolve) => {
        const check = () => heard.filter((signal) => signal.is === is).length >= count && resolve();
        listeners.on('signal', check);
        check();
      }),
    async kill() {
      const closed = context.waitForEvent('close');
      // Playwright starts the browser in a process group of its own, so this takes its children too.
      process.kill(-pid, 'SIGKILL');
      await closed;
    },
    close: () => context.close(),
  };
}

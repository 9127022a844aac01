import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { BrowserContext, Page } from '@playwright/test';
import { slowTab } from './phone';

// An own card's text is in a shadow root.
const CARD = `(document.querySelector('[data-card-id] [data-code]') || [...document.querySelectorAll('[data-front] *')].some((host) => host.shadowRoot?.querySelector('p')))`;

/** Expressions that hold once a screen shows its content. */
export const SHOWN = {
  baseline: `document.querySelector('[data-read]')`,
  card: CARD,
  liveCard: `${CARD} && !document.querySelector('[data-sketch]')`,
  today: `document.querySelector('[data-due]')`,
  progress: `document.querySelector('main section h2')`,
  cards: `document.querySelector('main a[href*="cards/card"]')`,
};

// Not files in the repository, where the type checker would take them for a second project.
const PROJECT_FILES = {
  'package.json': '{ "type": "module" }',
  'svelte.config.js': `import adapter from '@sveltejs/adapter-static';
    export default { kit: { adapter: adapter({ fallback: 'index.html' }) } };`,
  'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
    export default { plugins: [sveltekit()] };`,
};

/** Builds the empty page that launches are compared with, and gives its folder. */
export function buildBaseline(): string {
  const cwd = '.cache/bench/baseline';
  cpSync('scripts/bench/baseline', cwd, { recursive: true });
  for (const [name, text] of Object.entries(PROJECT_FILES)) writeFileSync(`${cwd}/${name}`, text);
  execFileSync(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build'], {
    cwd,
    stdio: 'pipe',
  });
  return `${cwd}/build`;
}

/** Opens an address in a new tab. The time runs until the first frame that shows the content is drawn. */
export async function launch(
  phone: BrowserContext,
  url: string,
  isShown: string,
): Promise<{ page: Page; ms: number }> {
  const page = await slowTab(phone);
  await page.addInitScript(`
    globalThis.shownAt = new Promise((resolve) => {
      const look = () => (${isShown} ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    })`);
  await page.goto(url, { waitUntil: 'commit' });
  return { page, ms: await page.evaluate<number>('shownAt') };
}

/** The screens take turns, so that a noisy moment hits them alike. The first rounds fill the code cache. */
export async function launchTimes(
  phone: BrowserContext,
  screens: [url: string, isShown: string][],
  rounds: number,
  pauseMs: number = 0,
): Promise<number[][]> {
  const WARM_UP = 3;
  const times = screens.map((): number[] => []);
  for (let round = 0; round < WARM_UP + rounds; round++) {
    for (const [at, [url, isShown]] of screens.entries()) {
      await setTimeout(pauseMs);
      const { page, ms } = await launch(phone, url, isShown);
      if (round >= WARM_UP) times[at].push(ms);
      else await page.waitForTimeout(1000);
      await page.close();
    }
  }
  return times;
}

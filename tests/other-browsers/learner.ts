import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { startSite } from '../support/browser/browser';
import type { Engine } from './engine';
import { startFirefox } from './firefox';
import { startWebKit } from './webkit';

const ENGINES = { firefox: startFirefox, webkit: startWebKit };

/** One device, whose app has been installed from a server that has since stopped. */
export class Learner {
  constructor(
    readonly engine: Engine,
    readonly site: string,
    readonly downloads: string,
  ) {}

  open = (path: string) => this.engine.goto(this.site + path);

  text = (selector: string) =>
    this.engine.evaluate((css) => document.querySelector(css)?.textContent ?? null, selector);

  sees = (text: string | RegExp, selector = 'body') =>
    expect
      .poll(async () => (await this.text(selector))?.replace(/\s+/g, ' ') ?? '', {
        intervals: [100],
      })
      .toMatch(text);

  /** Waits until the element would take a click, past the pause that guards against double taps. */
  async tap(xpath: string) {
    const isReady = (xpath: string) => {
      const found = document.evaluate(xpath, document).iterateNext() as HTMLButtonElement | null;
      if (!found || found.disabled) return false;
      for (const animation of document.getAnimations()) animation.finish();
      window.wasTapped = false;
      found.addEventListener('click', () => (window.wasTapped = true), { once: true });
      found.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = found.getBoundingClientRect();
      return found.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    // A click misses when the page moves under it.
    await expect(async () => {
      expect(await this.engine.evaluate(isReady, xpath), xpath).toBe(true);
      await this.engine.click(xpath);
      await expect
        .poll(() => this.engine.evaluate(() => window.wasTapped), { timeout: 5000 })
        .toBe(true);
    }).toPass({ timeout: 30_000, intervals: [100] });
  }

  press = (name: string) =>
    this.tap(`//button[normalize-space()="${name}" or @aria-label="${name}"]`);

  /** Waits for the parts that load late and push the rest down. */
  async openSettings() {
    await this.open('settings');
    await this.sees(/course/, '[data-course-forecast] p');
    await this.sees(/No backup yet|Last backup/);
  }

  async preview(path: string) {
    await this.open('import');
    await this.sees('Choose files');
    await this.engine.chooseFile(resolve(path));
    await this.sees('is read.', '[role=status]');
  }

  async confirmImport(report: string | RegExp) {
    await this.press('Import');
    await this.sees(report, '[data-import-report]');
  }

  /** Checks that nothing overflows, and leaves a screenshot among the test's results. */
  async look(name: string) {
    const overflow = await this.engine.evaluate(async () => {
      await document.fonts.ready;
      for (const animation of document.getAnimations()) animation.finish();
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return document.documentElement.scrollWidth - innerWidth;
    });
    writeFileSync(test.info().outputPath(`${name}.png`), await this.engine.screenshot());
    expect(overflow, `overflow on ${name}`).toBeLessThanOrEqual(0);
  }
}

export const test = base.extend<{ newLearner: () => Promise<Learner> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the parameter's shape
  newLearner: async ({}, use, { project, outputDir }) => {
    const engines: Engine[] = [];
    await use(async () => {
      const folder = `${outputDir}/device-${engines.length}`;
      mkdirSync(folder, { recursive: true });
      const engine = await ENGINES[project.name](folder);
      engines.push(engine);
      const site = await startSite();
      const learner = new Learner(engine, site.url, folder);
      try {
        await learner.open('');
        await learner.sees('Ready offline');
      } finally {
        await site.stop();
      }
      return learner;
    });
    for (const [at, engine] of engines.entries()) {
      try {
        if (test.info().status !== 'passed')
          writeFileSync(`${outputDir}/failure-${at}.png`, await engine.screenshot());
      } finally {
        await engine.close();
      }
    }
  },
});

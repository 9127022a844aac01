import { chromium, type BrowserContext } from '@playwright/test';
import { findBrowser } from '../../../scripts/find-browser';
import { recommendedAttempt } from '../../../src/lib/cards/fix/attempt';
import type { FixCard } from '../../../src/lib/cards/card';
import {
  buildSite,
  button,
  expect,
  startSite,
  storedRows,
  test,
} from '../../support/browser/browser';
import * as study from '../../support/browser/study';

const FIRST_DAY = Date.parse('2026-03-02T12:00+01:00');
const DAY_MS = 86_400_000;

let browser: BrowserContext;
test.afterEach(() => browser.close());

async function launch(profile: string) {
  browser = await chromium.launchPersistentContext(profile, {
    executablePath: findBrowser(),
    serviceWorkers: 'allow',
  });
  await browser.clock.setFixedTime(FIRST_DAY);
  return browser.newPage();
}

for (const base of ['/', '/sub']) {
  test(`a learner visits ${base} once, reviews offline, and finds the due cards days later`, async () => {
    const profile = test.info().outputPath('profile');
    const site = await startSite(
      base === '/' ? 'build' : await buildSite('sub', { BASE_PATH: base }),
    );
    let page = await launch(profile);
    await page.goto(site.url);
    await expect(page.getByText('Ready offline')).toBeVisible();
    await site.stop();
    await browser.close();

    page = await launch(profile);
    await page.goto(`${site.url}study`);
    const status = page.getByRole('status');
    const suggested = button(page, 'Continue');
    const dueAfter = new Map<string, number>();
    /** Grades Easy, and notes the number of days that the button promised. */
    const finish = async () => {
      const promise = await (await study.exit(page, 'Easy')).locator('[data-wait]').innerText();
      dueAfter.set(await study.shownKey(page), Number(/^(\d+) days?$/.exec(promise)![1]));
      await study.grade(page, 'Easy');
    };

    await study.reachCard(page);
    await study.answerCompilesRight(page);
    await expect(status).toContainText('Right');
    await expect(suggested).toHaveAccessibleDescription(/^Good: back in \d/);
    await finish();

    await study.press(page, study.verdictName(!(await study.shownProgram(page)).compiles));
    await expect(status).toContainText('Wrong');
    await expect(suggested).toHaveAccessibleDescription(/^Again: back /);
    await finish();

    while ((await study.builtInCard(page)).kind !== 'fix') {
      await study.reveal(page);
      await finish();
    }
    const fix = (await study.builtInCard(page)) as FixCard;
    await study.press(page, 'Check');
    await expect(status).toContainText(`Doesn't compile: ${fix.codes.join(', ')}`);
    await study.chooseAttempt(page, recommendedAttempt(fix));
    await study.press(page, 'Check');
    await expect(status).toContainText('Now it compiles');
    await expect(suggested).toHaveAccessibleDescription(/^Again: back /);
    await study.grade(page, 'Continue');

    await page.reload();
    await study.reachCard(page);
    await study.press(page, 'Undo');
    await expect(study.shownCard(page)).toHaveAttribute('data-card-id', fix.id);
    while (await study.reachCard(page)) {
      await study.reveal(page);
      await finish();
    }
    await expect(status).toContainText('The next cards come tomorrow');
    const deck = study.builtInDecks()[0];
    expect([...dueAfter.keys()]).toEqual(
      deck.cards.slice(0, 10).map(({ id }) => `${deck.id}/${id}`),
    );
    expect(await storedRows(page, 'log')).toHaveLength(12);

    const days = [...dueAfter.values()].sort((a, b) => a - b)[3];
    const due = [...dueAfter].filter(([, after]) => after <= days).map(([key]) => key);
    expect(due.length).toBeLessThan(10);
    await browser.clock.setFixedTime(FIRST_DAY + days * DAY_MS);
    await page.goto(site.url);
    await expect(page.locator('[data-count="review"]')).toHaveText(`${due.length}`);
    const planned = Number(await page.locator('[data-due]').innerText());
    expect(planned).toBeGreaterThan(due.length);
    await study.press(page, 'Study');
    const shown: string[] = [];
    while (await study.reachCard(page)) shown.push(await study.reviewCard(page, 'Easy'));
    expect(shown.filter((key) => dueAfter.has(key)).sort()).toEqual(due.sort());
    expect(shown).toHaveLength(planned);
  });
}

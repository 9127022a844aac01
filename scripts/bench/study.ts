import type { BrowserContext } from '@playwright/test';
import { restore } from './backups';
import { COURSE } from './collection';
import { median, ratio, report, spread } from './figures';
import { buildBaseline, launch, launchTimes, SHOWN } from './launch';
import { installOffline, withPhone } from './phone';
import { noteCommits, timeChecks, timeGrades, timeSearches } from './taps';

const LAUNCHES = 20;
const TAPS = 40;
// Chromium closes a site's storage two seconds after its last page.
const STORAGE_CLOSES_MS = 2500;

/** Launching, answering and the other screens, at each size of collection. */
export async function benchStudy(sizes: number[]): Promise<void> {
  const baselineFolder = buildBaseline();
  const atSmallest = new Map<string, number>();
  for (const size of sizes) {
    const at = `${size.toLocaleString('en')} cards`;
    // The sizes run minutes apart, so a launch is first divided by the empty page's beside it.
    const againstSmallest = (work: string, samples: number[], empty?: number[]): void => {
      const cost = median(samples) / (empty ? median(empty) : 1);
      if (!atSmallest.has(work)) atSmallest.set(work, cost);
      const comparison = `${ratio(cost, atSmallest.get(work)!)} the smallest`;
      report(`${work}, ${at}`, spread(samples), empty && spread(empty), comparison);
    };

    await withPhone(async (phone) => {
      const baseline = await installOffline(phone, baselineFolder);
      const site = await installOffline(phone, 'build');
      await restore(phone, site, size);

      for (const [storage, pauseMs] of Object.entries({ open: 0, closed: STORAGE_CLOSES_MS })) {
        const [empty, first] = await launchTimes(
          phone,
          [
            [baseline, SHOWN.baseline],
            [`${site}study`, SHOWN.card],
          ],
          LAUNCHES,
          pauseMs,
        );
        report(
          `Launch to first card, storage ${storage}, ${at}`,
          spread(first),
          spread(empty),
          ratio(median(first), median(empty)),
        );
      }
      const [empty, live, today, progress, cards] = await launchTimes(
        phone,
        [
          [baseline, SHOWN.baseline],
          [`${site}study`, SHOWN.liveCard],
          [site, SHOWN.today],
          [`${site}progress`, SHOWN.progress],
          [`${site}cards`, SHOWN.cards],
        ],
        LAUNCHES,
      );
      report(
        `Launch until the card responds, ${at}`,
        spread(live),
        spread(empty),
        ratio(median(live), median(empty)),
      );
      againstSmallest('Today', today, empty);
      againstSmallest('Progress', progress, empty);
      againstSmallest('Open search', cards, empty);
      againstSmallest('Type a search', await search(phone, site));

      await phone.addInitScript(noteCommits);
      const { page } = await launch(phone, `${site}study`, SHOWN.liveCard);
      const { grades, commits, bare } = await page.evaluate(timeGrades, TAPS);
      for (const [until, samples] of Object.entries({ commit: commits, 'next card': grades })) {
        const more = (median(samples) - median(bare)).toFixed(0);
        report(`Grade to ${until}, ${at}`, spread(samples), spread(bare), `+${more} ms`);
      }
      await page.close();
      if (size === sizes[0]) report('Check on a fix card', spread(await checks(phone, site)));
    });
  }
}

/** Each query is the title of a card of the course, so it has its match at every size. */
async function search(phone: BrowserContext, site: string): Promise<number[]> {
  const { page } = await launch(phone, `${site}cards`, SHOWN.cards);
  const queries = COURSE.filter((_, at) => at % 13 === 12).flatMap(({ key, card }) =>
    'title' in card ? { text: card.title.markdown!.replaceAll('`', ''), key } : [],
  );
  const times = await page.evaluate(timeSearches, queries);
  await page.close();
  return times;
}

async function checks(phone: BrowserContext, site: string): Promise<number[]> {
  const keys = COURSE.filter(({ card }) => card.kind === 'fix').map(({ key }) => key);
  const query = new URLSearchParams({ practice: 'cards', cards: JSON.stringify(keys) });
  const { page } = await launch(phone, `${site}study?${query}`, SHOWN.card);
  return page.evaluate(timeChecks, TAPS);
}

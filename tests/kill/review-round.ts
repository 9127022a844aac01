import { setTimeout as delay } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { GRADES } from '../../src/lib/cards/answer';
import { shuffled } from '../../src/lib/cards/random';
import { startAnswering } from './in-page';
import type { Round } from './kill-rounds';

const MOST_ANSWERS = 8;

/** Kills at some point in an answer's write, or as soon as the next card is on screen. */
export const reviewRound =
  (aim: 'write' | 'next card'): Round =>
  async ({ browser, site, random, before }) => {
    const { page, heard } = browser;
    const answers = 2 + Math.floor(random() * MOST_ANSWERS);
    const share = random();
    await page.goto(`${site}study`);
    await page.evaluate(startAnswering, shuffled(GRADES, random));
    if (aim === 'write') {
      // An answer is two writes: as it was given, then into the log.
      await browser.hear('write-began', 2 * answers - Math.round(random()));
      await delay(share * heard.findLast((signal) => signal.is === 'write-ended')!.tookMs);
    } else {
      await browser.hear('moved-on', answers);
    }
    await browser.kill();

    return (after) => {
      expect(after.log.length, 'entries in the log').toBeGreaterThanOrEqual(before.log.length);
      const earlier = new Set(before.log.map(({ id }) => id));
      expect(after.log.filter(({ id }) => earlier.has(id))).toEqual(before.log);
      const stored = after.log
        .filter(({ id }) => !earlier.has(id))
        .sort((a, b) => a.atMs - b.atMs)
        .map(({ cardKey, grade }) => ({ is: 'graded', cardKey, grade }));
      const given = heard.filter(({ is }) => is === 'graded');
      const count = (name: string) => heard.filter(({ is }) => is === name).length;

      expect(stored.length, 'answers that were left behind').toBeGreaterThanOrEqual(
        count('moved-on'),
      );
      // The last signals may have died with the browser, so either list may be the longer.
      expect(stored.slice(0, given.length)).toEqual(given.slice(0, stored.length));
      const outcome =
        count('write-began') > count('write-ended')
          ? 'cut in mid-write'
          : stored.length > count('moved-on')
            ? 'saved before the next card'
            : 'between answers';
      return { outcome: `review: ${outcome}`, answers: count('moved-on') };
    };
  };

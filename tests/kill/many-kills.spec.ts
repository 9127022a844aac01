import { expect, test } from '../support/browser/browser';
import { runKills } from './kill-rounds';

const { KILLS = '50', SEED = 'outlives' } = process.env;

test(`${KILLS} kills lose no answer and leave no half import (seed "${SEED}")`, async ({
  siteUrl,
}) => {
  const { outcomes, answers, tears } = await runKills(siteUrl, Number(KILLS), SEED);
  console.table(Object.fromEntries(Object.entries(outcomes).sort()));
  console.log(`All ${answers} answers that were followed by the next card were found again.`);
  console.log(`${tears} kills tore the browser's own journal.`);
  // Kills that all missed the writes would prove nothing.
  expect(Object.keys(outcomes)).toEqual(
    expect.arrayContaining([
      'review: cut in mid-write',
      'import: cut in mid-write, nothing kept',
      'staged restore: cut in mid-write, nothing kept',
    ]),
  );
});
